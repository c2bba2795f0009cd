package dev.espalier.formats.graph;

import dev.espalier.model.Tree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** A breadth-first forest over some links, along their direction where they have one. */
final class SpanningForest {
    private final List<Link> links;
    private final boolean reversed;

    /** The links that can be left from node v are exits[firstExit[v]] up to exits[firstExit[v + 1]]. */
    private final int[] firstExit;

    private final int[] exits;
    private final int[] linkAbove;
    private final boolean[] reached;
    private final int[] queue;
    private final List<Link> leftOut = new ArrayList<>();
    private int repeats;

    /** {@code wantedRoot}, if any, is the root of its component unless a directed link leads to it. */
    SpanningForest(int nodes, List<Link> links, int wantedRoot, boolean reversed) {
        this.links = links;
        this.reversed = reversed;
        firstExit = new int[nodes + 1];
        linkAbove = new int[nodes];
        reached = new boolean[nodes];
        queue = new int[nodes];
        Arrays.fill(linkAbove, Tree.NONE);
        boolean[] pointedAt = new boolean[nodes];
        boolean[] points = new boolean[nodes];
        for (Link link : links) {
            firstExit[tail(link)]++;
            if (!link.directed()) {
                firstExit[head(link)]++;
            } else if (link.from() != link.to()) {
                pointedAt[head(link)] = true;
                points[tail(link)] = true;
            }
        }
        exits = indexExits();
        if (wantedRoot != Tree.NONE && !pointedAt[wantedRoot]) {
            growFrom(wantedRoot);
        }
        growFromEach(node -> points[node] && !pointedAt[node]);
        growFromEach(node -> !pointedAt[node]);
        growFromEach(node -> points[node]);

        sortUnused();
    }

    private int[] indexExits() {
        for (int node = 1; node < firstExit.length; node++) {
            firstExit[node] += firstExit[node - 1];
        }
        int[] indexed = new int[firstExit[firstExit.length - 1]];
        for (int number = links.size() - 1; number >= 0; number--) {
            Link link = links.get(number);
            indexed[--firstExit[tail(link)]] = number;
            if (!link.directed()) {
                indexed[--firstExit[head(link)]] = number;
            }
        }
        return indexed;
    }

    private void growFromEach(IntPredicate mayBeRoot) {
        for (int node = 0; node < reached.length; node++) {
            if (!reached[node] && mayBeRoot.test(node)) {
                growFrom(node);
            }
        }
    }

    private void growFrom(int root) {
        reached[root] = true;
        queue[0] = root;
        int queued = 1;
        for (int done = 0; done < queued; done++) {
            int node = queue[done];
            for (int exit = firstExit[node]; exit < firstExit[node + 1]; exit++) {
                int next = links.get(exits[exit]).otherEnd(node);
                if (!reached[next]) {
                    reached[next] = true;
                    linkAbove[next] = exits[exit];
                    queue[queued++] = next;
                }
            }
        }
    }

    private void sortUnused() {
        for (int number = 0; number < links.size(); number++) {
            Link link = links.get(number);
            if (childOf(number) != Tree.NONE) {
                continue;
            }
            if (parent(head(link)) == tail(link) || (!link.directed() && parent(tail(link)) == head(link))) {
                repeats++;
            } else {
                leftOut.add(link);
            }
        }
    }

    private int tail(Link link) {
        return reversed ? link.to() : link.from();
    }

    private int head(Link link) {
        return reversed ? link.from() : link.to();
    }

    /** Returns the node that hangs from a link, or none if the link is not in the forest. */
    int childOf(int number) {
        Link link = links.get(number);
        return linkAbove[link.to()] == number ? link.to() : linkAbove[link.from()] == number ? link.from() : Tree.NONE;
    }

    int parent(int node) {
        return linkAbove[node] == Tree.NONE
                ? Tree.NONE
                : links.get(linkAbove[node]).otherEnd(node);
    }

    long lineAbove(int node) {
        return links.get(linkAbove[node]).line();
    }

    /** Returns the links that keep the graph from being a forest. */
    List<Link> leftOut() {
        return leftOut;
    }

    /** Returns how many links only repeat one of the forest. */
    int repeats() {
        return repeats;
    }
}
