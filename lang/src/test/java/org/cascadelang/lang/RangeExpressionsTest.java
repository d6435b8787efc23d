package org.cascadelang.lang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cascadelang.lang.Texts.network;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.cascadelang.core.Cost;
import org.cascadelang.core.Coupling;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.UncertainParameter;
import org.cascadelang.lang.frontend.source.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A plant with ranges, at some values, is the plant of the same text with those numbers. */
class RangeExpressionsTest {
    private static final String RANGES = "param p = between(1, 2, 1.5)  param q = between(-0.5, 0.5, 0)\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "subsystem s { A = [p -q; q' 1] * [1 p; 0 q]' + [p; q] * [1 2] }",
                "subsystem s { A = inv([p+2 q 0; q 3 p; 0 p 5]) - [1 q 0; p 0 0; 0 0 1] / [2 q 0; 0 p 0; 1 0 1] }",
                "subsystem s { A = inv([0 p; 1 q]) + [p q; 0 1]^3 + [p q; 0 1]^-2 }",
                "subsystem s { A = [sqrt(p) exp(q); log(p) abs(q)] .* [sin(p) cos(q); tan(q) floor(3*p)] ./ [p 1; 2 p] }",
                "subsystem s { A = [p^q 2^p; q^2 p^-1.5] + [p q; 1 2].^2 }",
                "subsystem s { A = [min(p, 1.4) max([q 0 p-2]); mod(7*p, 2) mod(9, p)] + diag(sum([p q; 1 p])) + diag(sum([p q; 1 p], 2)) }",
                "param m = [[p, 1], [q, 4]]  subsystem s { A = blkdiag(m[2, 1], m[1..2, 1..2]) + diag(diag(m), 1) * length(m) }",
                "subsystem s { A = -1  Bw = p  C = q  D = q  Bu = 1/p  Bv = q }  coupling s <- s = p  coupling s <- s += q",
                "subsystem s { state x  disturbance w  output y = p*x + q*w  der(x) = (y - x/p) * q - x + w }",
                "subsystem a { state x  disturbance w  output y = q*x  der(x) = w - x }  subsystem b { state x  input v  der(x) = v - x }  coupling b.v += p * a.y - b.x / p",
                "model M(a, b = q) { A = a - b }  for i in 1..2 { subsystem s[i] = M(p * i) }",
                "subsystem s { state x  der(x) = tf([q 1], [p/1.5 1]) * x + tf(1, [p/1.5 1]) * x + pade(x, 0.7*p, 2) - x }",
            })
    void everyOperationCarriesTheRanges(String plant) {
        Network ranged = network(RANGES + plant);
        assertThat(ranged.parameters()).hasSize(2);
        Random random = new Random(1);
        for (int trial = 0; trial < 3; trial++) {
            double p = 1.43 + 0.07 * random.nextDouble();
            double q = random.nextDouble() - 0.5;
            assertThat(entries(ranged.at(Map.of("p", p, "q", q))))
                    .containsExactly(
                            entries(network("param p = " + p + "  param q = " + q + "\n" + plant)), within(1e-12));
        }
    }

    private static double[] entries(Network network) {
        return Stream.concat(
                        network.subsystems().stream()
                                .flatMap(s -> Stream.of(s.a(), s.bv(), s.bw(), s.bu(), s.c(), s.d())),
                        network.couplings().stream().map(Coupling::h))
                .flatMapToDouble(matrix -> Arrays.stream(matrix.toRowMajor()))
                .toArray();
    }

    @Test
    void eachEvaluationIsANewUnknownWithTheNameOfWhatItIsGivenTo() {
        Network network = network("""
                param shared = tolerance([2e-3 0], 0.2)
                model M(a, b = between(1, 2)) { A = -a - b - shared[1]  Bv = between(1, 2) * between(3, 4) }
                for i in 1..2 { subsystem s[i] = M(tolerance(1, 0.1)) }
                for i in 2..2 {
                    param g = between(0, 5, 5)
                    coupling s[i] <- s[i-1] = g
                    coupling s[i-1] <- s[i] = g
                }
                """);
        assertThat(network.parameters())
                .extracting(UncertainParameter::name)
                .containsExactly(
                        "s[1].a",
                        "s[1].b",
                        "shared[1]",
                        "s[1].Bv",
                        "s[1].Bv#2",
                        "s[2].a",
                        "s[2].b",
                        "s[2].Bv",
                        "s[2].Bv#2",
                        "g[2]");
        assertThat(network.parameters().get(2))
                .isEqualTo(new UncertainParameter("shared[1]", 1.6e-3, 2.4e-3, 2e-3, "line 2"));
    }

    @Test
    void lagsThatAgreeOnlyAtTheNominalValuesKeepTheirOwnStates() {
        Network network = network(
                "subsystem s { state x  der(x) = tf(1, [between(1, 3) 1]) * x - tf(1, [between(1, 3) 1]) * x - x }");
        assertThat(network.states()).isEqualTo(3);
    }

    @Test
    void theOperatingPointAndTheCostAreNominal() {
        Subsystem own = network(RANGES + "subsystem s { state x = 3/p + q  control u  der(x) = p*x + u  cost p*x, u }")
                .subsystems()
                .get(0);
        assertThat(own.x0()).isEqualTo(Matrix.of(2));
        assertThat(own.cost().flatMap(Cost::qx)).contains(Matrix.of(2.25));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            subsystem s { A = 1/(q + 0.1) }                                        | not-finite      | (q + 0.1)
            subsystem s { state x  der(x) = x/(q + 0.1) }                          | not-finite      | (q + 0.1)
            subsystem s { A = sqrt(q + 0.1) }                                      | not-finite      | sqrt(q + 0.1)
            subsystem s { A = tan(p) }                                             | not-finite      | tan(p)
            subsystem s { A = inv([p 1.2; 1.2 1]) }                                | not-finite      | [p 1.2; 1.2 1]
            subsystem s { state x  der(x) = tf(1, [q+0.1 1]) * x }                 | not-finite      | tf(1, [q+0.1 1])
            subsystem s { A = between(2, 1) }                                      | bad-range       | 2, 1
            subsystem s { A = between(1, 2, 3) }                                   | bad-range       | 3
            subsystem s { A = tolerance(1, -0.1) }                                 | bad-range       | -0.1
            subsystem s { A = tolerance(p, 0.1) }                                  | misplaced-range | p
            subsystem s { A = eye(q + 1) }                                         | misplaced-range | q + 1
            param v = [1 2]  subsystem s { A = v[q + 1] }                          | misplaced-range | q + 1
            for i in [p 2] { subsystem s[1] { A = -1 } }                           | misplaced-range | [p 2]
            if p > 1 { subsystem s { A = -1 } }                                    | misplaced-range | p
            design { decay = p }  subsystem s { A = -1 }                           | misplaced-range | p
            subsystem s { A = -1  Bu = 1 }  gain s <- s = -p                       | misplaced-range | -p
            subsystem s { A = -1  Bu = 1  Cm = p }                                 | misplaced-range | p
            subsystem s { state x  control u  der(x) = u  measure p*x }            | misplaced-range | p*x
            subsystem s { state x  control u in [-p, p]  der(x) = u }              | misplaced-range | -p
            subsystem s { state x  der(x) = q - x }                                | constant-term   | q
            subsystem s { state x  input v  disturbance w  output y = x + q*w  der(x) = w }  coupling s.v += s.y | wrong-signal | y
            """)
    void misuseIsAnErrorAtItsPlace(String plant, String code, String place) {
        Problem problem = Texts.evaluate(RANGES + plant).problems().stream()
                .filter(Problem::isError)
                .findFirst()
                .orElseThrow();
        assertThat(problem.code()).as(problem.message()).isEqualTo(code);
        assertThat(problem.location().text()).isEqualTo(place);
    }
}
