package org.cascadelang.generator.internal.report

import java.util.List
import java.util.Locale
import org.cascadelang.core.Finding
import org.cascadelang.core.Goal
import org.cascadelang.core.Result
import org.cascadelang.core.Severity
import org.cascadelang.generator.frontend.FigureTables

import static org.cascadelang.generator.internal.report.HtmlText.*

/** The page, from the verdict down to the evidence. */
package class PageTemplate {
    static val MOST_FINDINGS = 8

    val ReportModel review
    val Result result
    val ReportSummary summary
    val SubsystemsTemplate subsystems

    new(ReportModel review) {
        this.review = review
        result = review.result
        summary = new ReportSummary(review)
        subsystems = new SubsystemsTemplate(review)
    }

    def CharSequence render(String style) {
        PageParts.page(review.network.name + ': ' + summary.verdict, style, header, body)
    }

    private def body() '''
        «findings(result.findings.filter[severity != Severity.INFO].sortBy[severity])»
        <h2>Network</h2>
        «DiagramTemplate.render(review)»
        «subsystems.culprits»
        «PageParts.charts('Time response', ResponseCharts.of(review))»
        «figures»
        «PageParts.charts(result.stages.empty ? 'Poles' : 'Step margins and poles', StructureCharts.of(review))»
        «controllers»
        «PageParts.charts('Frequency response', FrequencyCharts.of(review))»
        «new RangesTemplate(review).render»
        «basis»
    '''

    private def figures() '''
        «val figures = summary.figures.orElse(null)»
        «IF figures !== null && !(figures.steps.empty && figures.margins.empty)»
            <h2>Step responses and margins</h2>
            «PageParts.table(FigureTables.steps(figures))»
            «PageParts.table(FigureTables.margins(figures))»
            <p class="note">These are figures of the loop «IF figures.isSampled»as it is sampled, with its delays,«ELSE»in continuous time,«ENDIF» while no control is at a limit.
            A peak is that of the port’s own output, which has settled within 2 %.
            A margin is how far one actuator’s gain, as a factor, or its phase or its delay may be off while the others are as designed.
            «IF !figures.isComplete»The network is large, so these are some ports and actuators, spread along it.«ENDIF»</p>
        «ENDIF»
    '''

    private def header() '''
        <p class="kicker">Design report</p>
        <div class="headline">
            <h1>«escape(review.network.name)»</h1>
            <span class="verdict «result.verdict.keyword.toLowerCase(Locale.ROOT)»">«summary.verdict»</span>
        </div>
        <p class="lead">«escape(summary.statement)»</p>
        «IF result.isCertified»
            <dl class="tiles">
                «FOR tile : summary.tiles»
                    <div><dt>«tile.title»</dt><dd>«tile.value»<small>«tile.remark»</small></dd></div>
                «ENDFOR»
            </dl>
        «ENDIF»
    '''

    private def findings(List<Finding> findings) '''
        «FOR finding : findings.take(MOST_FINDINGS)»
            «finding(finding)»
        «ENDFOR»
        «IF findings.size > MOST_FINDINGS»
            <details>
            <summary>«count(findings.size - MOST_FINDINGS, 'more message')»</summary>
            «FOR finding : findings.drop(MOST_FINDINGS)»
                «finding(finding)»
            «ENDFOR»
            </details>
        «ENDIF»
    '''

    private def finding(Finding it) '''
        <div class="finding «severity.keyword»">
        «IF !it.subsystems.empty»<strong>«escape(list(it.subsystems))»</strong> «ENDIF»<code class="note">«severity.keyword»[«escape(code)»]</code>
        <p>«escape(message)»</p>
        </div>
    '''

    private def controllers() '''
        «IF result.isCertified»
            <h2>Steps and gains</h2>
            <p>The control law is <strong>u = + K x</strong> in deviations from the operating point: the sign is the opposite of MATLAB’s <code>lqr</code>.
            «IF review.hasControllerStates»The controllers have states, whose rates are marked ′. These are the gains in continuous time; <code>cascade check --json</code> gives the sampled ones.«ENDIF»
            «summary.limit.map[escape(describe)].orElse('')»
            «summary.delay.map[escape(describe)].orElse('')»</p>
            «subsystems.steps»
        «ELSEIF !result.stages.empty || !review.gains.empty»
            <h2>Steps before the failure</h2>
            «subsystems.steps»
        «ENDIF»
    '''

    private def basis() '''
        «IF result.isCertified»
            <h2>What is proved</h2>
            <p class="formula">«escape(summary.inequality)»</p>
            <p>The storage Q is positive definite and «IF result.crossStorage.empty»has one block for each subsystem«ELSE»reaches across subsystems«ENDIF».
            A checker that shares no arithmetic with the solver has tested this in extended precision, with the unrounded gains.
            «IF review.network.design.goal == Goal.PASSIVE»
                Lossless modes lie on the boundary of the inequality, so it holds to a tolerance: a millionth of each subsystem’s rate times its x′Qx.
            «ENDIF»
            The claim is about the linear model in continuous time; for sampled controllers it is stability alone.</p>
        «ELSE»
            <h2>What was asked</h2>
        «ENDIF»
        «IF !review.isWhole»
            <p>The other owner’s dynamics are not known here, so there are no responses, indices or sampling limit.</p>
        «ENDIF»
        «findings(result.findings.filter[severity == Severity.INFO].toList)»
        <p>Settings: «FOR setting : summary.settings SEPARATOR ', '»<code>«setting»</code>«ENDFOR»</p>
        «subsystems.plant»
    '''
}
