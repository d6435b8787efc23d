package org.cascadelang.generator.internal.ctarget

import java.util.List
import org.cascadelang.generator.internal.program.ControllerUnit
import org.cascadelang.generator.internal.program.Precision
import org.cascadelang.generator.internal.program.Routine
import org.cascadelang.generator.internal.printing.NumberLiterals
import org.cascadelang.generator.internal.printing.RoutinePrinter

/** The header and the source file of a controller. They include only headers that a compiler has without a library. */
package class CControllerTemplate {
    val CNames names
    val Precision precision
    val String real

    new(CNames names, Precision precision) {
        this.names = names
        this.precision = precision
        real = RoutinePrinter.realType(precision)
    }

    def CharSequence header(ControllerUnit unit) '''

        «CText.documentation(unit)»

        #ifndef «names.macro(unit.identifier, "H")»
        #define «names.macro(unit.identifier, "H")»

        #include <stdbool.h>

        #ifdef __cplusplus
        extern "C" {
        #endif

        «FOR it : unit.constants»
            «CText.documentation(meaning)»
            #define «names.macro(unit.identifier, name)» «NumberLiterals.of(it)»

        «ENDFOR»
        /** An instance. Reset it before the first step, and leave its members to these functions. */
        typedef struct «names.type(unit.identifier)» {
            «IF unit.states > 0»
                «real» state[«unit.states»]; // The integrals and estimates c, which are zero at the operating point.
            «ENDIF»
            «IF CFunctionPrinter.keepsWorkInInstance(unit)»
                «real» work[«unit.work»]; // The results of a step, until it knows that they are finite.
            «ELSEIF unit.states == 0»
                char unused; // This law has no states, and C has no empty structs.
            «ENDIF»
        } «names.type(unit.identifier)»;

        «FOR it : unit.publicRoutines»
            «printer(unit).declaration»

        «ENDFOR»
        #ifdef __cplusplus
        }
        #endif

        #endif
    '''

    /** Returns the source, with the arithmetic of these subsystems. */
    def CharSequence source(ControllerUnit unit, List<ControllerUnit> subsystems) {
        val functions = (unit.routines(Routine.Role.HELPER) + unit.publicRoutines).map[printer(unit).definition].toList
        val macros = precision == Precision.SINGLE ? "FLT" : "DBL"
        '''

            #include "«names.type(unit.identifier)».h"

            #include <float.h>

            «IF precision == Precision.SINGLE»
                #if defined(FLT_MANT_DIG) && FLT_MANT_DIG < 24
                #error "The gains are certified in single precision, and this compiler's float is shorter."
            «ELSE»
                #if defined(DBL_MANT_DIG) && DBL_MANT_DIG < 53
                #error "The gains are certified in double precision, and this compiler's double is shorter. Use --float."
            «ENDIF»
            #endif

            #if defined(__FAST_MATH__) || (defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__)
            #error "With -ffast-math or -ffinite-math-only, a step cannot refuse NaN. Compile this file without them."
            #endif
            «FOR owner : subsystems»
                «FOR it : owner.kernelTables»

                    «CText.table(names.internal(owner.identifier, name, unit.identifier), it, precision)»
                «ENDFOR»
                «FOR it : owner.routines(Routine.Role.KERNEL)»

                    «printer(unit).definition»
                «ENDFOR»
            «ENDFOR»
            «FOR it : unit.tables»

                «CText.table(name, it, precision)»
            «ENDFOR»
            «IF functions.exists[contains("!" + CFunctionPrinter.FINITE_TEST + "(")]»

                static inline bool «CFunctionPrinter.FINITE_TEST»(«real» value)
                {
                    return value >= -«macros»_MAX && value <= «macros»_MAX;
                }
            «ENDIF»
            «FOR function : functions»

                «function»
            «ENDFOR»
        '''
    }

    private def printer(Routine routine, ControllerUnit file) {
        new CFunctionPrinter(routine, file, names, precision)
    }
}
