package org.cascadelang.generator.internal.controllers

import static org.cascadelang.generator.internal.controllers.JavaText.*

/**
 * The class of one subsystem. It may depend on nothing but that subsystem's law, so that it stays the same byte for
 * byte while the network grows elsewhere.
 */
package class ControllerTemplate {
    val Law law

    new(Law law) {
        this.law = law
    }

    def CharSequence render() '''
        /**
         * The controller of subsystem «comment(law.slot.node.name)». It needs no other class and holds no state.
         *
         * <p>The control law has a plus sign, unlike that of MATLAB's lqr:
         *
         * <pre>«formula»</pre>
         *
        «IF law.hasOperatingPoint»
            «" "»* <p>States and controls are absolute values; x0 and u0 are the operating point.
        «ELSE»
            «" "»* <p>The operating point is zero.
        «ENDIF»
         */
        public final class «law.className» {
            «FOR source : law.namesNeighbours ? law.sources : law.sources.take(1)»
                /** The number of states of «comment(source.slot.node.name)». */
                public static final int «source.length» = «source.k.columns»;

            «ENDFOR»
            «IF !law.namesNeighbours»
                /** The number of neighbours whose states are read. */
                public static final int NEIGHBOURS = «law.neighbours.size»;

            «ENDIF»
            /** The number of controls. */
            public static final int CONTROLS = «law.slot.controls»;

            «IF !law.isWrittenOut»
                «new TableTemplate(law).fields»

            «ENDIF»
            private «law.className»() {}

            «IF law.namesNeighbours»«controlByName»«ELSE»«controlByRow»«ENDIF»

            «IF law.isWrittenOut»«new SumsTemplate(law).render»«ELSE»«new TableTemplate(law).methods»«ENDIF»

            «requireLength»
        }
    '''

    private def formula() {
        val operatingPoint = law.hasOperatingPoint
        val terms = if (law.neighbours.size > 3)
                #[term("j", operatingPoint) + ", summed over its own state and its neighbours'"]
            else
                law.sources.map[term(comment(slot.node.name), operatingPoint)]
        "u = " + (operatingPoint ? "u0 + " : "") + terms.join(" + ")
    }

    private static def String term(String name, boolean operatingPoint) {
        '''K_«name» «IF operatingPoint»(x_«name» - x0_«name»)«ELSE»x_«name»«ENDIF»'''
    }

    private def controlByName() '''
        /**
         * Computes the controls for one sample, without allocating.
         *
        «FOR source : law.sources»
            «stateParameter(source)»
        «ENDFOR»
        «controlParameter»
         */
        public static void control(«FOR source : law.sources»double[] «source.array», «ENDFOR»double[] u) {
            «FOR source : law.sources»
                requireLength("«source.array»", «source.array», «source.length»);
            «ENDFOR»
            requireLength("u", u, CONTROLS);
            «IF law.isWrittenOut»
                compute(«FOR source : law.sources»«source.array», 0, «ENDFOR»u, 0);
            «ELSE»
                start(u, 0);
                «FOR source : law.sources»
                    add(«source.number», «source.array», 0, u, 0);
                «ENDFOR»
            «ENDIF»
        }
    '''

    private def controlByRow() '''
        /**
         * Computes the controls for one sample, without allocating.
         *
        «stateParameter(law.sources.head)»
        «javadoc("@param neighbours the states of " + commentList(law.neighbours.map[slot.node.name]), 4)»
        «controlParameter»
         */
        public static void control(double[] x, double[][] neighbours, double[] u) {
            requireLength("x", x, STATES);
            if (neighbours.length != NEIGHBOURS) {
                throw new IllegalArgumentException("neighbours has " + neighbours.length + " rows, not " + NEIGHBOURS);
            }
            for (int i = 0; i < NEIGHBOURS; i++) {
                requireLength("a row of neighbours", neighbours[i], X0[i + 1].length);
            }
            requireLength("u", u, CONTROLS);
            start(u, 0);
            add(0, x, 0, u, 0);
            for (int i = 0; i < NEIGHBOURS; i++) {
                add(i + 1, neighbours[i], 0, u, 0);
            }
        }
    '''

    private def stateParameter(Source it) {
        javadoc('''@param «array» the state of «comment(slot.node.name)»: «commentList(slot.stateNames)»''', 4)
    }

    private def controlParameter() '''
        «javadoc("@param u receives the controls: " + commentList(law.slot.controlNames), 4)»
         * @throws IllegalArgumentException if an array has the wrong length
    '''

    static def CharSequence requireLength() '''
        private static void requireLength(String name, double[] array, int length) {
            if (array.length != length) {
                throw new IllegalArgumentException(name + " has " + array.length + " entries, not " + length);
            }
        }
    '''
}
