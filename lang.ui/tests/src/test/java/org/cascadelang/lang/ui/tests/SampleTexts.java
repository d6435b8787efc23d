package org.cascadelang.lang.ui.tests;

import java.util.Locale;

/** Texts that several tests use. */
final class SampleTexts {
    static final String PAIR = """
            // Two tanks, of which the second is unstable.
            cascade Pair

            param leak = 0.5

            design {
                goal = strictlyPassive
            }

            subsystem first {
                A = [-2 1; 0 -3]
                Bv = [1; 0]
                Bw = [1; 0]
                C = [1 0]
            }

            subsystem second {
                A = 3
                Bv = 1
                Bw = 1
                Bu = 1
                C = 1
            }

            coupling first <- second = leak
            coupling second <- first = [leak 0]
            """;

    static final String PARTS = """
            cascade Parts

            model Tank(rate) {
                A = rate
                Bw = 1
                Bu = 1
                C = 1
            }
            """;

    static final String FARM = """
            cascade Farm
            import "parts.cascade"

            subsystem east = Tank(1)
            subsystem west = Tank(2)
            """;

    /** Takes seconds to solve. */
    static final String SLOW = """
            cascade Long
            param n = 20000
            for i in 1..n {
                subsystem s[i] { A = eye(6) * i / n  Bv = ones(6, 1)  Bw = eye(6)  Bu = eye(6)  C = eye(6) }
            }
            for i in 2..n { coupling s[i] <- s[i-1] = ones(1, 6) }
            """;

    private SampleTexts() {}

    /** Returns a chain in which each subsystem is written out, and differs from the others. */
    static String chain(int length) {
        StringBuilder text = new StringBuilder("cascade Chain\n");
        for (int i = 1; i <= length; i++) {
            text.append(String.format(Locale.ROOT, """

                    subsystem s%1$d {
                        A = [-9 1; 5 %2$.3f]
                        Bv = [1; 1]
                        Bw = [1; 0.5]
                        Bu = [1; 1]
                        C = [3 2]
                    }
                    """, i, 1 + i / 1000.0));
            if (i > 1) {
                text.append(String.format(Locale.ROOT, """
                        coupling s%1$d <- s%2$d = [0.1 0]
                        coupling s%2$d <- s%1$d = [0.1 0]
                        """, i, i - 1));
            }
        }
        return text.toString();
    }
}
