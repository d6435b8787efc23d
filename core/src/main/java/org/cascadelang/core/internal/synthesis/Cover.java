package org.cascadelang.core.internal.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cascadelang.core.internal.graph.Elimination;
import org.cascadelang.core.internal.graph.Graph;
import org.cascadelang.core.internal.synthesis.Window.Anchor;
import org.cascadelang.core.internal.synthesis.Window.Flow;
import org.cascadelang.core.internal.synthesis.Window.Touch;

/**
 * Splits a window's sparse inequality into small ones that add up to it, so that the cost is linear in its length.
 *
 * <p>Where two patches share members, an unknown matrix passes dissipation from one to the other. Along the
 * elimination tree that loses nothing: the unknowns stand for the messengers.
 */
final class Cover {
    /** Anchors are added to a patch while their rows stay below this. */
    private static final int ANCHOR_ROWS = 16;

    /** One small inequality, over some members (ascending) and anchors. */
    static final class Patch {
        final int[] members;
        final List<Flow> flows = new ArrayList<>();
        final List<Anchor> anchors = new ArrayList<>(1);
        int anchorRows;

        Patch(int[] members) {
            this.members = members;
        }

        private void add(Anchor anchor) {
            anchors.add(anchor);
            anchorRows += anchor.size();
        }
    }

    /** Two patches, by their index, and the members that they share. */
    record Seam(int one, int other, List<Integer> members) {}

    final List<Patch> patches = new ArrayList<>();
    final List<Seam> seams = new ArrayList<>();
    private final Window window;
    private final Map<Seam, Integer> lastSewn = new HashMap<>();

    private Cover(Window window) {
        this.window = window;
    }

    /** Returns the cheaper of the covers that lose nothing. */
    static Cover exact(Window window) {
        Cover whole = new Cover(window).whole();
        if (window.size() == 1 && window.anchors.size() <= 2) {
            return whole;
        }
        Cover cliques = new Cover(window).cliques();
        return cliques.work() < whole.work() ? cliques : whole;
    }

    /** Returns a cover with a patch for each link. It stays cheap on meshes, where it misses some solutions. */
    static Cover linkwise(Window window) {
        return new Cover(window).links();
    }

    private Cover whole() {
        int[] all = new int[window.size()];
        Arrays.setAll(all, member -> member);
        Patch patch = patches.get(newPatch(all));
        patch.flows.addAll(window.flows);
        window.anchors.forEach(patch::add);
        return this;
    }

    private Cover cliques() {
        Graph graph = new Graph(window.size());
        window.flows.forEach(flow -> graph.join(flow.to(), flow.from()));
        window.anchors.forEach(anchor -> graph.joinAll(touched(anchor)));
        Elimination tree = Elimination.ascending(graph);
        int[] homes = new int[window.size()];
        for (int member = 0; member < homes.length; member++) {
            int[] later = tree.later(member);
            int heir = Arrays.stream(tree.children(member))
                    .filter(child -> tree.later(child).length == later.length + 1)
                    .findFirst()
                    .orElse(-1);
            int[] clique = Arrays.copyOf(later, later.length + 1);
            clique[later.length] = member;
            homes[member] = heir >= 0 ? homes[heir] : newPatch(Graph.sortedDistinct(clique, clique.length));
            for (int child : tree.children(member)) {
                if (child != heir) {
                    sew(homes[child], homes[member], tree.later(child));
                }
            }
        }
        window.flows.forEach(flow ->
                patches.get(homes[Math.min(flow.to(), flow.from())]).flows.add(flow));
        for (Anchor anchor : window.anchors) {
            int[] members = touched(anchor);
            Patch home = patches.get(homes[members[0]]);
            if (home.anchorRows == 0 || home.anchorRows + anchor.size() <= ANCHOR_ROWS) {
                home.add(anchor);
            } else {
                int own = newPatch(members);
                patches.get(own).add(anchor);
                sew(own, homes[members[0]], members);
            }
        }
        return this;
    }

    private Cover links() {
        for (int member = 0; member < window.size(); member++) {
            newPatch(member);
        }
        Map<List<Integer>, Patch> ofLinks = new HashMap<>();
        for (Flow flow : window.flows) {
            int low = Math.min(flow.to(), flow.from());
            int high = Math.max(flow.to(), flow.from());
            Patch patch = low == high
                    ? patches.get(low)
                    : ofLinks.computeIfAbsent(List.of(low, high), pair -> span(low, high));
            patch.flows.add(flow);
        }
        for (Anchor anchor : window.anchors) {
            int[] members = touched(anchor);
            (members.length == 1 ? patches.get(members[0]) : span(members)).add(anchor);
        }
        return this;
    }

    /** Adds a patch that draws on the own patch of each of its members. */
    private Patch span(int... members) {
        int patch = newPatch(members);
        for (int member : members) {
            seams.add(new Seam(patch, member, List.of(member)));
        }
        return patches.get(patch);
    }

    private int newPatch(int... members) {
        patches.add(new Patch(members));
        return patches.size() - 1;
    }

    /** Patches that meet a hub in the same members form a chain, so that the hub's inequality stays small. */
    private void sew(int patch, int hub, int[] shared) {
        List<Integer> members = Arrays.stream(shared).boxed().toList();
        Integer previous = lastSewn.put(new Seam(hub, hub, members), patch);
        seams.add(new Seam(patch, previous == null ? hub : previous, members));
    }

    private static int[] touched(Anchor anchor) {
        int[] members = anchor.touches().stream().mapToInt(Touch::member).toArray();
        return Graph.sortedDistinct(members, members.length);
    }

    /** Returns roughly the multiplications of one Newton step. */
    double work() {
        double[] variables = new double[patches.size()];
        for (Seam seam : seams) {
            double states = seam.members().stream().mapToInt(window::states).sum();
            variables[seam.one()] += states * (states + 1) / 2;
            variables[seam.other()] += states * (states + 1) / 2;
        }
        double total = 0;
        for (int p = 0; p < variables.length; p++) {
            Patch patch = patches.get(p);
            double rows = patch.anchorRows;
            for (int member : patch.members) {
                double states = window.states(member);
                rows += states;
                variables[p] += states * (states - 1) / 2;
            }
            for (Flow flow : patch.flows) {
                variables[p] += flow.gain() == null
                        ? 0
                        : window.bodies.get(flow.to()).bu().numCols * window.states(flow.from());
            }
            total += variables[p] * variables[p] * (variables[p] / 6 + 8) + 8 * rows * rows * rows;
        }
        return total;
    }
}
