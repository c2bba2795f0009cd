package dev.espalier.layout.perfectangle;

import com.google.auto.service.AutoService;
import dev.espalier.geometry.spokes.Frames;
import dev.espalier.geometry.spokes.GreedyPacker;
import dev.espalier.geometry.spokes.Hulls;
import dev.espalier.geometry.spokes.Search;
import dev.espalier.geometry.spokes.Search.Costs;
import dev.espalier.geometry.spokes.Spokes;
import dev.espalier.model.ChildOrder;
import dev.espalier.model.Guarantee;
import dev.espalier.model.InputException;
import dev.espalier.model.Labels;
import dev.espalier.model.Layout;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Placement;
import dev.espalier.model.Traits;
import dev.espalier.model.Tree;
import dev.espalier.model.internal.SpokeNodes;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;

/**
 * Draws a tree with straight edges that never cross and are evenly spaced around every node.
 *
 * <p>After Duncan, Eppstein, Goodrich, Kobourov and Nöllenburg, <i>Drawing Trees with Perfect Angular Resolution and
 * Polynomial Area</i>. If children are reordered the spread is polynomial; in their given order it can be exponential.
 * The heavy-path and annuli methods take n log n time, and the compact method has a work budget that is linear in n.
 */
@AutoService(Layout.class)
public final class PerfectAngleLayout implements Layout {
    /** How subtrees are fitted together. */
    public static final Option<Method> METHOD =
            Option.choice("method", Method.COMPACT, "How subtrees are fitted together.");

    /** Whether children may be reordered. Keeping their order can need more precision than doubles have. */
    public static final Option<ChildOrder> ORDER = Option.choice(
            "order",
            ChildOrder.FREE,
            "Reorder children, or keep their order at a cost in area that can be exponential.");

    /** For {@link Method#ANNULI}: how many of the three refinements in the paper's Appendix A to apply, in order. */
    public static final Option<Integer> REFINEMENTS = Option.integer(
            "refinements", 3, 0, 3, "With method=annuli, how many of the paper's three refinements to make.");

    /** Two retries raise and lower the penalty for edge length. No single setting is best on all trees. */
    private static final double HIGH_LENGTH_PENALTY = 3;

    private static final double LOW_LENGTH_PENALTY = 0.3;

    /** Beyond this radius, in node diameters, rounding would change an angle by a millionth of a radian. */
    private static final double MAX_ORDERED_RADIUS = 5e8;

    /** Creates the layout, which has no state. */
    public PerfectAngleLayout() {}

    @Override
    public String id() {
        return "perfect-angle";
    }

    @Override
    public String summary() {
        return "Straight edges, evenly spaced round every node.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(METHOD, ORDER, REFINEMENTS, GAP, LEVEL_GAP);
    }

    @Override
    public Set<Guarantee> guarantees(Options options) {
        Set<Guarantee> guarantees = SpokeNodes.commonGuarantees();
        guarantees.addAll(List.of(Guarantee.STRAIGHT_EDGES, Guarantee.PERFECT_ANGLES));
        if (options.get(ORDER) == ChildOrder.KEEP) {
            guarantees.add(Guarantee.ORDERED);
        } else if (options.get(POINTS)) {
            guarantees.add(Guarantee.BOUNDED_SPREAD);
        }
        return guarantees;
    }

    @Override
    public Traits traits(Options options) {
        return Traits.of(Traits.Growth.ALL_ROUND, Traits.Root.ENCLOSED);
    }

    @Override
    public Labels labels() {
        return Labels.OUTSIDE;
    }

    @Override
    public void place(Tree<?> tree, Options options, Placement placement) {
        SpokeNodes nodes = new SpokeNodes(tree, options);
        Method method = options.get(METHOD);
        if (options.isSet(REFINEMENTS) && method != Method.ANNULI) {
            placement.warn("refinements applies only to method=annuli");
        }
        if (options.get(ORDER) == ChildOrder.FREE) {
            nodes.place(reordered(nodes, method, options.get(REFINEMENTS), placement), true, placement);
        } else if (method == Method.COMPACT) {
            Frames frames =
                    GreedyPacker.pack(nodes, List.of(Search.straight(Costs.TIGHT)), new OrderKeepingRules(tree));
            nodes.remarkOnFallbacks(frames, METHOD.format(Method.HEAVY_PATH), placement);
            nodes.place(frames, true, placement);
        } else {
            throw new InputException("method=" + METHOD.format(method)
                    + " has to reorder children; use method=compact, or the lombardi layout");
        }
    }

    private static Frames reordered(SpokeNodes nodes, Method method, int refinements, Placement placement) {
        if (method != Method.COMPACT) {
            nodes.claimSpread(placement, 2, 8, "2·8^h·n");
            return method == Method.ANNULI ? Annuli.draw(nodes, refinements) : HeavyPathRings.draw(nodes);
        }
        nodes.claimSpread(placement, 1, 8, "8^h·n");
        List<Search> searches = DoubleStream.of(1, HIGH_LENGTH_PENALTY, LOW_LENGTH_PENALTY)
                .mapToObj(factor -> Search.mirroring(Costs.TIGHT.lengthTimes(factor)))
                .toList();
        Frames frames = GreedyPacker.pack(nodes, searches, new ReorderingRules(nodes));
        nodes.remarkOnFallbacks(frames, METHOD.format(Method.HEAVY_PATH), placement);
        return frames;
    }

    /** The ways to fit subtrees together. */
    public enum Method {
        /** Greedily, by their exact shapes. A heavy path that comes out too large is redrawn by {@link #HEAVY_PATH}. */
        COMPACT,
        /** A ring for each light child, and rings around each heavy path's leaf: our own proven construction. */
        HEAVY_PATH,
        /** The paper's construction (Theorem 2.4): light children in an inner disk and an outer annulus. */
        ANNULI
    }

    private record ReorderingRules(SpokeNodes nodes) implements GreedyPacker.Rules {
        @Override
        public Spokes spokes(Frames frames, int node) {
            return Spokes.spreadOut(frames, node).sortedBySize();
        }

        @Override
        public boolean shouldAbandon(Frames frames, int node) {
            return nodes.isFarTooLarge(frames, node);
        }

        @Override
        public void review(Frames frames, Hulls hulls, int head) {
            if (frames.disk(head).radius() > nodes.diameterSum(head)) {
                HeavyPathRings.redrawIfSmaller(frames, hulls, head);
            }
        }
    }

    private record OrderKeepingRules(Tree<?> tree) implements GreedyPacker.Rules {
        @Override
        public Spokes spokes(Frames frames, int node) {
            return Spokes.inOrder(frames.tree(), node);
        }

        /** No construction keeps the order within a size bound, so there is no fallback, and this throws instead. */
        @Override
        public boolean shouldAbandon(Frames frames, int node) {
            if (frames.disk(node).radius()
                    > MAX_ORDERED_RADIUS * 2 * frames.tree().radius(node)) {
                throw new InputException(
                        "in this order the subtree of " + tree.describe(node) + " needs more room than the"
                                + " numbers can hold; use the lombardi layout, which keeps the order with arcs, or order=free");
            }
            return false;
        }

        @Override
        public void review(Frames frames, Hulls hulls, int head) {}
    }
}
