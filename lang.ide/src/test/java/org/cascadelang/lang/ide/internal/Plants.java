package org.cascadelang.lang.ide.internal;

/** Texts that several tests edit. */
final class Plants {
    /** The first subsystem is unstable, and the second is passive as it stands. */
    static final String SERVO = """
            cascade Servo
            design { goal = stable  period = 0.01  delay = 0.01 }
            subsystem motor {
                state speed
                control u = 1 in [0, inf]
                der(speed) = tf(1, [0.1 1]) * u - speed
                measure speed
                regulate speed
                cost speed/2, u/5, integral(speed)
            }
            """;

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

    /** Each is passive by itself, but the link is too strong, and there is no actuator. */
    static final String CONFLICT = """
            cascade Conflict

            subsystem left { A = -1  Bv = 1  Bw = 1  C = 1 }
            subsystem right { A = -1  Bv = 1  Bw = 1  C = 1 }

            coupling left <- right = 3
            coupling right <- left = 3
            """;

    private Plants() {}
}
