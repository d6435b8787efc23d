package org.cascadelang.core.internal.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixSparseCSC;

/** The diagonal blocks of a matrix's block triangular form: the groups of states that drive each other. */
public final class StrongComponents {
    private StrongComponents() {}

    /** Returns the indices of each strongly connected component, ascending, by Kosaraju's two searches. */
    public static List<int[]> of(Sparse matrix) {
        int size = matrix.rows();
        DMatrixSparseCSC backward = matrix.transpose().data;
        Search first = new Search(matrix.data);
        for (int start = 0; start < size; start++) {
            first.visit(start);
        }
        Search second = new Search(backward);
        List<int[]> components = new ArrayList<>();
        for (int i = size - 1; i >= 0; i--) {
            int before = second.count;
            second.visit(first.finished[i]);
            if (second.count > before) {
                int[] component = Arrays.copyOfRange(second.finished, before, second.count);
                Arrays.sort(component);
                components.add(component);
            }
        }
        return components;
    }

    /** A depth-first search with its own stack, since chains are deeper than the JVM's. */
    private static final class Search {
        final DMatrixSparseCSC edges;
        final boolean[] seen;
        final int[] nextEdge;
        final int[] stack;
        final int[] finished;
        int count;

        Search(DMatrixSparseCSC edges) {
            this.edges = edges;
            seen = new boolean[edges.numCols];
            nextEdge = edges.col_idx.clone();
            stack = new int[edges.numCols];
            finished = new int[edges.numCols];
        }

        void visit(int start) {
            int depth = enter(start, 0);
            while (depth > 0) {
                int node = stack[depth - 1];
                if (nextEdge[node] == edges.col_idx[node + 1]) {
                    finished[count++] = node;
                    depth--;
                } else {
                    int edge = nextEdge[node]++;
                    depth = edges.nz_values[edge] == 0 ? depth : enter(edges.nz_rows[edge], depth);
                }
            }
        }

        private int enter(int node, int depth) {
            if (seen[node]) {
                return depth;
            }
            seen[node] = true;
            stack[depth] = node;
            return depth + 1;
        }
    }
}
