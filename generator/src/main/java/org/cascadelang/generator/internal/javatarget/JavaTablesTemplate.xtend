package org.cascadelang.generator.internal.javatarget

import java.util.List
import org.cascadelang.generator.internal.program.NumberTable
import org.cascadelang.generator.internal.program.Precision
import org.cascadelang.generator.internal.printing.NumberLiterals

/**
 * The constant arrays of one class. Nested classes fill large ones, since a method holds at most 64 kB of code and a
 * class 65,535 constants.
 */
package class JavaTablesTemplate {
    static val NUMBERS_IN_A_CLASS = 2000

    val List<NumberTable> tables
    val boolean isLarge

    new(List<NumberTable> tables) {
        this.tables = tables
        isLarge = tables.fold(0)[sum, table|sum + table.size] > NUMBERS_IN_A_CLASS
    }

    def CharSequence fields() '''
        «FOR it : tables»
            «JavaText.javadoc(meaning)»
            «IF isLarge»
                private static final «type»[] «name» = new «type»[«size»];
            «ELSE»
                private static final «type»[] «name» = {
                    «entries»
                };
            «ENDIF»

        «ENDFOR»
    '''

    /** Returns what must follow the fields in the class. */
    def CharSequence fillers() '''
        «IF isLarge»

            // The numbers are spread over nested classes, to stay within the limits of a class file.
            static {
                «FOR it : tables»
                    «FOR start : starts»
                        «filler(start)».fill();
                    «ENDFOR»
                «ENDFOR»
            }
            «FOR it : tables»
                «FOR start : starts»

                    private static final class «filler(start)» {
                        static void fill() {
                            «type»[] part = {
                                «part(start, start + NUMBERS_IN_A_CLASS).entries»
                            };
                            System.arraycopy(part, 0, «name», «start», part.length);
                        }
                    }
                «ENDFOR»
            «ENDFOR»
        «ENDIF»
    '''

    private def String filler(NumberTable table, int start) {
        "Table" + (tables.map[name].indexOf(table.name) + 1) + "From" + start
    }

    private static def starts(NumberTable table) {
        (0 .. (table.size - 1) / NUMBERS_IN_A_CLASS).map[it * NUMBERS_IN_A_CLASS]
    }

    private static def type(NumberTable table) {
        table.holdsIndices ? "int" : "double"
    }

    private static def entries(NumberTable table) {
        NumberLiterals.entries(table, Precision.DOUBLE)[JavaText.lineComment(it)]
    }
}
