package org.cascadelang.core.internal.synthesis;

import java.util.ArrayList;
import java.util.List;
import org.cascadelang.core.internal.linalg.Dense;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.qr.QRDecompositionHouseholderColumn_DDRM;

/**
 * All that later steps need to know of a solved part of the network: {@code inv(W)} of that part, on the nodes that
 * still have unsolved neighbours. On a chain or tree that is one node, and the inverse of its messenger.
 *
 * <p>It is kept as a root: with the nodes' factors stacked, {@code inv(W) = factor factor'}.
 */
record SchurComplement(List<Member> members) {
    record Member(int position, DMatrixRMaj factor) {}

    int width() {
        return members.isEmpty() ? 0 : members.get(0).factor().numCols;
    }

    boolean isSameAs(SchurComplement other) {
        boolean isSame = members.size() == other.members.size();
        for (int i = 0; isSame && i < members.size(); i++) {
            isSame = members.get(i).position() == other.members.get(i).position()
                    && Dense.isSame(
                            members.get(i).factor(), other.members.get(i).factor());
        }
        return isSame;
    }

    /** Returns an equal front whose width is at most this multiple of its number of states. */
    SchurComplement narrowed(int multiple) {
        int states = 0;
        for (Member member : members) {
            states += member.factor().numRows;
        }
        if (width() <= multiple * states) {
            return this;
        }
        DMatrixRMaj stacked = new DMatrixRMaj(states, width());
        int top = 0;
        for (Member member : members) {
            Dense.addAt(stacked, top, 0, member.factor());
            top += member.factor().numRows;
        }
        DMatrixRMaj square = lowerRoot(stacked);
        List<Member> narrow = new ArrayList<>();
        top = 0;
        for (Member member : members) {
            narrow.add(new Member(member.position(), Dense.part(square, top, 0, member.factor().numRows, states)));
            top += member.factor().numRows;
        }
        return new SchurComplement(narrow);
    }

    /** Returns the lower triangular L with {@code L L' = wide wide'}, without squaring its condition. */
    static DMatrixRMaj lowerRoot(DMatrixRMaj wide) {
        QRDecompositionHouseholderColumn_DDRM qr = new QRDecompositionHouseholderColumn_DDRM();
        qr.decompose(Dense.transpose(wide));
        return Dense.transpose(qr.getR(null, true));
    }
}
