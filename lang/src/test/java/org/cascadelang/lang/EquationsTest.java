package org.cascadelang.lang;

import static org.cascadelang.lang.Texts.coupling;
import static org.cascadelang.lang.Texts.matrix;
import static org.cascadelang.lang.Texts.network;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.cascadelang.core.Network;
import org.cascadelang.core.Signals;
import org.cascadelang.core.Subsystem;
import org.junit.jupiter.api.Test;

class EquationsTest {
    private static final String MOTOR = """
            model Motor(j) {
                der(speed) = (3*current - speed/2 - load + shaft) / j
                state speed = 100, current
                input shaft
                disturbance load
                control volts = 24
                der(current) = 4*(volts - speed) - (current + current)
                output y = -speed + load/4
            }
            """;

    @Test
    void theMatricesFollowTheOrderOfTheDeclarations() {
        Subsystem due = Subsystem.builder("m", matrix("-0.25 1.5; -4 -2"))
                .couplingInput(matrix("0.5; 0"))
                .port(matrix("-0.5; 0"), matrix("-1 0"))
                .feedthrough(matrix("0.25"))
                .actuator(matrix("0; 4"))
                .x0(matrix("100; 0"))
                .u0(matrix("24"))
                .signals(new Signals(
                        List.of("speed", "current"), List.of("shaft"), List.of("load"), List.of("volts"), List.of("y")))
                .build();
        assertEquals(List.of(due), network(MOTOR + "subsystem m = Motor(2)").subsystems());
    }

    @Test
    void couplingsOfSignalsAndOfMatricesAddUp() {
        Network network = network(MOTOR + """
                subsystem a = Motor(1)  subsystem b = Motor(1)
                param slip = b.speed - a.speed
                coupling a.shaft += 8*slip
                coupling a.shaft += -b.current/2
                coupling a <- b = [1 1]
                """);
        assertEquals(matrix("-8 0"), coupling(network, "a", "a"));
        assertEquals(matrix("9 0.5"), coupling(network, "a", "b"));
    }

    @Test
    void anOutputStandsForItsEquation() {
        Network network = network("""
                subsystem s { state p, q  input v  disturbance w  output y = 2*p + 3*q  der(p) = -y + w  der(q) = v }
                coupling s.v += 10*s.y
                """);
        assertEquals(matrix("-2 -3; 0 0"), network.subsystems().get(0).a());
        assertEquals(matrix("20 30"), coupling(network, "s", "s"));
    }

    @Test
    void aLoopDeclaresIndexedSignals() {
        Subsystem rod = network("""
                subsystem rod {
                    for k in 1..3 {
                        state T[k]
                        if k == 1 { der(T[k]) = -T[k] } else { der(T[k]) = T[k-1] - k*T[k] }
                    }
                }
                """).subsystems().get(0);
        assertEquals(matrix("-1 0 0; 1 -2 0; 0 1 -3"), rod.a());
        assertEquals(List.of("T[1]", "T[2]", "T[3]"), rod.signals().states());
    }

    @Test
    void anInstanceReplacesAnEquationAnOperatingPointOrTheActuator() {
        Subsystem motor = network(MOTOR + "subsystem m = Motor(2) { der(current) = -current + volts  x0 = [1; 2] }")
                .subsystems()
                .get(0);
        assertEquals(matrix("-0.25 1.5; 0 -1"), motor.a());
        assertEquals(matrix("1; 2"), motor.x0());
        Subsystem idle = network(MOTOR + "subsystem m = Motor(2) { Bu = [] }")
                .subsystems()
                .get(0);
        assertEquals(0, idle.controls());
        assertEquals(List.of(), idle.signals().controls());
    }

    @Test
    void wordsThatBeginStatementsCanBeNames() {
        Network network = network("""
                param gain = 2
                subsystem output { state state, der  control control  der(state) = control  der(der) = -gain*state }
                gain output <- output = gain * [1 1]
                """);
        assertEquals(matrix("0 0; -2 0"), network.subsystems().get(0).a());
        assertEquals(matrix("2 2"), network.fixedGains().get(0).k());
    }
}
