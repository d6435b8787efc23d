package org.cascadelang.generator.internal.controllers

import java.util.List

import static org.cascadelang.generator.internal.controllers.JavaText.*

/**
 * A large law as loops over tables. Nested classes fill the tables, since a method holds at most 64 kB of code and a
 * class 65,535 constants.
 */
package class TableTemplate {
    static val NUMBERS_IN_A_CLASS = 2000

    val Law law

    new(Law law) {
        this.law = law
    }

    def CharSequence fields() '''
        // The first index is the source: 0 for the subsystem itself, then its neighbours.
        private static final double[][][] K = new double[«law.sources.size»][CONTROLS][];
        private static final double[][] X0 = new double[«law.sources.size»][];
        private static final double[] U0 = new double[CONTROLS];
    '''

    def CharSequence methods() {
        val parts = parts()
        '''
            /** Sets a slice of u to the operating point. */
            static void start(double[] u, int uAt) {
                System.arraycopy(U0, 0, u, uAt, CONTROLS);
            }

            /** Adds the term of one source, whose state starts at {@code x[at]}. */
            static void add(int source, double[] x, int at, double[] u, int uAt) {
                double[] x0 = X0[source];
                for (int control = 0; control < CONTROLS; control++) {
                    double[] k = K[source][control];
                    double sum = 0.0;
                    for (int state = 0; state < k.length; state++) {
                        sum += k[state] * (x[at + state] - x0[state]);
                    }
                    u[uAt + control] += sum;
                }
            }

            // The numbers are spread over nested classes, to stay within the limits of a class file.
            static {
                «FOR number : 1 .. parts.size»
                    Numbers«number».fill();
                «ENDFOR»
            }
            «FOR number : 1 .. parts.size»

                private static final class Numbers«number» {
                    static void fill() {
                        «FOR statement : parts.get(number - 1)»
                            «statement»
                        «ENDFOR»
                    }
                }
            «ENDFOR»
        '''
    }

    private def parts() {
        val List<List<CharSequence>> parts = newArrayList
        var room = 0
        for (statement : statements) {
            // A statement costs about as much code as two more numbers.
            val size = statement.value + 2
            if (size > room) {
                parts.add(newArrayList)
                room = NUMBERS_IN_A_CLASS
            }
            parts.get(parts.size - 1).add(statement.key)
            room -= size
        }
        parts
    }

    /** Returns each statement with the count of its numbers. */
    private def statements() {
        val List<Pair<CharSequence, Integer>> statements = newArrayList
        val controls = law.slot.controlNames
        for (control : (0 ..< controls.size).filter[law.u0.get(it, 0) != 0]) {
            val CharSequence text = '''U0[«control»] = «literal(law.u0.get(control, 0))»; // «comment(controls.get(control))»'''
            statements.add(text -> 1)
        }
        for (source : law.sources) {
            val node = source.slot.node
            val rows = source.k.toArray
            statements.add(row('''X0[«source.number»]''', node.x0.toRowMajor, "Operating point of " + node.name))
            for (control : 0 ..< controls.size) {
                val meaning = controls.get(control) + " from " + node.name
                statements.add(row('''K[«source.number»][«control»]''', rows.get(control), meaning))
            }
        }
        statements
    }

    private static def Pair<CharSequence, Integer> row(String target, double[] values, String meaning) {
        val CharSequence text = '''
            // «comment(meaning)»
            «IF values.forall[doubleValue == 0]»
                «target» = new double[«values.length»];
            «ELSE»
                «target» = new double[] {
                    «literals(values)»
                };
            «ENDIF»
        '''
        text -> values.length
    }
}
