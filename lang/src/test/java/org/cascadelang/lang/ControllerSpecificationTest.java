package org.cascadelang.lang;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.cascadelang.core.Cost;
import org.cascadelang.core.Limit;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.Readout;
import org.cascadelang.core.Subsystem;
import org.junit.jupiter.api.Test;

/** Costs, sensors, set points, limits and delays. */
class ControllerSpecificationTest {
    private static final String CART = """
            model Cart {
                state p = 3, v
                control push = 1 in [-2, 5], brake
                disturbance w
                der(p) = v
                der(v) = push - brake + w
                output y = p + 2*v
                measure p, y
                regulate p
                cost p/0.5, y, push/4, brake, integral(p)/0.25
            }
            """;

    private static Subsystem only(String text) {
        return Texts.network(text).subsystems().get(0);
    }

    private static Optional<Matrix> weight(String rows) {
        return Optional.of(Texts.matrix(rows));
    }

    @Test
    void linesAmountToMatrices() {
        Subsystem cart = only(CART + "subsystem s = Cart()");
        assertEquals(
                new Cost(weight("5 2; 2 4"), weight("0.0625 0; 0 1"), weight("16")),
                cart.cost().orElseThrow());
        assertEquals(
                new Readout(Texts.matrix("1 0; 1 2"), List.of("p", "y")),
                cart.measured().orElseThrow());
        assertEquals(new Readout(Texts.matrix("1 0"), List.of("p")), cart.regulated());
        assertEquals(List.of(new Limit(-2, 5), Limit.NONE), cart.limits());
    }

    @Test
    void slotsSayTheSame() {
        Subsystem s = only(
                "subsystem s { A = -eye(2)  Bu = [0; 1]  Cm = [1 1; 0 2]  Cr = [3 0]  Qx = eye(2)  Ru = 2  Qz = 7  uMax = 4 }");
        assertEquals(
                new Cost(weight("1 0; 0 1"), weight("2"), weight("7")), s.cost().orElseThrow());
        assertEquals(Readout.of(Texts.matrix("1 1; 0 2")), s.measured().orElseThrow());
        assertEquals(Readout.of(Texts.matrix("3 0")), s.regulated());
        assertEquals(List.of(new Limit(Double.NEGATIVE_INFINITY, 4)), s.limits());
    }

    @Test
    void anInstanceReplacesTheLinesOfItsModel() {
        Subsystem cart =
                only(CART + "subsystem s = Cart() { cost v  cost push, 3*brake, integral(p)  Cm = []  uMax = [9; 8] }");
        assertEquals(
                new Cost(weight("0 0; 0 1"), weight("1 0; 0 9"), weight("1")),
                cart.cost().orElseThrow());
        assertEquals(Optional.empty(), cart.measured());
        assertEquals(List.of(new Limit(-2, 9), new Limit(Double.NEGATIVE_INFINITY, 8)), cart.limits());
    }

    @Test
    void anInstanceWithoutTheActuatorDropsItsWeightAndLimits() {
        Subsystem cart = only(CART + "subsystem s = Cart() { Bu = [] }");
        assertEquals(Optional.empty(), cart.cost().orElseThrow().ru());
        assertEquals(List.of(), cart.limits());
    }

    @Test
    void anIntegralMayBeOfAnyCombinationOfTheRegulatedSignals() {
        Subsystem s =
                only("subsystem s { state a, b  der(a) = -a  der(b) = -b  regulate a + b, a - b  cost integral(4*a) }");
        assertEquals(weight("4 4; 4 4"), s.cost().orElseThrow().qz());
        assertEquals(List.of("a + b", "a - b"), s.regulated().names());
    }

    @Test
    void aLimitMayBeOpenOrAParam() {
        Subsystem s = only(
                "param span = [-1 2]  subsystem s { state x  control a in [-inf, 3], b in [-3 inf], c in span  der(x) = a + b + c }");
        assertEquals(
                List.of(
                        new Limit(Double.NEGATIVE_INFINITY, 3),
                        new Limit(-3, Double.POSITIVE_INFINITY),
                        new Limit(-1, 2)),
                s.limits());
    }

    @Test
    void sensorsWithoutRowsMeasureNothing() {
        assertEquals(0, only("subsystem s { A = -eye(2)  Cm = zeros(0, 2) }").measurements());
    }

    @Test
    void weightsAreJudgedWhateverTheUnits() {
        only("param c = [1e-9 1/3 7e8]  subsystem s { A = -eye(3)  Qx = c' * 0.7 * c }");
        assertEquals(
                "bad-cost",
                Texts.error("subsystem s { A = -eye(2)  Qx = [1e-18 1.01; 1.01 1e18] }")
                        .code());
        assertEquals(
                "bad-set-point",
                Texts.error("subsystem s { A = -eye(2)  Cm = [1 0]  Cr = [1 1e-15] }")
                        .code());
    }

    @Test
    void delaysReachTheDesign() {
        Network network =
                Texts.network("design { linkDelay = 0.3  delay = 0.25  period = 0.1 }  subsystem s { A = -1 }");
        assertEquals(
                List.of(0.25, 0.3),
                List.of(network.design().delay(), network.design().linkDelay()));
    }

    @Test
    void aSumThatIsListedByAParamHasItsName() {
        var s = Texts.network(Texts.evaluate("""
                subsystem s {
                    state a, b  control u  der(a) = u  der(b) = a
                    param level = tf(2, [5 1]) * u
                    measure level  regulate level
                    for k in 1..2 { param mix = a + k*b  measure mix }
                }""")).subsystems().get(0);
        assertEquals(List.of("level"), s.regulated().names());
        assertEquals(
                List.of("level", "a + b", "a + 2*b"), s.measured().orElseThrow().names());
    }

    @Test
    void theNewWordsAreStillNames() {
        for (String word : List.of("cost", "measure", "regulate", "delay", "tf", "pade", "integral", "inf")) {
            assertEquals(
                    Matrix.of(-2),
                    only("param W = 2  subsystem s { A = -W }".replace("W", word))
                            .a());
            assertEquals(
                    Matrix.of(-2),
                    only("model W(a) { A = a }  subsystem W = W(-2)".replace("W", word))
                            .a());
            assertEquals(
                    weight("1"),
                    only("subsystem s { state W  der(W) = -W\n cost W }".replace("W", word))
                            .cost()
                            .orElseThrow()
                            .qx());
        }
    }
}
