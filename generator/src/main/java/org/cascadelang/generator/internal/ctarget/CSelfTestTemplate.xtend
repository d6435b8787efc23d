package org.cascadelang.generator.internal.ctarget

import java.util.List
import org.cascadelang.generator.internal.program.Precision
import org.cascadelang.generator.internal.program.RecordedRun
import org.cascadelang.generator.internal.program.RoutineParameter
import org.cascadelang.generator.internal.printing.RoutinePrinter
import org.cascadelang.generator.internal.printing.SourceLines

/** A function for each controller that replays its recorded run, and a program that calls them all. */
package class CSelfTestTemplate {
    val CNames names
    val Precision precision
    val String real

    new(CNames names, Precision precision) {
        this.names = names
        this.precision = precision
        real = RoutinePrinter.realType(precision)
    }

    def CharSequence function(RecordedRun run) '''
        «val type = names.type(run.unit.identifier)»

        #include "«type».h"

        /**
         * Compares «type», as it runs here, with calls that were recorded when it was generated.
         *
         * @return 0 if every call gives the recorded controls, and else the number of the first that does not
         */
        int «names.selfTest(run.unit.identifier)»(void);
        «FOR it : run.tables»

            «CText.table(name, it, precision)»
        «ENDFOR»

        int «names.selfTest(run.unit.identifier)»(void)
        {
            «type» controller;

            «type»_reset(&controller);
            for (int call = 0; call < «run.count»; call++) {
                const «real» *a[«run.lengths.size»];
                for (int i = 0; i < «run.lengths.size»; i++) {
                    a[i] = &CALLS[call * «run.width» + START[i]];
                }
                const «real» *due = a[«run.lengths.size - 1»];
                bool right;
                if (call == «run.takeOverAt») {
                    right = «call(run, "take_over", "due")»;
                } else {
                    «real» u[«run.controls»] = {0};
                    right = «call(run, "step", "u")»;
                    for (int i = 0; i < «run.controls»; i++) {
                        «real» tolerance = TOLERANCE[call * «run.controls» + i];
                        right = right && u[i] - due[i] <= tolerance && due[i] - u[i] <= tolerance;
                    }
                }
                if (!right) {
                    return call + 1;
                }
            }
            return 0;
        }
    '''

    private def call(RecordedRun run, String function, String controls) {
        val arguments = <String>newArrayList("&controller")
        for (input : run.inputs) {
            arguments += (input.kind == RoutineParameter.Kind.ROWS ? "&a[" : "a[") + (arguments.size - 1) + "]"
        }
        arguments += controls
        SourceLines.parenthesised(names.type(run.unit.identifier) + "_" + function, arguments)
    }

    def CharSequence program(List<RecordedRun> runs) '''

        // Runs the self-test of every controller. In firmware, leave this file out and call those that you need.

        #include <stdio.h>

        «FOR it : runs»
            int «names.selfTest(unit.identifier)»(void);
        «ENDFOR»

        static int failed(const char *controller, int call)
        {
            if (call != 0) {
                printf("%s failed the self-test at call %d.\n", controller, call);
            }
            return call != 0;
        }

        int main(void)
        {
            int failures = 0;

            «FOR it : runs»
                failures += failed("«names.type(unit.identifier)»", «names.selfTest(unit.identifier)»());
            «ENDFOR»
            if (failures == 0) {
                puts("The self-test passed.");
            }
            return failures != 0;
        }
    '''
}
