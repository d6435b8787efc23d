package org.cascadelang.cli.internal;

/** The source of small networks. */
final class PlantTexts {
    /** With its gain, dx/dt = -6.5 x + w, so that every figure about it is known in closed form. */
    static final String LAG = """
            cascade Lag
            subsystem s { A = 3.5  Bw = 1  Bu = 1  C = 1  x0 = 48  u0 = 2 }
            gain s <- s = -10
            """;

    /** Has one sensor for two states, a set point and limits. */
    static final String TANK = """
            cascade Tank
            design { goal = stable  period = 0.01 }
            subsystem tank {
                state T = 350, wall = 340
                control heat = 10 in [0, 50]
                der(T) = -T + wall
                der(wall) = -2*wall + heat
                measure T
                regulate T
            }
            """;

    /** The second subsystem's output has the wrong sign. */
    static final String IMPOSSIBLE = """
            cascade Wrong
            subsystem good { A = -1  Bv = 1  Bw = 1  Bu = 1  C = 1 }
            subsystem bad { A = -1  Bv = 1  Bw = 1  Bu = 1  C = -1 }
            coupling bad <- good = 0.1
            """;

    static final String CHAIN = units("Chain", "for i in 2..n { " + link("i", "i-1") + " }");
    static final String RING = units("Ring", "for i in 1..n { " + link("i", "mod(i, n) + 1") + " }");
    static final String TREE = units("Tree", "for i in 2..n { " + link("i", "floor(i/2)") + " }");
    static final String MESH = units(
            "Mesh",
            "for i in 2..n { if mod(i, 5) != 1 { " + link("i", "i-1") + " } if i > 5 { " + link("i", "i-5") + " } }");

    private PlantTexts() {}

    private static String units(String name, String couplings) {
        return "cascade " + name + "\n" + """
                param n = 3
                param drift = 0
                for i in 1..n {
                    subsystem s[i] { A = [2*sin(i) + drift, 1; -1, -2]  Bv = [1; 0]  Bw = [1; 0]  Bu = [1; 0]  C = [1 0] }
                }
                """ + couplings + "\n";
    }

    private static String link(String a, String b) {
        return "coupling s[" + a + "] <- s[" + b + "] = [0.3 0]  coupling s[" + b + "] <- s[" + a + "] = [0.2 0]";
    }
}
