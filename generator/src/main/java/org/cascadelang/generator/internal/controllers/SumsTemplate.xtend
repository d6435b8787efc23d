package org.cascadelang.generator.internal.controllers

import java.util.List

import static org.cascadelang.generator.internal.controllers.JavaText.*

/** A small law as sums of named signals. */
package class SumsTemplate {
    val Law law

    /** The local variable of each state of each source. */
    val List<List<String>> variables = newArrayList

    new(Law law) {
        this.law = law
        val scope = JavaNames.forVariables
        for (parameter : law.sources.flatMap[#[array, offset]] + #["u", "uAt"]) {
            scope.claim(parameter)
        }
        for (source : law.sources) {
            val prefix = source.isOwn ? "" : source.slot.type.toFirstLowerAscii + "_"
            val names = <String>newArrayList
            for (state : source.slot.stateNames) {
                names += scope.claim(JavaNames.variable(prefix + state))
            }
            variables += names
        }
    }

    /** Xtend's toFirstLower follows the locale, and in Turkish leaves ASCII. */
    private static def toFirstLowerAscii(String name) {
        Character.toLowerCase(name.charAt(0)) + name.substring(1)
    }

    def CharSequence render() '''
        /** The same on slices of longer arrays, unchecked. */
        static void compute(«FOR it : law.sources»double[] «array», int «offset», «ENDFOR»double[] u, int uAt) {
            «IF law.sources.exists[!slot.node.x0.isZero && !k.isZero]»
                // Deviations from the operating point.
            «ENDIF»
            «FOR source : law.sources»
                «FOR state : (0 ..< source.k.columns).filter[source.uses(it)]»
                    double «variables.get(source.number).get(state)» = «deviation(source, state)»;
                «ENDFOR»
            «ENDFOR»
            «FOR control : 0 ..< law.slot.controls»
                «IF control > 0 || law.sources.exists[!k.isZero]»

                «ENDIF»
                // «comment(law.slot.node.signals.control(control))»
                «assignment(control)»
            «ENDFOR»
        }
    '''

    private def String deviation(Source source, int state) {
        val x0 = source.slot.node.x0.get(state, 0)
        '''«source.array»[«index(source.offset, state)»]«IF x0 != 0» «signed(-x0)»«ENDIF»'''
    }

    private def assignment(int control) {
        val terms = <String>newArrayList
        val u0 = law.u0.get(control, 0)
        if (u0 != 0) {
            terms += literal(u0)
        }
        for (source : law.sources) {
            for (state : 0 ..< source.k.columns) {
                val gain = source.k.get(control, state)
                if (gain != 0) {
                    val factor = terms.empty ? literal(gain) : signed(gain)
                    terms += factor + " * " + variables.get(source.number).get(state)
                }
            }
        }
        "u[" + index("uAt", control) + "] = " + (terms.empty ? "0.0" : terms.join("\n        ")) + ";"
    }
}
