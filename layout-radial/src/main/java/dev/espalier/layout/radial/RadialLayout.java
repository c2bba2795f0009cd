package dev.espalier.layout.radial;

import com.google.auto.service.AutoService;
import com.google.common.base.Splitter;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.model.Guarantee;
import dev.espalier.model.Guide;
import dev.espalier.model.LabelSpot;
import dev.espalier.model.Labels;
import dev.espalier.model.Layout;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Placement;
import dev.espalier.model.Tree;
import dev.espalier.model.internal.Footprints;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Draws the nodes of each depth on a circle about the root, with straight edges that never cross, in linear time.
 *
 * <p>This is Eades's method (<i>Drawing Free Trees</i>). Each node has a wedge, which its children share. The wedge is
 * first clipped to where the node's tangent meets the next circle, so that no edge dips back inside its parent's
 * circle. Unless radii are given, circles grow until every box and label fits its own wedge.
 */
@AutoService(Layout.class)
public final class RadialLayout implements Layout {
    /** The radii of the circles, increasing; past the last they go on in its step. Empty means as the nodes need. */
    public static final Option<List<Double>> RADII = Option.custom(
            "radii",
            List.of(),
            "auto, or increasing positive numbers such as 100,180,240",
            RadialLayout::parseRadii,
            radii -> radii.isEmpty()
                    ? "auto"
                    : radii.stream().map(String::valueOf).collect(Collectors.joining(",")),
            "The radius of each circle; by default as the nodes need.");

    /** Whether to draw the circles. */
    public static final Option<Boolean> GUIDES = Option.flag("guides", "Draw the circles, faintly.");

    /** Creates the layout, which has no state. */
    public RadialLayout() {}

    private static @Nullable List<Double> parseRadii(String text) {
        if (text.equals("auto")) {
            return List.of();
        }
        List<Double> radii =
                Splitter.on(',').splitToStream(text).map(Double::valueOf).toList();
        boolean increasing =
                IntStream.range(0, radii.size()).allMatch(i -> radii.get(i) > (i == 0 ? 0 : radii.get(i - 1)));
        return increasing && radii.get(radii.size() - 1) <= 1e12 ? radii : null;
    }

    @Override
    public String id() {
        return "radial";
    }

    @Override
    public String summary() {
        return "The root in the middle and each depth on a circle, with straight edges that never cross.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(RADII, GUIDES, GAP, LEVEL_GAP);
    }

    @Override
    public Set<Guarantee> guarantees(Options options) {
        Set<Guarantee> guarantees =
                EnumSet.of(Guarantee.PLANAR, Guarantee.ORDERED, Guarantee.STRAIGHT_EDGES, Guarantee.RINGS);
        if (options.get(RADII).isEmpty()) {
            guarantees.addAll(List.of(Guarantee.NO_OVERLAP, Guarantee.LABELS_APART));
        }
        return guarantees;
    }

    @Override
    public Labels labels() {
        return Labels.OUTSIDE;
    }

    @Override
    public void place(Tree<?> tree, Options options, Placement placement) {
        Needs needs = new Needs(tree, options.get(GAP), options.get(LEVEL_GAP));
        Wedges wedges = new Wedges(tree, needs, options.get(RADII));
        for (int node = 1; node < tree.size(); node++) {
            double radius = wedges.radius(tree.depth(node));
            placement.put(node, radius * Math.cos(wedges.angle(node)), radius * Math.sin(wedges.angle(node)));
        }
        placement.placeLabels(node -> label(tree, wedges, node));
        for (int depth = 1; options.get(GUIDES) && depth <= tree.maxDepth(); depth++) {
            placement.addGuide(new Guide(Guide.Kind.LINE, Curve.circle(0, 0, wedges.radius(depth)), ""));
        }
    }

    /** A leaf's label goes outward. A fork's goes inward, and steps aside from its edge if its wedge has room. */
    private static LabelSpot label(Tree<?> tree, Wedges wedges, int node) {
        double start = Footprints.labelStart(tree, node);
        if (node == 0) {
            double angle = widestGapAtRoot(tree, wedges);
            return new LabelSpot(Point.polar(start, angle), angle);
        }
        double angle = wedges.angle(node);
        double radius = wedges.radius(tree.depth(node));
        if (tree.isLeaf(node)) {
            return new LabelSpot(Point.polar(radius + start, angle), angle);
        }
        double height = tree.labelHeight(node);
        double room =
                (radius - start - tree.labelWidth(node)) * Math.sin(Math.min(wedges.halfWidth(node), Math.PI / 2));
        double aside = Math.max(0, Math.min(height / 2, room - height / 2));
        int parent = tree.parent(node);
        boolean edgeComesFromBefore = parent == 0 ? Math.cos(angle) < 0 : wedges.angle(parent) <= angle;
        return new LabelSpot(
                Point.polar(radius - start, angle).toward(angle + Math.PI / 2, edgeComesFromBefore ? aside : -aside),
                angle + Math.PI);
    }

    private static double widestGapAtRoot(Tree<?> tree, Wedges wedges) {
        double widest = 0;
        double middle = 0;
        for (int child = tree.firstChild(0); child != Tree.NONE; child = tree.nextSibling(child)) {
            int next = tree.nextSibling(child);
            double gap = (next == Tree.NONE ? wedges.angle(1) + 2 * Math.PI : wedges.angle(next)) - wedges.angle(child);
            if (gap > widest) {
                widest = gap;
                middle = wedges.angle(child) + gap / 2;
            }
        }
        return middle;
    }
}
