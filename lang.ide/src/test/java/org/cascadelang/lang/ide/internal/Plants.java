package org.cascadelang.lang.ide.internal;

/** Texts that several tests edit. */
final class Plants {
    /** The first subsystem is unstable, and the second is passive as it stands. */
    static final String PAIR = """
            cascade Pair

            subsystem pump {
                A  = [1 1; -1 -2]
                Bv = [1; 0]
                Bw = [1; 0]
                Bu = [1; 0]
                C  = [1 0]
            }
            subsystem tank { A = -5  Bv = 1  Bw = 1  C = 1 }

            coupling pump <- tank = 0.1
            coupling tank <- pump = [0.1 0]
            """;

    static final String GRID = """
            cascade Grid

            param n = 4
            param Ω = 0.5   // line resistance, in ohms

            // A converter behind an LC filter.
            model Unit(L, Cap = 2) {
                state V, I
                input line
                disturbance injected
                control u
                der(V) = (I - V + line + injected) / Cap
                der(I) = (u + I - V) / L
                output y = V
            }

            for i in 1..n { subsystem unit[i] = Unit(L = i) }
            for i in 2..n {
                coupling unit[i].line += (unit[i-1].V - unit[i].V) / Ω
                coupling unit[i-1].line += (unit[i].V - unit[i-1].V) / Ω
            }
            """;

    private Plants() {}

    /** Returns a network that keeps the solver busy for much longer than a test may take. */
    static String slow() {
        return """
                cascade Slow
                design { strategy = joint }
                for i in 1..200 {
                    subsystem s[i] { A = sin(i * diag(1..30) * ones(30) * diag(1..30))  Bv = eye(30)  Bu = eye(30) }
                }
                for i in 2..200 { coupling s[i] <- s[i-1] = eye(30) }
                """;
    }
}
