package org.cascadelang.lang.frontend;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.cascadelang.core.Monitor;
import org.cascadelang.lang.frontend.source.Problem;
import org.cascadelang.lang.frontend.source.SourceText;
import org.cascadelang.lang.internal.syntax.SyntaxTree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatterTest {
    private static SourceText source(String text) {
        return new SourceText(Path.of("plant.cascade"), text);
    }

    private static String format(String text) {
        Formatter.Formatted formatted = Formatter.format(source(text));
        assertThat(formatted.errors()).isEmpty();
        return formatted.text();
    }

    private static void check(String untidy, String tidy) {
        assertThat(format(untidy)).isEqualTo(tidy);
        assertThat(format(tidy)).isEqualTo(tidy);
    }

    @Test
    void indentsBlocksAndKeepsTheAuthorsLines() {
        check("""


                cascade   T
                param n=3;param m = 2
                model M( a,b=1 )
                {

                // why
                if a>1{state x
                der (x)=-a*x+
                b}
                else{A=1 Bv=2}}



                for i in 1..n{subsystem s[ i ]=M(i){}}
                coupling s[1]<-s[2]=-1""", """
                cascade T
                param n = 3; param m = 2
                model M(a, b = 1) {
                    // why
                    if a > 1 {
                        state x
                        der(x) = -a*x +
                            b
                    } else { A = 1  Bv = 2 }
                }

                for i in 1..n { subsystem s[i] = M(i) {} }
                coupling s[1] <- s[2] = -1
                """);
    }

    @Test
    void alignsColumnsSlotsAndComments() {
        check("""
                cascade T
                subsystem s { % ports
                A=[1 -10.5 % first
                200 - 3    4]   // second
                Bv = [
                1,2;
                -30,4
                ]
                Bu = np.array([[1., -2.],
                [300., 4.]])
                }
                """, """
                cascade T
                subsystem s {             % ports
                    A  = [      1 -10.5   % first
                          200 - 3     4]  // second
                    Bv = [
                          1, 2;
                        -30, 4
                    ]
                    Bu = np.array([[  1., -2.],
                                   [300.,  4.]])
                }
                """);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "[ 1   -1 ]|[1 -1]",
                "[1- 1]|[1 - 1]",
                "[1-1;2]|[1-1; 2]",
                "1 -1|1 - 1",
                "[a (b) f( c )]|[a (b) f(c)]",
                "[1,2,;3,4;]|[1, 2,; 3, 4;]",
                "[a ' , - b]|[a', -b]",
                "2^-1*-a|2^-1*-a",
                "a<-1|a < -1",
                "[1/*c*/-2]|[1/*c*/-2]",
                "[0,5 1,5]|[0,5 1,5]",
                "[1,05]|[1,05]"
            })
    void spacesExpressions(String untidy, String tidy) {
        check("cascade T\nparam p=" + untidy, "cascade T\nparam p = " + tidy + "\n");
    }

    @Test
    void keepsLineEndsAndBlockComments() {
        check(
                "cascade T\r\n  %{\r\n  old   text\r\n%}\r\n/* a\r\n   b */\r\nparam  p=1",
                "cascade T\r\n%{\r\n  old   text\r\n%}\r\n/* a\r\n   b */\r\nparam p = 1\r\n");
    }

    @Test
    void leavesAFileWithSyntaxErrorsAlone() {
        Formatter.Formatted formatted = Formatter.format(source("cascade T\nparam   p = [1"));
        assertThat(formatted.text()).isEqualTo("cascade T\nparam   p = [1");
        assertThat(formatted.errors()).isNotEmpty();
    }

    @Test
    void anySpacingKeepsItsTreeAndCommentsAndSettlesAtOnce() {
        String[] words = ("cascade T for i in 1 .. 2 { subsystem s { A = [ 1 - 2 , - 3 + a ' ; ( 4 ) - - 5 * 6 , 7 ]"
                        + " Bv = [ [ a , 2 ] , [ b , - 4 ] ] ; C = 2 ./ f ( x = - 1 , 2 ) } }"
                        + " if a < - 1 { } else { coupling a . v += b . x }")
                .split(" ", -1);
        String[] spaces = {"", "", "", " ", " ", " ", " ", " ", "\t ", "\n", "\n\n\n", "/*c*/", " // c\n", " ...\n"};
        Random random = new Random(1);
        int valid = 0;
        for (int round = 0; round < 1500; round++) {
            StringBuilder text = new StringBuilder();
            for (String word : words) {
                String space = random.nextInt(3) == 0 ? spaces[random.nextInt(spaces.length)] : " ";
                text.append(word).append(space);
            }
            String untidy = text.toString();
            if (!SyntaxTree.parse(source(untidy), Monitor.NONE).hasErrors()) {
                valid++;
                String tidy = format(untidy);
                assertThat(format(tidy)).as(untidy).isEqualTo(tidy);
                assertThat(tidy.replaceAll("\\s", "")).isEqualTo(untidy.replaceAll("\\s", ""));
                assertThat(meaning(tidy)).as(untidy).isEqualTo(meaning(untidy));
            }
        }
        assertThat(valid).isGreaterThan(100);
    }

    /** Returns each element of the tree with its text, and the warnings. */
    private static List<String> meaning(String text) {
        SyntaxTree tree = SyntaxTree.parse(source(text), Monitor.NONE);
        List<String> parts = new ArrayList<>();
        tree.elements().forEach(element -> {
            String own = text.substring(
                    tree.place(element).start(), tree.place(element).end());
            parts.add(element.eClass().getName() + own.replaceAll("\\s", ""));
        });
        tree.problems().stream().map(Problem::code).forEach(parts::add);
        return parts;
    }
}
