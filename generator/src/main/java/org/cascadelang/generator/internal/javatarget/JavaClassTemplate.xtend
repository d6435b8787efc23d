package org.cascadelang.generator.internal.javatarget

import com.google.common.collect.Lists
import java.util.List
import org.cascadelang.generator.internal.program.ControllerUnit
import org.cascadelang.generator.internal.program.Expr
import org.cascadelang.generator.internal.program.Instruction
import org.cascadelang.generator.internal.program.Routine
import org.cascadelang.generator.internal.printing.NumberLiterals

/** The class of one controller. */
package class JavaClassTemplate {
    /** Few enough for the JIT compiler to inline them all, and so to see their offsets as constants. */
    static val CALLS_IN_A_METHOD = 32
    static val METHODS_IN_A_CLASS = 32

    val ControllerUnit unit
    val JavaTablesTemplate tables

    new(ControllerUnit unit) {
        this.unit = unit
        tables = new JavaTablesTemplate(unit.allTables)
    }

    def CharSequence render() '''
        «JavaText.javadoc(unit)»
        public final class «unit.identifier» {
            «FOR it : unit.constants»
                «JavaText.javadoc(meaning)»
                public static final «value instanceof Expr.Real ? "double" : "int"» «name» = «NumberLiterals.of(it)»;

            «ENDFOR»
            «tables.fields»
            «IF unit.states > 0»
                /** The integrals and estimates c, which are zero at the operating point. */
                private final double[] state = new double[«unit.states»];

            «ENDIF»
            «IF unit.work > 0»
                /** The controls«IF unit.states > 0» and then the next states«ENDIF», until a step knows that they are finite. */
                private final double[] work = new double[«unit.work»];

            «ENDIF»
            /** Starts at the operating point. An instance is for one thread at a time. */
            public «unit.identifier»() {}
            «FOR it : unit.routines»

                «JavaText.javadoc(it)»
                «IF role == Routine.Role.HELPER && body.size > CALLS_IN_A_METHOD»«splitMethod»«ELSE»«method»«ENDIF»
            «ENDFOR»

            private static void requireLength(String name, int length, int due) {
                if (length != due) {
                    throw new IllegalArgumentException(name + " has " + length + " entries, not " + due);
                }
            }
            «tables.fillers»
        }
    '''

    private static def method(Routine routine) {
        val printer = new JavaMethodPrinter(routine)
        '''
            «printer.signature» {
                «FOR line : printer.lengthChecks»
                    «line»
                «ENDFOR»
                «printer.statements(routine.body)»
            }
        '''
    }

    private static def splitMethod(Routine routine) {
        val printer = new JavaMethodPrinter(routine)
        val parts = Lists.partition(Lists.partition(routine.body, CALLS_IN_A_METHOD), METHODS_IN_A_CLASS)
        // Xtend's toFirstUpper follows the locale.
        val name = Character.toUpperCase(routine.name.charAt(0)) + routine.name.substring(1)
        '''
            «printer.signature» {
                // The calls are spread over nested classes and short methods, to stay within the limits of the JVM.
                «FOR number : 1 .. parts.size»
                    «printer.delegation(name + number + ".run")»
                «ENDFOR»
            }
            «FOR number : 1 .. parts.size»

                «part(name + number, parts.get(number - 1), printer)»
            «ENDFOR»
        '''
    }

    private static def part(String name, List<List<Instruction>> groups, JavaMethodPrinter printer) '''
        private static final class «name» {
            «printer.signature("static void run")» {
                «FOR number : 1 .. groups.size»
                    «printer.delegation("group" + number)»
                «ENDFOR»
            }
            «FOR number : 1 .. groups.size»

                «printer.signature("private static void group" + number)» {
                    «printer.statements(groups.get(number - 1))»
                }
            «ENDFOR»
        }
    '''
}
