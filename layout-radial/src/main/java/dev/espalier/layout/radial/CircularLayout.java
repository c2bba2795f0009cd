package dev.espalier.layout.radial;

import com.google.auto.service.AutoService;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.model.Attribute;
import dev.espalier.model.Axis;
import dev.espalier.model.BranchLengths;
import dev.espalier.model.Genre;
import dev.espalier.model.Guarantee;
import dev.espalier.model.Guide;
import dev.espalier.model.LabelSpot;
import dev.espalier.model.Labels;
import dev.espalier.model.Layout;
import dev.espalier.model.LeafAxis;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Placement;
import dev.espalier.model.Tracks;
import dev.espalier.model.Traits;
import dev.espalier.model.Tree;
import dev.espalier.model.internal.Footprints;
import dev.espalier.model.internal.Phylogram;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Draws a phylogeny around a circle in linear time. Leaves are at equal angles, and each edge is an arc around the
 * centre followed by a radial segment. Either the radius shows branch length, with a scale bar, or the leaves are
 * aligned. By default the leaves' labels start on one circle.
 *
 * <p>Lengths are never changed. A negative length points inward, causes a warning, and waives the guarantee that no
 * edges cross.
 */
@AutoService(Layout.class)
public final class CircularLayout implements Layout {
    /** Whether the radius shows branch lengths. */
    public static final Option<BranchLengths> LENGTHS =
            Option.choice("lengths", BranchLengths.AUTO, Phylogram.LENGTHS_SUMMARY);

    /** Whether the leaves' labels start on one circle. If not, each starts at its leaf, and they may overlap. */
    public static final Option<Boolean> ALIGNED = Option.flag("align", true, "Start the leaves' text on one circle.");

    /**
     * The angle that the leaves take, in degrees. They run clockwise from the top, but a fan of half a turn or less has its
     * middle there.
     */
    public static final Option<Double> ARC =
            Option.number("arc", 360, 1, 360, "The angle that the leaves take, in degrees; under 360 makes a fan.");

    /** In pixels: the room that the caption of a tick needs beside an axis. */
    private static final double CAPTION_ROOM = 50;

    /** In pixels: folds' triangles make the leaves' arc no longer than this. */
    private static final double LONGEST_ARC_FOR_FOLDS = 2000;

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
        return List.of(LENGTHS, AXIS, LATEST, ALIGNED, ARC, GAP, LEVEL_GAP);
    }

    @Override
    public Set<Guarantee> guarantees(Options options) {
        Set<Guarantee> guarantees = EnumSet.of(Guarantee.PLANAR, Guarantee.ORDERED, Guarantee.EVEN_LEAVES);
        if (options.get(ALIGNED)) {
            guarantees.add(Guarantee.LABELS_APART);
        }
        return guarantees;
    }

    @Override
    public Traits traits(Options options) {
        return Traits.of(Traits.Growth.ALL_ROUND, Traits.Root.ENCLOSED).withLeaves(Traits.Leaves.ON_A_CIRCLE);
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
        return Tracks.RINGS;
    }

    /** Offers itself for fitting a phylogeny to a page, since a circle has room for more leaves than a row. */
    @Override
    public Optional<Bid> bid(Tree<?> tree) {
        return tree.property(Attribute.GENRE) == Genre.PHYLOGENY
                ? Optional.of(new Bid(0, Options.DEFAULTS))
                : Optional.empty();
    }

    @Override
    public void place(Tree<?> tree, Options options, Placement placement) {
        Phylogram phylogram = Phylogram.of(tree, options.get(LENGTHS), options.get(LEVEL_GAP) / 2, placement);
        Fan fan = new Fan(options.get(ARC) / 180 * Math.PI);
        double step = fan.arc / tree.leafCount();
        if (phylogram.depth(0) > 0) {
            placement.waive(
                    Set.of(Guarantee.FAITHFUL_DEPTHS, Guarantee.EVEN_LEAVES),
                    "negative lengths lead above the root, so it is not at the centre");
        } else {
            placement.addLeafAxis(LeafAxis.circle(tree, step / 2 + fan.start(), step));
        }
        double stretch =
                phylogram.extent() == 0 ? 1 : Math.max(1, minRadius(tree, step, options.get(GAP)) / phylogram.extent());
        double[] angles = Phylogram.leafRanks(tree);
        double outerRadius = 0;
        for (int node = 0; node < tree.size(); node++) {
            angles[node] = (angles[node] + 0.5) * step + fan.start();
            Point at = Point.polar(stretch * phylogram.depth(node), angles[node]);
            placement.put(node, at.x(), at.y());
            outerRadius = Math.max(outerRadius, stretch * phylogram.tip(node) + Footprints.labelStart(tree, node));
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
        double labelRadius = outerRadius;
        boolean aligned = options.get(ALIGNED);
        placement.placeLabels(node -> {
            double radius = aligned ? labelRadius : stretch * phylogram.tip(node) + Footprints.labelStart(tree, node);
            return tree.isLeaf(node) ? new LabelSpot(Point.polar(radius, angles[node]), angles[node]) : null;
        });
        if (phylogram.showsLengths()) {
            placement.measureDepths((node, length) ->
                    Point.polar(stretch * Math.max(0, phylogram.beyond(node, length)), angles[node]));
            if (aligned) {
                addLeaders(tree, placement, angles, outerRadius);
            }
        }
        double outside = outerRadius
                + IntStream.range(0, tree.size())
                        .filter(tree::isLeaf)
                        .mapToDouble(tree::labelWidth)
                        .max()
                        .orElseThrow();
        addScale(phylogram, fan, stretch, outside, options, placement);
    }

    /**
     * Adds the scale bar or axis. An axis runs along the last side of a fan if the opening has room for its captions, and
     * else lies below the circle. Each tick gets a ring.
     */
    private static void addScale(
            Phylogram phylogram, Fan fan, double stretch, double outside, Options options, Placement placement) {
        Axis axis = phylogram.axis(options, placement);
        double margin = options.get(GAP) + options.get(LEVEL_GAP) / 3;
        if (axis == Axis.BAR) {
            Point start = fan.arc <= Math.PI ? new Point(0, margin) : new Point(-outside, outside + options.get(GAP));
            placement.addGuide(phylogram.scaleBar(start, 0, stretch));
        } else if (axis != Axis.NONE) {
            double side = fan.start() + fan.arc;
            double firstCaption = fan.radiusWithRoom(CAPTION_ROOM) / stretch;
            double[] depths = firstCaption <= phylogram.extent() / 2
                    ? phylogram.addAxis(
                            options,
                            at -> Point.polar(stretch * at, side),
                            Point.polar(margin / 4, side + Math.PI / 2),
                            firstCaption,
                            placement)
                    : phylogram.addAxis(
                            options,
                            at -> new Point(stretch * at, outside + margin),
                            new Point(0, margin / 4),
                            0,
                            placement);
            for (double depth : depths) {
                if (depth > 0) {
                    placement.addGuide(new Guide(Guide.Kind.LINE, fan.ring(stretch * depth), ""));
                }
            }
        }
    }

    /** Returns the smallest radius at which the leaves and their labels fit side by side. */
    private static double minRadius(Tree<?> tree, double step, double gap) {
        double widest = 0;
        double widestFold = LONGEST_ARC_FOR_FOLDS / tree.leafCount();
        for (int node = 0; node < tree.size(); node++) {
            if (tree.isLeaf(node)) {
                widest = Math.max(widest, Math.max(2 * Footprints.radius(tree, node), tree.labelHeight(node)));
                widest = Math.max(widest, Math.min(Footprints.breadth(tree, node), widestFold));
            }
        }
        return (widest + gap) / (2 * Math.sin(Math.min(step, Math.PI) / 2));
    }

    /** Adds a leader line from each leaf to its label, where the two are far apart. */
    private static void addLeaders(Tree<?> tree, Placement placement, double[] angles, double outerRadius) {

        for (int node = 0; node < tree.size(); node++) {
            if (tree.isLeaf(node) && tree.labelWidth(node) > 0) {

                Point leaf = new Point(placement.x(node), placement.y(node));
                Point label = Point.polar(outerRadius - tree.labelHeight(node) / 5, angles[node]);
                if (leaf.distanceTo(label) > tree.labelHeight(node)) {
                    placement.addGuide(
                            new Guide(Guide.Kind.LINE, Curve.segment(leaf.x(), leaf.y(), label.x(), label.y()), ""));
                }
            }
        }
    }

    /** The sector that the leaves take, by its angle in radians. */
    private record Fan(double arc) {
        double start() {
            return -Math.PI / 2 - (arc <= Math.PI ? arc / 2 : 0);
        }

        /** Returns the radius from which the opening has some room beside the last side. */
        double radiusWithRoom(double room) {
            double opening = 2 * Math.PI - arc;
            return opening >= Math.PI ? 0 : room * Math.max(1 / 3.0, 1 / Math.tan(opening));
        }

        Curve ring(double radius) {
            if (arc >= 2 * Math.PI) {
                return Curve.circle(0, 0, radius);
            }
            Point from = Point.polar(radius, start());
            Point middle = Point.polar(radius, start() + arc / 2);
            Point to = Point.polar(radius, start() + arc);
            return Curve.from(from.x(), from.y())
                    .arcTo(middle.x(), middle.y(), arc / 2)
                    .arcTo(to.x(), to.y(), arc / 2)
                    .build();
        }
    }
}
