package dev.espalier.layout.convexfaces;

import com.google.auto.service.AutoService;
import dev.espalier.geometry.Bounds;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.model.Attribute;
import dev.espalier.model.ChildOrder;
import dev.espalier.model.Guarantee;
import dev.espalier.model.Guide;
import dev.espalier.model.InputException;
import dev.espalier.model.LabelSpot;
import dev.espalier.model.Labels;
import dev.espalier.model.Layout;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Placement;
import dev.espalier.model.Traits;
import dev.espalier.model.Tree;
import dev.espalier.model.internal.Footprints;
import dev.espalier.model.internal.Phylogram;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Draws a tree in linear time so that every face is convex when the leaves' edges are extended to infinity, and the
 * smallest angle is as large as such a drawing allows. {@link Layout#HEADING} rotates the drawing.
 *
 * <p>After Carlson and Eppstein, <i>Trees with Convex Faces and Optimal Angles</i>. Slopes are chosen first and lengths
 * second, and no choice of lengths can make edges cross. {@link Slopes} offers the two steps separately.
 */
@AutoService(Layout.class)
public final class ConvexLayout implements Layout {
    /** Whether children may be reordered for a larger smallest angle. */
    public static final Option<ChildOrder> ORDER =
            Option.choice("order", ChildOrder.KEEP, "Keep the children's order, or take the one with the best angles.");

    /** How long the edges are. */
    public static final Option<Lengths> LENGTHS = Option.choice("lengths", Lengths.AUTO, "How long the edges are.");

    /** The id or label of the node from which depth and size are counted, for the lengths that depend on them. */
    public static final Option<String> CENTER = Option.text(
            "center",
            "The id or label of the centre of radial, inverse-depth and sqrt-size lengths; by default the root.");

    /** The range of the edges' directions, in degrees: 360, or at most 180. */
    public static final Option<Double> ARC = Option.custom(
            "arc",
            360.0,
            "360, or degrees from 1 to 180",
            text -> Optional.of(Double.valueOf(text))
                    .filter(arc -> arc == 360 || (arc >= 1 && arc <= 180))
                    .orElse(null),
            arc -> arc % 1 == 0 ? String.valueOf(arc.intValue()) : arc.toString(),
            "The range of the edges' directions: 180 for a downward drawing, 90 for a quadrant.");

    /** Whether the first and last paths lie on one line. Needs an arc of 180 and the children's order kept. */
    public static final Option<Boolean> FLAT_TOP =
            Option.flag("flat-top", "With arc=180, put the first and last paths on one line.");

    /** Whether to extend the leaves' edges to a border and tint the faces. */
    public static final Option<Boolean> RAYS =
            Option.flag("rays", "Carry the leaves' rays on to a border, and tint the faces.");

    private final @Nullable Slopes<?> givenSlopes;
    private final double[] givenLengths;

    /** Creates the layout, which has no state. */
    public ConvexLayout() {
        this(null, new double[0]);
    }

    ConvexLayout(@Nullable Slopes<?> slopes, double[] lengths) {
        givenSlopes = slopes;
        givenLengths = lengths;
    }

    @Override
    public String id() {
        return "convex";
    }

    @Override
    public String summary() {
        return "Straight edges with convex faces and the best possible angles; no lengths can make them cross.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(ORDER, LENGTHS, CENTER, ARC, HEADING, FLAT_TOP, RAYS, GAP, LEVEL_GAP);
    }

    @Override
    public Set<Guarantee> guarantees(Options options) {
        Set<Guarantee> guarantees = EnumSet.of(Guarantee.PLANAR, Guarantee.STRAIGHT_EDGES, Guarantee.OPTIMAL_ANGLES);
        boolean withinArc = options.get(ARC) < 360;
        guarantees.add(withinArc && !options.get(FLAT_TOP) ? Guarantee.CONVEX_INNER_FACES : Guarantee.CONVEX_FACES);
        if (withinArc) {
            guarantees.add(Guarantee.WITHIN_ARC);
        }
        if (options.get(ORDER) == ChildOrder.KEEP) {
            guarantees.add(Guarantee.ORDERED);
        }
        if (givenSlopes == null && options.get(LENGTHS) == Lengths.AUTO) {
            guarantees.addAll(List.of(Guarantee.NO_OVERLAP, Guarantee.LABELS_APART));
        } else if (givenSlopes == null && options.get(LENGTHS) == Lengths.RADIAL) {
            guarantees.add(Guarantee.RINGS);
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
        Slopes<?> slopes = givenSlopes != null ? givenSlopes : Slopes.of(tree, options);
        EdgeLengths edgeLengths = new EdgeLengths(tree, slopes, options);
        int center = center(tree, options, placement);
        double[] lengths = givenSlopes != null ? givenLengths : edgeLengths.of(options.get(LENGTHS), center);
        edgeLengths.warnings().forEach(placement::warn);
        if (givenSlopes == null && !options.isSet(LENGTHS) && tree.hasLengths()) {
            placement.warn(
                    "the edges do not show the tree's branch lengths; give `convex.lengths=weights` for that, or lengths=auto to say that they need not");
        }

        for (int node = 1; node < tree.size(); node++) {
            int parent = tree.parent(node);
            double direction = slopes.directionAt(node);
            placement.put(
                    node,
                    placement.x(parent) + lengths[node] * Math.cos(direction),
                    placement.y(parent) + lengths[node] * Math.sin(direction));
        }
        placement.claim(Guarantee.OPTIMAL_ANGLES, slopes.resolution(), slopes.reason());
        if (options.get(ARC) < 360) {
            placement.claim(Guarantee.WITHIN_ARC, Math.toRadians(options.get(ARC)), ARC.format(options.get(ARC)) + "°");
        }
        placement.placeLabels(node -> {
            if (!EdgeLengths.isTip(tree, node)) {
                return null;
            }
            double ray = tree.size() == 1 ? 0 : rayOf(slopes, node);
            return new LabelSpot(
                    new Point(placement.x(node), placement.y(node)).toward(ray, Footprints.labelStart(tree, node)),
                    ray);
        });
        if (options.get(RAYS) && tree.size() > 1) {
            new FaceGuides(tree, slopes, placement, options.get(LEVEL_GAP) / 2).addGuides(options.get(ARC) == 360);
        }
        if (guarantees(options).contains(Guarantee.RINGS)) {
            addCircles(tree, center, options.get(LEVEL_GAP), placement);
        }
        if (edgeLengths.weightPerUnit() > 0) {
            if (edgeLengths.warnings().isEmpty()) {
                placement.promise(Guarantee.FAITHFUL_LENGTHS);
            }
            placement.addGuide(scaleBar(tree, placement, options.get(LEVEL_GAP), edgeLengths.weightPerUnit()));
        }
    }

    /** Finds the centre node. In a forest most trees will not contain it, so that is only a warning. */
    private static int center(Tree<?> tree, Options options, Placement placement) {
        String name = options.get(CENTER);
        if (name.isEmpty()) {
            return 0;
        }
        if (!Set.of(Lengths.RADIAL, Lengths.INVERSE_DEPTH, Lengths.SQRT_SIZE).contains(options.get(LENGTHS))) {
            placement.warn("center applies only to lengths=radial, inverse-depth and sqrt-size");
            return 0;
        }
        int[] labelled = IntStream.range(0, tree.size())
                .filter(node -> tree.label(node).equals(name))
                .toArray();
        int[] named = labelled.length > 0 && !tree.has(Attribute.ID)
                ? labelled
                : IntStream.range(0, tree.size())
                        .filter(node -> tree.id(node).equals(name))
                        .toArray();
        int[] found = named.length > 0 ? named : labelled;
        if (found.length > 1) {
            throw new InputException("center=" + name + " fits both " + tree.describe(found[0]) + " and "
                    + tree.describe(found[1]) + "; give the id of one");
        }
        if (found.length == 0) {
            placement.warn("center=" + name + " is no id or label in a tree, so its root is the centre");
        }
        return found.length == 0 ? 0 : found[0];
    }

    private static void addCircles(Tree<?> tree, int center, double step, Placement placement) {
        if (center > 0) {
            placement.claim(Guarantee.RINGS, center, "with " + tree.describe(center) + " for the root");
        }
        int circles = new CenteredTree(tree, center).maxDepth();
        for (int depth = 1; depth <= circles; depth++) {
            placement.addGuide(new Guide(
                    Guide.Kind.LINE, Curve.circle(placement.x(center), placement.y(center), depth * step), ""));
        }
    }

    /** Returns a scale bar below the drawing's left corner, clear of the longest label. */
    private static Guide scaleBar(Tree<?> tree, Placement placement, double margin, double weightPerUnit) {
        Bounds bounds = new Bounds();
        double labels = 0;
        for (int node = 0; node < tree.size(); node++) {
            bounds.add(placement.x(node), placement.y(node));
            labels = Math.max(labels, tree.labelWidth(node));
        }
        Box box = bounds.box();
        Point corner = new Point(box.left(), box.bottom() + labels + margin);
        return Phylogram.scaleBar(corner, 0, Math.max(box.width(), box.height()) / 6, weightPerUnit);
    }

    /** Returns the direction in which the edge of a node of degree 1 continues beyond it. */
    static double rayOf(Slopes<?> slopes, int tip) {
        return tip == 0 ? slopes.directionAt(1) + Math.PI : slopes.directionAt(tip);
    }

    /** The rules for the edges' lengths. Their unit is the level gap. */
    public enum Lengths {
        /** Long enough that no boxes, and no labels of leaves, collide. */
        AUTO,
        /** All the same. */
        UNIFORM,
        /** In inverse proportion to depth, counted from the {@link #CENTER}. */
        INVERSE_DEPTH,
        /** In proportion to the square root of the number of the parent's descendants, seen from the {@link #CENTER}. */
        SQRT_SIZE,
        /** Such that the nodes of each depth lie on a circle around the {@link #CENTER}. */
        RADIAL,
        /**
         * In proportion to the branch lengths. One that is missing, negative or under a millionth of the mean is drawn
         * as a thousandth of the mean, with a warning.
         */
        WEIGHTS,
        /**
         * Reads branch lengths as strengths: the strongest edge is ½ unit long and the weakest 2½, on a logarithmic
         * scale. One that is missing, negative or 0 is 3 units long, with a warning.
         */
        STRENGTH
    }
}
