package org.cascadelang.generator.internal.report

import java.util.List
import org.cascadelang.generator.frontend.Comparison

import static org.cascadelang.generator.internal.report.HtmlText.*

/** The page that puts two designs side by side. */
package class ComparisonTemplate {
    val Comparison comparison
    val List<Chart> charts

    new(Comparison comparison, List<Chart> charts) {
        this.comparison = comparison
        this.charts = charts
    }

    def CharSequence render(String style) {
        PageParts.page(name + ': two designs', style, header, body)
    }

    private def name() {
        comparison.designs.head.result.network.name
    }

    private def header() '''
        <p class="kicker">Two designs</p>
        <h1>«escape(name)»</h1>
    '''

    private def body() '''
        «IF comparison.caveat.isPresent»
            <div class="finding warning"><p>«escape(comparison.caveat.get)»</p></div>
        «ENDIF»
        «PageParts.table(comparison.table)»
        <p class="note">Peaks, settling times and controls are the worst after a unit step on a port, and margins the least at an actuator.
        With a period, they are those of the sampled loop.</p>
        «PageParts.charts('Time response', charts)»
    '''
}
