package org.cascadelang.core.internal.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cascadelang.core.internal.graph.EliminationTree;
import org.cascadelang.core.internal.graph.UndirectedGraph;
import org.cascadelang.core.internal.synthesis.Window.Border;
import org.cascadelang.core.internal.synthesis.Window.SchurBlock;
import org.cascadelang.core.internal.synthesis.Window.StateBlock;

/**
 * Splits a window's sparse inequality into small ones that add up to it, so that the cost is linear in its length.
 *
 * <p>Where two cliques share members, an unknown matrix passes dissipation from one to the other. Along the
 * elimination tree that loses nothing: the unknowns stand for the messengers.
 */
final class ChordalDecomposition {
    /** Schur blocks are added to a clique while their rows stay below this. */
    private static final int SCHUR_ROWS = 16;

    /** One small inequality, over some members (ascending) and Schur blocks. */
    static final class Clique {
        final int[] members;
        final List<StateBlock> flows = new ArrayList<>();
        final List<SchurBlock> schurBlocks = new ArrayList<>(1);
        int schurRows;

        Clique(int[] members) {
            this.members = members;
        }

        private void add(SchurBlock schurBlock) {
            schurBlocks.add(schurBlock);
            schurRows += schurBlock.size();
        }
    }

    /** Two cliques, by their index, and the members that they share. */
    record Separator(int one, int other, List<Integer> members) {}

    final List<Clique> cliques = new ArrayList<>();
    final List<Separator> separators = new ArrayList<>();
    private final Window window;
    private final Map<Separator, Integer> lastSeparated = new HashMap<>();

    private ChordalDecomposition(Window window) {
        this.window = window;
    }

    /** Returns the cheaper of the decompositions that lose nothing. */
    static ChordalDecomposition exact(Window window) {
        ChordalDecomposition whole = new ChordalDecomposition(window).whole();
        if (window.size() == 1 && window.schurBlocks.size() <= 2) {
            return whole;
        }
        ChordalDecomposition cliques = new ChordalDecomposition(window).cliques();
        return cliques.work() < whole.work() ? cliques : whole;
    }

    /** Returns a decomposition with a clique for each link. It stays cheap on meshes, where it misses some solutions. */
    static ChordalDecomposition linkwise(Window window) {
        return new ChordalDecomposition(window).links();
    }

    private ChordalDecomposition whole() {
        int[] all = new int[window.size()];
        Arrays.setAll(all, member -> member);
        Clique clique = cliques.get(newClique(all));
        clique.flows.addAll(window.flows);
        window.schurBlocks.forEach(clique::add);
        return this;
    }

    private ChordalDecomposition cliques() {
        UndirectedGraph graph = new UndirectedGraph(window.size());
        window.flows.forEach(flow -> graph.join(flow.to(), flow.from()));
        window.schurBlocks.forEach(schurBlock -> graph.joinAll(bordered(schurBlock)));
        EliminationTree tree = EliminationTree.ascending(graph);
        int[] homes = new int[window.size()];
        for (int member = 0; member < homes.length; member++) {
            int[] later = tree.later(member);
            int heir = Arrays.stream(tree.children(member))
                    .filter(child -> tree.later(child).length == later.length + 1)
                    .findFirst()
                    .orElse(-1);
            int[] members = Arrays.copyOf(later, later.length + 1);
            members[later.length] = member;
            homes[member] =
                    heir >= 0 ? homes[heir] : newClique(UndirectedGraph.sortedDistinct(members, members.length));
            for (int child : tree.children(member)) {
                if (child != heir) {
                    separate(homes[child], homes[member], tree.later(child));
                }
            }
        }
        window.flows.forEach(flow ->
                cliques.get(homes[Math.min(flow.to(), flow.from())]).flows.add(flow));
        for (SchurBlock schurBlock : window.schurBlocks) {
            int[] members = bordered(schurBlock);
            Clique home = cliques.get(homes[members[0]]);
            if (home.schurRows == 0 || home.schurRows + schurBlock.size() <= SCHUR_ROWS) {
                home.add(schurBlock);
            } else {
                int own = newClique(members);
                cliques.get(own).add(schurBlock);
                separate(own, homes[members[0]], members);
            }
        }
        return this;
    }

    private ChordalDecomposition links() {
        for (int member = 0; member < window.size(); member++) {
            newClique(member);
        }
        Map<List<Integer>, Clique> ofLinks = new HashMap<>();
        for (StateBlock flow : window.flows) {
            int low = Math.min(flow.to(), flow.from());
            int high = Math.max(flow.to(), flow.from());
            Clique clique = low == high
                    ? cliques.get(low)
                    : ofLinks.computeIfAbsent(List.of(low, high), pair -> span(low, high));
            clique.flows.add(flow);
        }
        for (SchurBlock schurBlock : window.schurBlocks) {
            int[] members = bordered(schurBlock);
            (members.length == 1 ? cliques.get(members[0]) : span(members)).add(schurBlock);
        }
        return this;
    }

    /** Adds a clique that draws on the own clique of each of its members. */
    private Clique span(int... members) {
        int clique = newClique(members);
        for (int member : members) {
            separators.add(new Separator(clique, member, List.of(member)));
        }
        return cliques.get(clique);
    }

    private int newClique(int... members) {
        cliques.add(new Clique(members));
        return cliques.size() - 1;
    }

    /** Cliques that meet a hub in the same members form a chain, so that the hub's inequality stays small. */
    private void separate(int clique, int hub, int[] shared) {
        List<Integer> members = Arrays.stream(shared).boxed().toList();
        Integer previous = lastSeparated.put(new Separator(hub, hub, members), clique);
        separators.add(new Separator(clique, previous == null ? hub : previous, members));
    }

    private static int[] bordered(SchurBlock schurBlock) {
        int[] members = schurBlock.borders().stream().mapToInt(Border::member).toArray();
        return UndirectedGraph.sortedDistinct(members, members.length);
    }

    /** Returns roughly the multiplications of one Newton step. */
    double work() {
        double[] variables = new double[cliques.size()];
        for (Separator separator : separators) {
            double states =
                    separator.members().stream().mapToInt(window::states).sum();
            variables[separator.one()] += states * (states + 1) / 2;
            variables[separator.other()] += states * (states + 1) / 2;
        }
        double total = 0;
        for (int p = 0; p < variables.length; p++) {
            Clique clique = cliques.get(p);
            double rows = clique.schurRows;
            for (int member : clique.members) {
                double states = window.states(member);
                rows += states;
                variables[p] += states * (states - 1) / 2;
            }
            for (StateBlock flow : clique.flows) {
                variables[p] += flow.gain() == null
                        ? 0
                        : window.localDynamics.get(flow.to()).bu().numCols * window.states(flow.from());
            }
            total += variables[p] * variables[p] * (variables[p] / 6 + 8) + 8 * rows * rows * rows;
        }
        return total;
    }
}
