package org.cascadelang.generator.internal.report

import java.util.List
import org.cascadelang.core.Gain
import org.cascadelang.core.Matrix
import org.cascadelang.core.Node
import org.cascadelang.core.Subsystem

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
            <td><div class="terms">«FOR gain : law»«term(node, gain, gain === law.head)»«ENDFOR»</div></td>
        «ENDIF»
    '''

    private def term(Node node, Gain gain, boolean first) {
        val from = review.network.node(gain.from)
        // Of another owner's law, only the term to add is known.
        val relation = if (node instanceof Subsystem) ' =' else ' +='
        val start = if (first) signal('u', node.name, node.signals.controls) + relation else '+'
        '''<span class="term"><span>«start»</span>«matrix(gain.k)»<span>«signal('x', from.name, from.signals.states)»</span></span>'''
    }

    private def String signal(String letter, String owner, List<String> names) {
        val symbol = if (names.size > 1) '(' + list(names) + ')' else names.head ?: letter
        escape(symbol) + '<sub>' + escape(owner) + '</sub>'
    }

    private def plants(List<Subsystem> subsystems) {
        val couplings = review.network.couplings.groupBy[to]
        table(#['Subsystem', 'Matrices'], subsystems.map [ subsystem |
            val own = #['A' -> subsystem.a, 'Bv' -> subsystem.bv, 'Bw' -> subsystem.bw, 'Bu' -> subsystem.bu,
                'C' -> subsystem.c, 'D' -> subsystem.d].filter[key == 'A' || !value.isZero]
            val links = couplings.getOrDefault(subsystem.name, #[]).map[signal('H', from, #[]) -> h]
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
        <div class="scroll"><table>
        <thead><tr>«FOR head : heads»<th scope="col">«head»</th>«ENDFOR»</tr></thead>
        <tbody>
        «FOR row : rows»
            <tr>
            «row»
            </tr>
        «ENDFOR»
        </tbody>
        </table></div>
    '''
}
