package dev.espalier.layout.layered;

import com.google.auto.service.AutoService;
import com.google.common.primitives.Doubles;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.model.Axis;
import dev.espalier.model.BranchLengths;
import dev.espalier.model.Gaps;
import dev.espalier.model.Guarantee;
import dev.espalier.model.Guide;
import dev.espalier.model.LabelSpot;
import dev.espalier.model.Labels;
import dev.espalier.model.Layout;
import dev.espalier.model.LeafAxis;
import dev.espalier.model.MindMapHalf;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Placement;
import dev.espalier.model.Tracks;
import dev.espalier.model.Traits;
import dev.espalier.model.Tree;
import dev.espalier.model.internal.EffectiveGaps;
import dev.espalier.model.internal.Footprints;
import dev.espalier.model.internal.Phylogram;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Draws a rectangular phylogeny or a dendrogram in linear time. Edges have right angles, and leaves are evenly spaced
 * unless there is a {@linkplain #COUSIN_GAP gap between cousins} or the tree has {@linkplain Gaps gaps of its own}.
 * Either depth shows branch length, with a scale bar, or the leaves are aligned.
 *
 * <p>Lengths are never changed. A length of 0 puts a node on the line that joins its parent's children. A negative
 * length points backward, causes a warning, and waives the guarantee that no edges cross.
 */
@AutoService(Layout.class)
public final class DendrogramLayout implements Layout {
    /** Whether depth shows branch lengths. */
    public static final Option<BranchLengths> LENGTHS =
            Option.choice("lengths", BranchLengths.AUTO, Phylogram.LENGTHS_SUMMARY);

    /** Where a parent stands over its children. */
    public static final Option<Fork> FORK =
            Option.choice("fork", Fork.MIDDLE, "Where a parent stands over its children.");

    private static final int MIN_CLADOGRAM_LEAVES = 8;

    /** Creates the layout, which has no state. */
    public DendrogramLayout() {}

    @Override
    public String id() {
        return "dendrogram";
    }

    @Override
    public String summary() {
        return "A phylogeny with right-angled edges: true branch lengths, or aligned leaves.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(LENGTHS, AXIS, LATEST, ALIGN, FORK, GAP, COUSIN_GAP, LEVEL_GAP);
    }

    @Override
    public Set<Guarantee> guarantees(Options options) {
        Set<Guarantee> guarantees =
                EnumSet.of(Guarantee.PLANAR, Guarantee.LABELS_APART, Guarantee.ORDERED, Guarantee.DOWNWARD);
        if (!options.isSet(COUSIN_GAP)) {
            guarantees.add(Guarantee.EVEN_LEAVES);
        }
        return guarantees;
    }

    @Override
    public Traits traits(Options options) {
        return Traits.of(Traits.Growth.ONE_WAY, Traits.Root.ON_TOP).withLeaves(Traits.Leaves.ON_A_LINE);
    }

    @Override
    public Labels labels() {
        return Labels.OUTSIDE;
    }

    /** @deprecated Use {@link #traits}. */
    @Deprecated(since = "0.3.0")
    @SuppressWarnings("InlineMeSuggester") // callers should move to traits, not to a constant
    @Override
    public Tracks tracks() {
        return Tracks.COLUMNS;
    }

    /** Bids for a tree with lengths, and for one whose names are nearly all on its leaves. */
    @Override
    public Optional<Bid> bid(Tree<?> tree) {
        int namedLeaves = 0;
        int namedInnerNodes = 0;
        for (int node = 0; node < tree.size(); node++) {
            if (tree.hasSize(node)) {
                return Optional.empty();
            }
            if (!tree.label(node).isEmpty()) {
                namedLeaves += tree.isLeaf(node) ? 1 : 0;
                namedInnerNodes += tree.isLeaf(node) ? 0 : 1;
            }
        }
        boolean cladogram = namedLeaves >= MIN_CLADOGRAM_LEAVES && 2 * namedInnerNodes < tree.size() - tree.leafCount();
        return tree.hasLengths() || cladogram ? Optional.of(new Bid(2, Options.DEFAULTS)) : Optional.empty();
    }

    @Override
    public void place(Tree<?> tree, Options options, Placement placement) {
        Phylogram phylogram = Phylogram.of(tree, options.get(LENGTHS), options.get(LEVEL_GAP), true, placement);
        if (phylogram.showsLengths() && tree.has(Gaps.ABOVE)) {
            placement.warn(
                    "the tree's own gaps between levels do not apply, as depth shows branch lengths; give `dendrogram.lengths=none`");
        }
        MindMapHalf half = phylogram.showsLengths() ? tree.property(MindMapHalf.KEY) : null;
        double widest = widest(half == null ? tree : half.whole());
        double pitch = widest + options.get(GAP);
        double[] ranks = ranks(tree, widest, options);
        double lastRank = half == null ? ranks[tree.size() - 1] : ranks[0] + ranksBeyondRoot(half, widest, options);
        lastRank += overhang(tree, tree.size() - 1, widest) / pitch;
        for (int node = 0; node < tree.size(); node++) {
            placement.put(node, ranks[node] * pitch, phylogram.depth(node));
        }
        placement.routeEdges(node -> Curve.from(placement.x(tree.parent(node)), placement.y(tree.parent(node)))
                .lineTo(placement.x(node), placement.y(tree.parent(node)))
                .lineTo(placement.x(node), placement.y(node))
                .build());
        placement.addLeafAxis(LeafAxis.line(tree));
        if (!Footprints.allPoints(tree)) {
            placeLabels(tree, phylogram, options.get(ALIGN), placement);
        }
        if (phylogram.showsLengths()) {
            placement.measureDepths((node, length) -> new Point(placement.x(node), phylogram.beyond(node, length)));
        } else {
            placement.promise(Guarantee.NO_OVERLAP);
        }
        Axis axis = phylogram.axis(options, placement);
        if (axis == Axis.BAR) {
            placement.addGuide(phylogram.scaleBar(
                    new Point((lastRank + 2) * pitch, half == null ? 0 : phylogram.depth(0)), Math.PI / 2, 1));
        } else if (axis != Axis.NONE) {
            double margin = Math.max(pitch, options.get(LEVEL_GAP) / 3);
            double x = lastRank * pitch + margin;
            for (double y :
                    phylogram.addAxis(options, depth -> new Point(x, depth), new Point(margin / 4, 0), 0, placement)) {
                placement.addGuide(new Guide(Guide.Kind.LINE, Curve.segment(-margin / 2, y, x, y), ""));
            }
        }
    }

    private static double widest(Tree<?> tree) {
        double widest = 0;
        for (int node = 0; node < tree.size(); node++) {
            widest = Math.max(widest, Math.max(tree.width(node), tree.isLeaf(node) ? tree.labelHeight(node) : 0));
        }
        return widest;
    }

    /** Returns how far a fold's triangle reaches beyond the room that every leaf has, on each side. */
    private static double overhang(Tree<?> tree, int leaf, double widest) {
        return Math.max(0, Footprints.breadth(tree, leaf) - widest) / 2;
    }

    /** Returns each node's position across the tree, in units of the step between leaves that have the usual gap. */
    private static double[] ranks(Tree<?> tree, double widest, Options options) {
        EffectiveGaps gaps = new EffectiveGaps(tree, options);
        double pitch = widest + options.get(GAP);
        Fork fork = options.get(FORK);
        double[] ranks = new double[tree.size()];
        int previous = Tree.NONE;
        boolean hasBroadLeaves = tree.has(Gaps.BREADTH);
        for (int node = 0; node < tree.size(); node++) {
            if (tree.isLeaf(node)) {
                if (previous != Tree.NONE) {
                    double extra = hasBroadLeaves ? overhang(tree, previous, widest) + overhang(tree, node, widest) : 0;
                    ranks[node] = ranks[previous] + (widest + extra + gaps.between(previous, node)) / pitch;
                }
                previous = node;
            }
        }
        for (int node = tree.size() - 1; node >= 0; node--) {
            if (!tree.isLeaf(node)) {
                ranks[node] = rankOver(tree, ranks, node + 1, tree.subtreeEnd(node), fork);
            }
        }
        return ranks;
    }

    /** Returns the position of a parent over the siblings whose subtrees fill a range of nodes. */
    private static double rankOver(Tree<?> tree, double[] ranks, int from, int to, Fork fork) {
        double sum = 0;
        int count = 0;
        int last = from;
        for (int child = from; child < to; child = tree.subtreeEnd(child)) {
            sum += ranks[child];
            count++;
            last = child;
        }
        return fork == Fork.MEAN ? sum / count : (ranks[from] + ranks[last]) / 2;
    }

    /** Returns how far the leaves of either half reach beside the root, so that one axis can pass them all. */
    private static double ranksBeyondRoot(MindMapHalf half, double widest, Options options) {
        Tree<?> whole = half.whole();
        double[] ranks = ranks(whole, widest, options);
        Fork fork = options.get(FORK);
        return Math.max(
                ranks[half.split() - 1] - rankOver(whole, ranks, 1, half.split(), fork),
                ranks[whole.size() - 1] - rankOver(whole, ranks, half.split(), whole.size(), fork));
    }

    /**
     * A leaf's label continues down its column, starting below the boxes of the leaf and its ancestors. The root's
     * label goes up from above all boxes. The renderer places the labels of other inner nodes.
     */
    private static void placeLabels(Tree<?> tree, Phylogram phylogram, boolean aligned, Placement placement) {
        double[] starts = new double[tree.size()];
        double top = 0;
        for (int node = 0; node < tree.size(); node++) {
            double own = phylogram.tip(node) + Footprints.labelStart(tree, node);
            top = Math.min(top, placement.y(node) - Footprints.labelStart(tree, node));
            starts[node] = node == 0 ? own : Math.max(own, starts[tree.parent(node)]);
        }
        double alignedStart = Doubles.max(starts);
        for (int node = 0; aligned && node < tree.size(); node++) {
            if (tree.isLeaf(node)
                    && tree.labelWidth(node) > 0
                    && alignedStart - starts[node] > tree.labelHeight(node) / 2) {
                double x = placement.x(node);
                placement.addGuide(new Guide(
                        Guide.Kind.LINE,
                        Curve.segment(x, starts[node], x, alignedStart - tree.labelHeight(node) / 5),
                        ""));
            }
            starts[node] = alignedStart;
        }
        LabelSpot ofRoot = new LabelSpot(new Point(placement.x(0), top), -Math.PI / 2);
        placement.placeLabels(node -> tree.isLeaf(node)
                ? new LabelSpot(new Point(placement.x(node), starts[node]), Math.PI / 2)
                : node == 0 ? ofRoot : null);
    }

    /** Where a parent stands over its children. The two differ only for three or more. */
    public enum Fork {
        /** Midway between the first and the last. */
        MIDDLE,
        /** At the mean of them all, as in d3's {@code cluster()}. */
        MEAN
    }
}
