package org.cascadelang.generator.internal.controllers

import java.util.List

import static com.google.common.collect.Lists.partition
import static org.cascadelang.generator.internal.controllers.JavaText.*

/** The class that runs all controllers on stacked vectors, and states what was proved. */
package class NetworkTemplate {
    /** Few enough for the JIT compiler to inline them all, and so to see their offsets as constants. */
    static val CALLS_IN_A_METHOD = 32
    static val METHODS_IN_A_CLASS = 32

    val Layout layout
    val Claims claims
    val List<List<List<String>>> parts

    new(Layout layout, Claims claims) {
        this.layout = layout
        this.claims = claims
        parts = partition(partition(layout.laws.flatMap[calls].toList, CALLS_IN_A_METHOD), METHODS_IN_A_CLASS)
    }

    def CharSequence render() '''
        /**
         * All controllers of the network «comment(layout.network.name)», on stacked states and controls.
         *
         * <p>The control law is {@code u = u0 + K (x - x0)}, with a plus sign, unlike that of MATLAB's lqr.
         * States and controls are absolute values; x0 and u0 are the operating point, zero unless stated.
        «FOR paragraph : claims.paragraphs»
            «" "»*
            «javadoc("<p>" + paragraph, 0)»
        «ENDFOR»
         *
         * <pre>
        «FOR slot : layout.slots»
            «javadoc(place(slot), 4)»
        «ENDFOR»
         * </pre>
         */
        public final class «layout.className» {
            /** The length of x. */
            public static final int STATES = «layout.states»;

            /** The length of u. */
            public static final int CONTROLS = «layout.controls»;

            «IF layout.network.design.period.present»
                /** The sampling period of the design, in the model's unit of time. */
                public static final double PERIOD = «literal(layout.network.design.period.asDouble)»;

            «ENDIF»
            «IF claims.maxPeriod.present»
                /** The longest sampling period known to be safe, with simultaneous sampling and no delay. */
                public static final double MAX_PERIOD = «literal(claims.maxPeriod.asDouble)»;

            «ENDIF»
            private «layout.className»() {}

            /**
             * Computes all controls for one sample, without allocating.
             *
             * @param x the stacked states
             * @param u is overwritten with the stacked controls
             * @throws IllegalArgumentException if an array has the wrong length
             */
            public static void control(double[] x, double[] u) {
                requireLength("x", x, STATES);
                requireLength("u", u, CONTROLS);
                «IF isSplit»
                    «FOR number : 1 .. parts.size»
                        Part«number».control(x, u);
                    «ENDFOR»
                «ELSE»
                    «FOR call : parts.flatten.flatten»
                        «call»
                    «ENDFOR»
                «ENDIF»
            }

            «ControllerTemplate.requireLength»
            «IF isSplit»

                // The calls are spread over nested classes and short methods, to stay within the limits of the JVM.
                «FOR number : 1 .. parts.size»

                    «part(number, parts.get(number - 1))»
                «ENDFOR»
            «ENDIF»
        }
    '''

    private def isSplit() {
        !parts.empty && parts.head.size > 1
    }

    private static def part(int number, List<List<String>> groups) '''
        private static final class Part«number» {
            static void control(double[] x, double[] u) {
                «FOR group : 1 .. groups.size»
                    group«group»(x, u);
                «ENDFOR»
            }
            «FOR group : 1 .. groups.size»

                private static void group«group»(double[] x, double[] u) {
                    «FOR call : groups.get(group - 1)»
                        «call»
                    «ENDFOR»
                }
            «ENDFOR»
        }
    '''

    private static def Iterable<String> calls(Law law) {
        val name = law.className
        val controls = "u, " + law.slot.uOffset + ");"
        if (law.isWrittenOut)
            #[name + ".compute(" + law.sources.join("")["x, " + slot.xOffset + ", "] + controls]
        else
            #[name + ".start(" + controls] + law.sources.map[name + ".add(" + number + ", x, " + slot.xOffset + ", " + controls]
    }

    private static def String place(Slot it) {
        val states = '''«comment(node.name)»: «slice("x", xOffset, stateNames)»'''
        controls == 0 ? states : states + "; " + slice("u", uOffset, controlNames)
    }

    private static def String slice(String array, int offset, List<String> names) {
        '''«array»[«offset»«IF names.size > 1»..«offset + names.size - 1»«ENDIF»] = «commentList(names)»'''
    }
}
