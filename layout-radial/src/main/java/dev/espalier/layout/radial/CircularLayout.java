package dev.espalier.layout.radial;

import com.google.auto.service.AutoService;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.model.BranchLengths;
import dev.espalier.model.Guarantee;
import dev.espalier.model.Guide;
import dev.espalier.model.LabelSpot;
import dev.espalier.model.Labels;
import dev.espalier.model.Layout;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Placement;
import dev.espalier.model.Tracks;
import dev.espalier.model.Tree;
import dev.espalier.model.internal.Footprints;
import dev.espalier.model.internal.Phylogram;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * Draws a phylogeny round a circle, in linear time: leaves at equal angles, each edge an arc about the centre and a
 * spoke, and radius by branch length with a scale bar, or else leaves aligned. The leaves' labels start on one circle.
 *
 * <p>Lengths are never changed. A negative one points inward, earns a warning, and withdraws the guarantee that no
 * edges cross.
 */
@AutoService(Layout.class)
public final class CircularLayout implements Layout {
    /** Whether the radius shows branch lengths. */
    public static final Option<BranchLengths> LENGTHS =
            Option.choice("lengths", BranchLengths.AUTO, Phylogram.LENGTHS_SUMMARY);

    /** Creates the layout, which has no state. */
    public CircularLayout() {}

    @Override
    public String id() {
        return "circular";
    }

    @Override
    public String summary() {
        return "A phylogeny round a circle, in arcs and spokes: true branch lengths, or aligned leaves.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(LENGTHS, GAP, LEVEL_GAP);
    }

    @Override
    public Set<Guarantee> guarantees(Options options) {
        return EnumSet.of(Guarantee.PLANAR, Guarantee.LABELS_APART, Guarantee.ORDERED, Guarantee.EVEN_LEAVES);
    }

    @Override
    public Labels labels() {
        return Labels.OUTSIDE;
    }

    @Override
    public Tracks tracks() {
        return Tracks.RINGS;
    }

    @Override
    public void place(Tree<?> tree, Options options, Placement placement) {
        Phylogram phylogram = Phylogram.of(tree, options.get(LENGTHS), options.get(LEVEL_GAP) / 2, placement);
        if (phylogram.depth(0) > 0) {
            placement.waive(
                    Set.of(Guarantee.FAITHFUL_DEPTHS, Guarantee.EVEN_LEAVES),
                    "negative lengths lead above the root, so it is not at the centre");
        }
        double step = 2 * Math.PI / tree.leafCount();
        double stretch = phylogram.extent() == 0
                ? 1
                : Math.max(1, leastRadius(tree, step, options.get(GAP)) / phylogram.extent());
        double[] angles = Phylogram.leafRanks(tree);
        double rim = 0;
        for (int node = 0; node < tree.size(); node++) {
            angles[node] = (angles[node] + 0.5) * step - Math.PI / 2;
            Point at = Point.polar(stretch * phylogram.depth(node), angles[node]);
            placement.put(node, at.x(), at.y());
            rim = Math.max(rim, stretch * phylogram.depth(node) + Footprints.labelStart(tree, node));
        }
        placement.routeEdges(node -> {
            int parent = tree.parent(node);
            Point turn = Point.polar(stretch * phylogram.depth(parent), angles[node]);
            Curve.Builder edge = Curve.from(placement.x(parent), placement.y(parent));
            if (phylogram.depth(parent) > 0) {
                edge.arcTo(turn.x(), turn.y(), angles[node] - angles[parent]);
            }
            return edge.lineTo(placement.x(node), placement.y(node)).build();
        });
        double labelRadius = rim;
        placement.placeLabels(
                node -> tree.isLeaf(node) ? new LabelSpot(Point.polar(labelRadius, angles[node]), angles[node]) : null);
        if (phylogram.showsLengths()) {
            double outside = rim + addLeaders(tree, placement, angles, rim);
            placement.addGuide(phylogram.scaleBar(new Point(-outside, outside + options.get(GAP)), 0, stretch));
        }
    }

    /** Returns the radius at which the leaves and their labels fit side by side. */
    private static double leastRadius(Tree<?> tree, double step, double gap) {
        double widest = 0;
        for (int node = 0; node < tree.size(); node++) {
            if (tree.isLeaf(node)) {
                widest = Math.max(widest, Math.max(2 * Footprints.radius(tree, node), tree.labelHeight(node)));
            }
        }
        return (widest + gap) / (2 * Math.sin(Math.min(step, Math.PI) / 2));
    }

    /** Leads the eye from each leaf that ends short to its label. Returns the width of the longest label. */
    private static double addLeaders(Tree<?> tree, Placement placement, double[] angles, double rim) {
        double longest = 0;
        for (int node = 0; node < tree.size(); node++) {
            if (tree.isLeaf(node) && tree.labelWidth(node) > 0) {
                longest = Math.max(longest, tree.labelWidth(node));
                Point leaf = new Point(placement.x(node), placement.y(node));
                Point label = Point.polar(rim - tree.labelHeight(node) / 5, angles[node]);
                if (leaf.distanceTo(label) > tree.labelHeight(node)) {
                    placement.addGuide(
                            new Guide(Guide.Kind.LINE, Curve.segment(leaf.x(), leaf.y(), label.x(), label.y()), ""));
                }
            }
        }
        return longest;
    }
}
