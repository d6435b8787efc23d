package org.cascadelang.generator.internal.javatarget

import com.google.common.collect.Lists
import java.util.List
import org.cascadelang.generator.internal.program.RecordedRun
import org.cascadelang.generator.internal.program.RoutineParameter
import org.cascadelang.generator.internal.printing.SourceLines

/** The program that replays a recorded run of one controller. That of the network runs the others' too. */
package class JavaSelfTestTemplate {
    static val TESTS_IN_A_CLASS = 1000

    val RecordedRun run
    val List<List<RecordedRun>> others
    val JavaTablesTemplate tables

    new(RecordedRun run, List<RecordedRun> others) {
        this.run = run
        this.others = Lists.partition(others, TESTS_IN_A_CLASS)
        tables = new JavaTablesTemplate(run.tables)
    }

    static def String className(RecordedRun run) {
        run.unit.identifier + "SelfTest"
    }

    def CharSequence render() '''
        import java.util.Arrays;

        /** Compares «run.unit.identifier», as it runs here, with calls that were recorded when it was generated. */
        public final class «className(run)» {
            «tables.fields»
            private «className(run)»() {}

            /** Returns 0 if every call gives the recorded controls, and else the number of the first that does not. */
            public static int firstFailure() {
                «run.unit.identifier» controller = new «run.unit.identifier»();
                for (int call = 0; call < «run.count»; call++) {
                    double[][] a = new double[«run.lengths.size»][];
                    for (int i = 0; i < a.length; i++) {
                        a[i] = Arrays.copyOfRange(CALLS, call * «run.width» + START[i], call * «run.width» + START[i + 1]);
                    }
                    double[] due = a[«run.lengths.size - 1»];
                    double[] u = new double[due.length];
                    boolean right = call == «run.takeOverAt»
                            ? «call("takeOver", "due")»
                            : «call("step", "u")» && agree(u, due, call);
                    if (!right) {
                        return call + 1;
                    }
                }
                return 0;
            }

            private static boolean agree(double[] u, double[] due, int call) {
                for (int i = 0; i < u.length; i++) {
                    if (!(Math.abs(u[i] - due[i]) <= TOLERANCE[call * u.length + i])) {
                        return false;
                    }
                }
                return true;
            }

            /** Tests this controller«IF !others.empty» and each subsystem's«ENDIF», and exits with status 1 at a failure. */
            public static void main(String[] args) {
                «FOR number : 0 ..< others.size»
                    Subsystems«number + 1».test();
                «ENDFOR»
                require("«run.unit.identifier»", firstFailure());
                System.out.println("The self-test passed.");
            }

            private static void require(String controller, int failure) {
                if (failure != 0) {
                    System.out.println(controller + " failed the self-test at call " + failure + ".");
                    System.exit(1);
                }
            }
            «FOR number : 0 ..< others.size»

                private static final class Subsystems«number + 1» {
                    static void test() {
                        «FOR other : others.get(number)»
                            require("«other.unit.identifier»", «className(other)».firstFailure());
                        «ENDFOR»
                    }
                }
            «ENDFOR»
            «tables.fillers»
        }
    '''

    private def call(String method, String controls) {
        val arguments = <String>newArrayList
        for (input : run.inputs) {
            val i = arguments.size
            arguments += input.kind == RoutineParameter.Kind.ROWS
                ? "Arrays.copyOfRange(a, " + i + ", a.length - 1)" : "a[" + i + "]"
        }
        arguments += controls
        SourceLines.parenthesised("controller." + method, arguments)
    }
}
