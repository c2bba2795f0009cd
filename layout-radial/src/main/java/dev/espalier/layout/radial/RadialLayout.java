package dev.espalier.layout.radial;

import com.google.auto.service.AutoService;
import com.google.common.base.Splitter;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.model.Attribute;
import dev.espalier.model.Guarantee;
import dev.espalier.model.Guide;
import dev.espalier.model.LabelSpot;
import dev.espalier.model.Labels;
import dev.espalier.model.Layout;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Placement;
import dev.espalier.model.Traits;
import dev.espalier.model.Tree;
import dev.espalier.model.internal.Footprints;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Draws the nodes of each depth on a circle around the root, with edges that never cross, in linear time.
 *
 * <p>The default method is Eades's (<i>Drawing Free Trees</i>), with straight edges. Each node has a wedge, which its
 * children share. The wedge is first clipped to where the node's tangent meets the next circle, so that no edge
 * re-enters its parent's circle. The other method wraps the tidy tree around the root, and is far more compact. Unless
 * radii are given, the circles grow until every box and label has room.
 */
@AutoService(Layout.class)
public final class RadialLayout implements Layout {
    /** How the nodes share their circles. */
    public static final Option<Method> METHOD = Option.choice(
            "method", Method.WEDGES, "Straight edges in wedges, or a compact tidy tree with curved ones.");

    /** The circles' radii, increasing; further circles repeat the last step. Empty means chosen to fit the nodes. */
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

    /** The wedge method warns if its radius exceeds both this many level gaps and twice what the leaves need. */
    private static final double WARNING_RADIUS_IN_LEVEL_GAPS = 80;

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
        return "The root in the middle and each depth on a circle, with edges that never cross.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(METHOD, RADII, GUIDES, GAP, LEVEL_GAP);
    }

    @Override
    public Set<Guarantee> guarantees(Options options) {
        Set<Guarantee> guarantees = EnumSet.of(Guarantee.PLANAR, Guarantee.ORDERED, Guarantee.RINGS);
        if (options.get(METHOD) == Method.WEDGES) {
            guarantees.add(Guarantee.STRAIGHT_EDGES);
        }
        if (options.get(RADII).isEmpty()) {
            guarantees.addAll(List.of(Guarantee.NO_OVERLAP, Guarantee.LABELS_APART));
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

    /** Offers itself for fitting a plain tree to a page. */
    @Override
    public Optional<Bid> bid(Tree<?> tree) {
        boolean plain = tree.property(Attribute.GENRE) == null
                && !tree.hasSize(0)
                && Stream.of(Attribute.SIDE, Attribute.DIRECTION, Attribute.EDGE_LABEL, Attribute.SHAPE)
                        .noneMatch(tree::has);
        return plain ? Optional.of(new Bid(0, Options.of(METHOD, Method.TIDY))) : Optional.empty();
    }

    @Override
    public List<Options> variants(Tree<?> tree) {
        return List.of(Options.of(METHOD, Method.WEDGES), Options.of(METHOD, Method.TIDY));
    }

    @Override
    public void place(Tree<?> tree, Options options, Placement placement) {
        RingSpacing spacing = new RingSpacing(tree, options.get(GAP), options.get(LEVEL_GAP));
        PolarPositions positions;
        if (options.get(METHOD) == Method.TIDY) {
            PolarTidy tidy = new PolarTidy(tree, spacing, options.get(RADII));
            placement.routeEdges(tidy::edge);
            positions = tidy;
        } else {
            positions = new Wedges(tree, spacing, options.get(RADII));
            double radius = positions.radius(tree.maxDepth());
            if (!spacing.allPoints
                    && options.get(RADII).isEmpty()
                    && radius > WARNING_RADIUS_IN_LEVEL_GAPS * options.get(LEVEL_GAP)
                    && radius > 2 * spacing.estimatedRadius()) {
                placement.warn("straight edges make this tree vast; method=tidy curves them, and takes far less room");
            }
        }
        for (int node = 1; node < tree.size(); node++) {
            double radius = positions.radius(tree.depth(node));
            placement.put(node, radius * Math.cos(positions.angle(node)), radius * Math.sin(positions.angle(node)));
        }
        placement.placeLabels(node -> label(tree, positions, node));
        for (int depth = 1; options.get(GUIDES) && depth <= tree.maxDepth(); depth++) {
            placement.addGuide(new Guide(Guide.Kind.LINE, Curve.circle(0, 0, positions.radius(depth)), ""));
        }
    }

    /** A leaf's label points outward. An inner node's points inward, and moves off its edge if its wedge has room. */
    private static LabelSpot label(Tree<?> tree, PolarPositions positions, int node) {
        double start = Footprints.labelStart(tree, node);
        if (node == 0) {
            double angle = widestGapAtRoot(tree, positions);
            return new LabelSpot(Point.polar(start, angle), angle);
        }
        double angle = positions.angle(node);
        double radius = positions.radius(tree.depth(node));
        if (tree.isLeaf(node)) {
            return new LabelSpot(Point.polar(radius + start, angle), angle);
        }
        double height = tree.labelHeight(node);
        double room =
                (radius - start - tree.labelWidth(node)) * Math.sin(Math.min(positions.halfWidth(node), Math.PI / 2));
        double aside = Math.max(0, Math.min(height / 2, room - height / 2));
        int parent = tree.parent(node);
        boolean edgeComesFromBefore = parent == 0 ? Math.cos(angle) < 0 : positions.angle(parent) <= angle;
        return new LabelSpot(
                Point.polar(radius - start, angle).toward(angle + Math.PI / 2, edgeComesFromBefore ? aside : -aside),
                angle + Math.PI);
    }

    private static double widestGapAtRoot(Tree<?> tree, PolarPositions positions) {
        double widest = 0;
        double middle = 0;
        for (int child = tree.firstChild(0); child != Tree.NONE; child = tree.nextSibling(child)) {
            int next = tree.nextSibling(child);
            double gap = (next == Tree.NONE ? positions.angle(1) + 2 * Math.PI : positions.angle(next))
                    - positions.angle(child);
            if (gap > widest) {
                widest = gap;
                middle = positions.angle(child) + gap / 2;
            }
        }
        return middle;
    }

    /** The ways to share the circles. */
    public enum Method {
        /** Each subtree in a wedge of its own, with straight edges. */
        WEDGES,
        /** Subtrees as close as their contours allow, with curved edges. */
        TIDY
    }
}
