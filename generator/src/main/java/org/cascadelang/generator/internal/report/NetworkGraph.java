package org.cascadelang.generator.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Network;

/** Who is linked to whom, by a coupling or a gain. Nodes are numbered as in {@link Network#nodes()}. */
final class NetworkGraph {
    private final List<SortedSet<Integer>> neighbours = new ArrayList<>();
    private final Set<Link> coupled = new HashSet<>();
    private final Set<Link> read = new HashSet<>();

    NetworkGraph(Network network, List<Gain> gains) {
        network.nodes().forEach(node -> neighbours.add(new TreeSet<>()));
        Stream.concat(
                        network.couplings().stream(),
                        network.downstream().stream().flatMap(reply -> reply.couplings().stream()))
                .filter(coupling -> !coupling.h().isZero())
                .forEach(coupling -> add(coupled, network.indexOf(coupling.from()), network.indexOf(coupling.to())));
        gains.forEach(gain -> add(read, network.indexOf(gain.from()), network.indexOf(gain.to())));
    }

    private void add(Set<Link> links, int from, int to) {
        if (from != to) {
            links.add(new Link(from, to));
            neighbours.get(from).add(to);
            neighbours.get(to).add(from);
        }
    }

    int size() {
        return neighbours.size();
    }

    SortedSet<Integer> neighbours(int node) {
        return neighbours.get(node);
    }

    /** Returns each link once, from the lower number to the higher. */
    List<Link> links() {
        return IntStream.range(0, size())
                .boxed()
                .flatMap(from -> neighbours(from).tailSet(from).stream().map(to -> new Link(from, to)))
                .toList();
    }

    boolean drives(Link link) {
        return coupled.contains(link);
    }

    boolean carriesFeedback(Link link) {
        return read.contains(link) || read.contains(link.reversed());
    }

    /** Returns the number of links from one node to each other; -1 where there is no path. */
    int[] distances(int start) {
        int[] distances = new int[size()];
        Arrays.fill(distances, -1);
        spread(start, distances);
        return distances;
    }

    /** Returns the nodes that can be reached, the nearest first, and fills in their distances, which must be -1. */
    List<Integer> spread(int start, int[] distances) {
        List<Integer> reached = new ArrayList<>(List.of(start));
        distances[start] = 0;
        for (int i = 0; i < reached.size(); i++) {
            int node = reached.get(i);
            for (int next : neighbours(node)) {
                if (distances[next] < 0) {
                    distances[next] = distances[node] + 1;
                    reached.add(next);
                }
            }
        }
        return reached;
    }

    /** Returns the connected parts, each from its first node outward. */
    List<List<Integer>> parts() {
        int[] distances = new int[size()];
        Arrays.fill(distances, -1);
        List<List<Integer>> parts = new ArrayList<>();
        for (int node = 0; node < size(); node++) {
            if (distances[node] < 0) {
                parts.add(spread(node, distances));
            }
        }
        return parts;
    }

    Shape shape() {
        int parts = parts().size();
        boolean acyclic = links().size() == size() - parts;
        boolean unbranched = neighbours.stream().allMatch(around -> around.size() <= 2);
        if (acyclic) {
            return unbranched ? Shape.CHAIN : Shape.TREE;
        }
        return unbranched && parts == 1 ? Shape.RING : Shape.MESH;
    }

    /** The kinds of network that are drawn each in their own way. Chains and trees may come in several parts. */
    enum Shape {
        CHAIN,
        RING,
        TREE,
        MESH
    }

    record Link(int from, int to) {
        Link reversed() {
            return new Link(to, from);
        }
    }
}
