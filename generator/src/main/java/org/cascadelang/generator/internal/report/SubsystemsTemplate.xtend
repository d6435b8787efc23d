package org.cascadelang.generator.internal.report

import java.util.List
import org.cascadelang.core.Gain
import org.cascadelang.core.Matrix
import org.cascadelang.core.Node
import org.cascadelang.core.Subsystem
import org.cascadelang.generator.frontend.ControllerSignals

import static org.cascadelang.generator.internal.report.HtmlText.*

/** The tables with a row for each subsystem. Long ones are folded, and very long ones cut. */
package class SubsystemsTemplate {
    static val UNFOLDED = 16
    static val MOST_ROWS = 2000
    static val MOST_PLANTS = 200

    val ReportModel review

    new(ReportModel review) {
        this.review = review
    }

    def CharSequence steps() {
        val nodes = review.network.nodes
        val rows = nodes.take(MOST_ROWS).map[step].toList
        val heads = #['Subsystem', 'Step', 'Margin', 'Control law']
        '''
            «table(heads, rows.take(UNFOLDED))»
            «IF rows.size > UNFOLDED»
                <details>
                <summary>«count(rows.size - UNFOLDED, 'more subsystem')»</summary>
                «table(heads, rows.drop(UNFOLDED))»
                </details>
            «ENDIF»
            «IF nodes.size > MOST_ROWS»
                <p class="note">The other «count(nodes.size - MOST_ROWS)» are in the output of <code>cascade check --json</code>.</p>
            «ENDIF»
        '''
    }

    def CharSequence culprits() {
        val faulty = review.network.subsystems.filter[review.role(it) == SubsystemStatus.FAULT].toList
        if (!faulty.empty && faulty.size <= UNFOLDED) '''
            <h2>The subsystems at fault</h2>
            «plants(faulty)»
        '''
    }

    def CharSequence plant() {
        val subsystems = review.network.subsystems
        if (subsystems.size <= MOST_PLANTS) '''
            <details>
            <summary>The matrices of the plant</summary>
            <p class="formula">dx/dt = A x + Bv v + Bw w + Bu u, &emsp; y = C x + D w, &emsp; v = sum of H x over the couplings</p>
            «plants(subsystems)»
            </details>
        '''
    }

    private def CharSequence step(Node node) '''
        «val role = review.role(node)»
        «val law = review.law(node)»
        <th scope="row">«escape(node.name)»</th>
        <td><span class="key «role.style»"></span>«role.word»</td>
        <td>«review.result.stage(node.name).map[number(margin)].orElse('')»</td>
        «IF law.empty»
            <td class="note">«IF node.controls == 0»no actuator«ELSEIF review.result.isCertified»no feedback«ENDIF»</td>
        «ELSE»
            <td>«FOR row : 0 ..< law.head.k.rows»«equation(node, law, row)»«ENDFOR»</td>
        «ENDIF»
    '''

    /** A line may break between any two terms, so that no gain is ever cut off. */
    private def equation(Node node, List<Gain> law, int row) {
        val side = if (row < node.controls) node.signals.control(row) else names(node).states.get(row - node.controls) + '′'
        val terms = <String>newArrayList
        for (gain : law) {
            val signals = names(review.network.node(gain.from)).columns
            val owner = if (gain.from == node.name) '' else gain.from + '.'
            for (column : (0 ..< gain.k.columns).filter[gain.k.get(row, it) != 0]) {
                val entry = gain.k.get(row, column)
                val sign = if (entry < 0) '− ' else if (terms.empty) '' else '+ '
                terms += '<span>' + sign + number(Math.abs(entry)) + ' <i>' + escape(owner + signals.get(column)) + '</i></span>'
            }
        }
        // Of another owner's law, only the term to add is known.
        val relation = if (node instanceof Subsystem) '=' else '+='
        '''<div class="law">«escape(side)» «relation» «IF terms.empty»0«ENDIF»«terms.join(' ')»</div>'''
    }

    private def names(Node node) {
        ControllerSignals.of(node, review.result.controllerStates(node.name))
    }

    private def plants(List<Subsystem> subsystems) {
        val couplings = review.network.couplings.groupBy[to]
        table(#['Subsystem', 'Matrices'], subsystems.map [ subsystem |
            val own = #['A' -> subsystem.a, 'Bv' -> subsystem.bv, 'Bw' -> subsystem.bw, 'Bu' -> subsystem.bu,
                'C' -> subsystem.c, 'D' -> subsystem.d].filter[key == 'A' || !value.isZero]
            val links = couplings.getOrDefault(subsystem.name, #[]).map[('H<sub>' + escape(from) + '</sub>') -> h]
            '''
                <th scope="row">«escape(subsystem.name)»</th>
                <td><div class="terms">«FOR slot : own + links»<span class="term"><span>«slot.key» =</span>«matrix(slot.value)»</span>«ENDFOR»</div></td>
            '''
        ])
    }

    private def matrix(Matrix matrix) {
        (0 ..< matrix.columns).join('<span class="matrix">', '', '</span>') [ column |
            (0 ..< matrix.rows).join('<span>', '<br>', '</span>')[row|number(matrix.get(row, column))]
        ]
    }

    private def table(List<String> heads, Iterable<? extends CharSequence> rows) '''
        <table class="subsystems">
        <thead><tr>«FOR head : heads»<th scope="col">«head»</th>«ENDFOR»</tr></thead>
        <tbody>
        «FOR row : rows»
            <tr>
            «row»
            </tr>
        «ENDFOR»
        </tbody>
        </table>
    '''
}
