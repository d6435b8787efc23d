package org.cascadelang.generator.internal.report

import org.cascadelang.core.UncertainParameter
import org.cascadelang.generator.frontend.FigureTable

import static org.cascadelang.generator.internal.report.HtmlText.*

/** The ranges of a plant, and what the result says of them. */
package class RangesTemplate {
    static val MOST_OPEN = 20
    static val MOST_LISTED = 500

    val ReportModel review

    new(ReportModel review) {
        this.review = review
    }

    def CharSequence render() '''
        «val ranges = review.network.parameters»
        «IF !ranges.empty»
            <h2>Ranges</h2>
            <p>«IF review.result.isCertified»The one set of gains is proved for every constant choice of these values, with a storage that depends on them.«ELSE»There is no certificate for these ranges.«ENDIF»
            All figures outside this section are those of the nominal values.</p>
            <details«IF ranges.size <= MOST_OPEN» open«ENDIF»>
            <summary>«count(ranges.size, 'range')»«IF ranges.size > MOST_LISTED», of which the first «MOST_LISTED» are listed«ENDIF»</summary>
            «PageParts.table(new FigureTable(#['Range', 'Low', 'Nominal', 'High', 'Stated at'], ranges.take(MOST_LISTED).map[row].toList))»
            </details>
            <div class="figures">
            «FOR chart : RangeCharts.of(review)»
                «new ChartTemplate(chart).render»
            «ENDFOR»
            </div>
        «ENDIF»
    '''

    private def row(UncertainParameter it) {
        #[name, number(low), number(nominal), number(high), origin]
    }
}
