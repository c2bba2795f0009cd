package com.example.balloon;

import dev.espalier.model.Guarantee;
import dev.espalier.model.Layout;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Placement;
import dev.espalier.model.Tree;
import java.util.List;
import java.util.Set;

/**
 * Draws each subtree in a disk about its root. The children's disks sit round the parent, each in a wedge of its own, and
 * leave a wedge free for the edge from above.
 */
public final class BalloonLayout implements Layout {
    /** The angle that a node's children share. */
    public static final Option<Double> FAN =
            Option.number("fan", 300, 30, 350, "The degrees that a node's children share.");

    @Override
    public String id() {
        return "balloon";
    }

    @Override
    public String summary() {
        return "Each subtree in a disk, with its children's disks round it.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(FAN, GAP);
    }

    @Override
    public Set<Guarantee> guarantees(Options options) {
        return Set.of(Guarantee.PLANAR, Guarantee.NO_OVERLAP, Guarantee.ORDERED, Guarantee.STRAIGHT_EDGES);
    }

    @Override
    public void place(Tree<?> tree, Options options, Placement placement) {
        Disks disks = new Disks(tree, options.get(GAP), Math.toRadians(options.get(FAN)));
        // Children come after their parent, so backward is bottom-up and forward is top-down.
        for (int node = tree.size() - 1; node >= 0; node--) {
            disks.arrangeChildren(node);
        }
        double[] headings = new double[tree.size()];
        for (int node = 1; node < tree.size(); node++) {
            int parent = tree.parent(node);
            headings[node] = headings[parent] + disks.turn[node];
            placement.put(
                    node,
                    placement.x(parent) + disks.distance[node] * Math.sin(headings[node]),
                    placement.y(parent) + disks.distance[node] * Math.cos(headings[node]));
        }
    }

    /** Each subtree's disk, and where it sits as seen from its parent. */
    private static final class Disks {
        final Tree<?> tree;
        final double gap;
        final double fan;

        /** Of the disk that holds the subtree. Its centre is {@link #ahead} of the node, along the edge from above. */
        final double[] radius;

        final double[] ahead;
        final double[] distance;
        final double[] turn;

        Disks(Tree<?> tree, double gap, double fan) {
            this.tree = tree;
            this.gap = gap;
            this.fan = fan;
            radius = new double[tree.size()];
            ahead = new double[tree.size()];
            distance = new double[tree.size()];
            turn = new double[tree.size()];
        }

        void arrangeChildren(int node) {
            double own = (Math.hypot(tree.width(node), tree.height(node)) + gap) / 2;
            double total = 0;
            for (int child = tree.firstChild(node); child != Tree.NONE; child = tree.nextSibling(child)) {
                total += radius[child];
            }
            double shared = node == 0 ? 2 * Math.PI : fan;
            double start = -shared / 2;
            double front = own;
            double[] centers = new double[tree.childCount(node)];
            for (int i = 0, child = node + 1; i < centers.length; i++, child = tree.nextSibling(child)) {
                double wedge = shared * radius[child] / total;
                centers[i] = Math.max(own + radius[child], radius[child] / Math.sin(Math.min(wedge, Math.PI) / 2));
                distance[child] = centers[i] - ahead[child];
                turn[child] = start + wedge / 2;
                start += wedge;
                front = Math.max(front, centers[i] * Math.cos(turn[child]) + radius[child]);
            }
            // Halfway to the front is a good centre, and keeps a chain from doubling at every node.
            ahead[node] = (front - own) / 2;
            radius[node] = ahead[node] + own;
            for (int i = 0, child = node + 1; i < centers.length; i++, child = tree.nextSibling(child)) {
                double offCenter = Math.hypot(
                        centers[i] * Math.cos(turn[child]) - ahead[node], centers[i] * Math.sin(turn[child]));
                radius[node] = Math.max(radius[node], offCenter + radius[child]);
            }
        }
    }
}
