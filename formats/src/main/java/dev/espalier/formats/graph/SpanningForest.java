package dev.espalier.formats.graph;

import dev.espalier.model.Tree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** A breadth-first spanning forest of a graph. Directed links are followed only in their direction. */
final class SpanningForest {
    private final List<Link> links;
    private final boolean reversed;

    /** The links that leave node v are exits[firstExit[v]] up to, but excluding, exits[firstExit[v + 1]]. */
    private final int[] firstExit;

    private final int[] exits;
    private final int[] linkAbove;
    private final boolean[] reached;
    private final int[] queue;
    private final List<Link> leftOut = new ArrayList<>();
    private int repeats;

    /** {@code wantedRoot}, if not NONE, becomes the root of its component unless a directed link leads to it. */
    SpanningForest(int nodeCount, List<Link> links, int wantedRoot, boolean reversed) {
        this.links = links;
        this.reversed = reversed;
        firstExit = new int[nodeCount + 1];
        linkAbove = new int[nodeCount];
        reached = new boolean[nodeCount];
        queue = new int[nodeCount];
        Arrays.fill(linkAbove, Tree.NONE);
        boolean[] hasIncoming = new boolean[nodeCount];
        boolean[] hasOutgoing = new boolean[nodeCount];
        for (Link link : links) {
            firstExit[tail(link)]++;
            if (!link.directed()) {
                firstExit[head(link)]++;
            } else if (link.from() != link.to()) {
                hasIncoming[head(link)] = true;
                hasOutgoing[tail(link)] = true;
            }
        }
        exits = indexExits();
        if (wantedRoot != Tree.NONE && !hasIncoming[wantedRoot]) {
            growFrom(wantedRoot);
        }
        // Roots in order of preference: sources of directed links, undirected components, then nodes on cycles.
        growFromEach(node -> hasOutgoing[node] && !hasIncoming[node]);
        growFromEach(node -> !hasIncoming[node]);
        growFromEach(node -> hasOutgoing[node]);

        classifyUnusedLinks();
    }

    private int[] indexExits() {
        for (int node = 1; node < firstExit.length; node++) {
            firstExit[node] += firstExit[node - 1];
        }
        int[] indexed = new int[firstExit[firstExit.length - 1]];
        for (int index = links.size() - 1; index >= 0; index--) {
            Link link = links.get(index);
            indexed[--firstExit[tail(link)]] = index;
            if (!link.directed()) {
                indexed[--firstExit[head(link)]] = index;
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

    private void classifyUnusedLinks() {
        for (int index = 0; index < links.size(); index++) {
            Link link = links.get(index);
            if (childOf(index) != Tree.NONE) {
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

    /** Returns the child end of a link, or {@link Tree#NONE} if the link is not in the forest. */
    int childOf(int index) {
        Link link = links.get(index);
        if (linkAbove[link.to()] == index) {
            return link.to();
        }
        return linkAbove[link.from()] == index ? link.from() : Tree.NONE;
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

    /** Returns how many links duplicate one that is in the forest. */
    int repeats() {
        return repeats;
    }
}
