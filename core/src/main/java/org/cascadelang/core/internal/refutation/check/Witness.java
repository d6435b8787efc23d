package org.cascadelang.core.internal.refutation.check;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.internal.refutation.arithmetic.Rational;
import org.cascadelang.core.internal.refutation.arithmetic.ScalarMatrix;

/**
 * What a search offers as proof that a goal is out of reach. It is only a claim until the {@link RefutationChecker} has
 * passed it. Vectors are rows, and subsystems go by their place among our own.
 */
public sealed interface Witness {
    /** A disturbance whose supply is negative at x = 0, where nothing is stored. */
    record NegativeSupply(int subsystem, ScalarMatrix<Rational> w) implements Witness {}

    /** One or two mixes of ports, as rows, on which {@code C Bw} cannot be the {@code Bw'Q Bw} of any storage. */
    record PortMismatch(int subsystem, ScalarMatrix<Rational> mixes) implements Witness {}

    /** A mix of a subsystem's states whose rate of change stays what it is, whatever the feedback and the neighbours do. */
    record Drift(int subsystem, ScalarMatrix<Rational> mix) implements Witness {}

    /** For each of some subsystems an impulse at its ports, just after which too little energy is lost. */
    record PortImpulse(Map<Integer, ScalarMatrix<Rational>> impulses) implements Witness {}

    /**
     * Rows T with {@code T Bu = 0} and {@code T F = M T + E C}, where M has an eigenvalue that the goal forbids. That is
     * a mode that no feedback moves, or with held ports, a zero.
     *
     * @param members the subsystems whose stacked states are the columns of T
     * @param heldPorts the ports of each subsystem whose outputs take part in {@code E C}, and with {@code T Bw = 0}
     * @param block the states of an irreducible diagonal block of M that has the eigenvalue
     * @param resolvent shows an eigenvalue clearly beyond the line; without it, exact tests must show one
     */
    record InvariantRows(
            List<Integer> members,
            ScalarMatrix<Rational> t,
            ScalarMatrix<Rational> m,
            Map<Integer, List<Integer>> heldPorts,
            List<Integer> block,
            Optional<NearResolvent> resolvent)
            implements Witness {}

    /**
     * About {@code inv(p I - U)} at {@code p = real + imaginary i}, in real form if p is complex.
     *
     * @param scales a column with the units of state in which U is taken
     * @param doubt how far each entry of the scaled U may move without spoiling the proof
     */
    record NearResolvent(double real, double imaginary, Matrix scales, Matrix doubt, Matrix inverse) {}

    /**
     * A box around a solution of the {@link SystemPencil} of some subsystems.
     *
     * @param point a row with the real part of u, its imaginary part, and the two parts of s
     * @param radii of the box, which are zero but for as many variables as there are equations
     * @param inverse about that of the equations' derivative by those variables
     */
    record PencilPoint(List<Integer> members, Matrix point, Matrix radii, Matrix inverse) implements Witness {}

    /**
     * A solution of the dual of the dissipation inequality.
     *
     * @param scope with {@code ANY_STORAGE} there is one part, and otherwise one for each subsystem
     * @param moments the blocks of the dual matrix, by the two parts of their rows and columns, the lower part first
     */
    record DualMatrix(Refutation.Scope scope, List<DualPart> parts, Map<List<Integer>, ScalarMatrix<Rational>> moments)
            implements Witness {}

    /**
     * Subsystems that share a block of the storage. Their rows of the dual matrix stand for the coordinates of
     * {@code z = Q x} in the basis, then w, and then y if the supply charges for it.
     *
     * @param basis rows that span the z of the witness
     * @param pivots the columns in which the basis is the identity
     */
    record DualPart(List<Integer> subsystems, ScalarMatrix<Rational> basis, List<Integer> pivots) {}
}
