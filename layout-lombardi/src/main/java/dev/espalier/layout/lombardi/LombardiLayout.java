package dev.espalier.layout.lombardi;

import com.google.auto.service.AutoService;
import dev.espalier.geometry.spokes.Fallback;
import dev.espalier.geometry.spokes.Frames;
import dev.espalier.geometry.spokes.GreedyPacker;
import dev.espalier.geometry.spokes.Hulls;
import dev.espalier.geometry.spokes.Search;
import dev.espalier.geometry.spokes.Search.Costs;
import dev.espalier.geometry.spokes.Spokes;
import dev.espalier.model.Angles;
import dev.espalier.model.Guarantee;
import dev.espalier.model.Labels;
import dev.espalier.model.Layout;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Placement;
import dev.espalier.model.Traits;
import dev.espalier.model.Tree;
import dev.espalier.model.internal.Footprints;
import dev.espalier.model.internal.SpokeNodes;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Draws a tree with circular arcs that never cross and are evenly spaced around every node, keeping the children's
 * order.
 *
 * <p>After Duncan, Eppstein, Goodrich, Kobourov and Nöllenburg, <i>Drawing Trees with Perfect Angular Resolution and
 * Polynomial Area</i>. The two-disk and heavy-path methods take linear time, and the compact method has a work budget
 * that is linear in n. As the remark after Theorem 4.4 says, the angles need not be even: every method accepts any
 * {@link Layout#ANGLES}.
 */
@AutoService(Layout.class)
public final class LombardiLayout implements Layout {
    /** How subtrees are fitted together. */
    public static final Option<Method> METHOD =
            Option.choice("method", Method.COMPACT, "How subtrees are fitted together.");

    /** The factor by which a retry changes a penalty. No single setting is best on all trees. */
    private static final double RETRY_FACTOR = 2;

    /** Creates the layout, which has no state. */
    public LombardiLayout() {}

    @Override
    public String id() {
        return "lombardi";
    }

    @Override
    public String summary() {
        return "Circular arcs, evenly spaced round every node, with the children in order.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(METHOD, ANGLES, GAP, LEVEL_GAP);
    }

    @Override
    public Set<Guarantee> guarantees(Options options) {
        Set<Guarantee> guarantees = SpokeNodes.commonGuarantees();
        guarantees.addAll(List.of(Guarantee.ORDERED, Guarantee.SINGLE_ARCS));
        guarantees.add(
                options.get(ANGLES).equals(Angles.EVEN) ? Guarantee.PERFECT_ANGLES : Guarantee.PRESCRIBED_ANGLES);
        if (options.get(POINTS)) {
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
        SpokeNodes nodes = new SpokeNodes(tree, options, options.get(ANGLES));
        Frames frames = switch (options.get(METHOD)) {
            case COMPACT -> {
                nodes.claimSpread(placement, 1, 1, "n");
                Costs costs = Footprints.allPoints(tree) ? Costs.TIGHT : Costs.GRACEFUL;
                Frames packed = GreedyPacker.pack(nodes, searches(costs), new Rules(nodes));
                nodes.remarkOnFallbacks(packed, METHOD.format(Method.TWO_DISK), placement);
                yield packed;
            }
            case TWO_DISK -> {
                nodes.claimSpread(placement, 0.5, 1, "n/2");
                Frames drawn = new Frames(nodes);
                new TwoDisks(drawn).draw(0);
                yield drawn;
            }
            case HEAVY_PATH -> {
                nodes.claimSpread(placement, 2, 4, "2·4^h·n");
                Frames drawn = new Frames(nodes);
                new ConcentricPaths(drawn).draw();
                yield drawn;
            }
        };
        nodes.place(frames, false, placement);
    }

    /** Returns the search with these costs, and three variants that small trees also try. */
    private static List<Search> searches(Costs costs) {
        return Stream.of(
                        costs,
                        costs.lengthTimes(RETRY_FACTOR),
                        costs.bendTimes(1 / RETRY_FACTOR),
                        costs.lengthTimes(1 / RETRY_FACTOR).bendTimes(1 / RETRY_FACTOR))
                .map(Search::curved)
                .toList();
    }

    /** The ways to fit subtrees together. */
    public enum Method {
        /** Greedily, by their exact shapes. A subtree that comes out too large is redrawn by {@link #TWO_DISK}. */
        COMPACT,
        /** Each node's children in two disks beside it. The spread is at most n/2. */
        TWO_DISK,
        /** Each heavy path on concentric circles, as in Theorem 4.4 of the paper. */
        HEAVY_PATH
    }

    private record Rules(SpokeNodes nodes) implements GreedyPacker.Rules {
        @Override
        public Spokes spokes(Frames frames, int node) {
            return Spokes.inOrder(nodes, node);
        }

        @Override
        public boolean shouldAbandon(Frames frames, int node) {
            return nodes.isFarTooLarge(frames, node);
        }

        @Override
        public void review(Frames frames, Hulls hulls, int head) {
            if (frames.disk(head).radius() > nodes.diameterSum(head)) {
                new TwoDisks(frames).draw(head);
                frames.mark(Fallback.PROVEN_METHOD, head + 1, nodes.subtreeEnd(head));
                hulls.encloseAgain(head);
            }
        }
    }
}
