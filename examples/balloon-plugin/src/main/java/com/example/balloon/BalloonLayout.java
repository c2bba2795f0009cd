package com.example.balloon;

import com.google.auto.service.AutoService;
import dev.espalier.model.Guarantee;
import dev.espalier.model.Layout;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Placement;
import dev.espalier.model.Traits;
import dev.espalier.model.Tree;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Draws each subtree in a disk about its root. The children's disks sit round the parent, each in a wedge of its own, and
 * leave a wedge free for the edge from above.
 */
@AutoService(Layout.class)
public final class BalloonLayout implements Layout {
    /** The angle that a node's children share. */
    public static final Option<Double> FAN =
            Option.number("fan", 300, 200, 350, "The degrees that a node's children share.");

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
    public Traits traits(Options options) {
        return Traits.of(Traits.Growth.ALL_ROUND, Traits.Root.ENCLOSED);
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
            int[] children = IntStream.iterate(tree.firstChild(node), c -> c != Tree.NONE, tree::nextSibling)
                    .toArray();
            double front = own;
            if (children.length > 0) {
                // The largest goes straight ahead. Off to one side, it would multiply the radius at every level.
                int largest = children.length / 2;
                for (int i = 0; i < children.length; i++) {
                    largest = radius[children[i]] > radius[children[largest]] ? i : largest;
                }
                double middle = Math.min(Math.PI, fan * radius[children[largest]] / sum(children, 0, children.length));
                share(children, 0, largest, -fan / 2, -middle / 2, own);
                share(children, largest, largest + 1, -middle / 2, middle / 2, own);
                share(children, largest + 1, children.length, middle / 2, fan / 2, own);
                front = distance[children[largest]] + ahead[children[largest]] + radius[children[largest]];
            }
            ahead[node] = (front - own) / 2;
            radius[node] = ahead[node] + own;
            for (int child : children) {
                double center = distance[child] + ahead[child];
                double off = Math.hypot(center * Math.cos(turn[child]) - ahead[node], center * Math.sin(turn[child]));
                radius[node] = Math.max(radius[node], off + radius[child]);
            }
        }

        /** Divides a range of directions among some children, and moves each out until its disk fits its wedge. */
        private void share(int[] children, int from, int to, double first, double last, double own) {
            double perRadius = (last - first) / sum(children, from, to);
            double start = first;
            for (int child : Arrays.copyOfRange(children, from, to)) {
                double wedge = perRadius * radius[child];
                distance[child] = Math.max(own + radius[child], radius[child] / Math.sin(wedge / 2)) - ahead[child];
                turn[child] = start + wedge / 2;
                start += wedge;
            }
        }

        private double sum(int[] children, int from, int to) {
            return Arrays.stream(children, from, to)
                    .mapToDouble(child -> radius[child])
                    .sum();
        }
    }
}
