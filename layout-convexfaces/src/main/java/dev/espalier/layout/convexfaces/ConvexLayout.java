package dev.espalier.layout.convexfaces;

import com.google.auto.service.AutoService;
import dev.espalier.geometry.Bounds;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.model.ChildOrder;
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
import dev.espalier.model.internal.Phylogram;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Draws a tree so that, with its leaves' edges carried on for ever, every face is convex, and the smallest angle is the
 * largest that such a drawing allows. It takes linear time.
 *
 * <p>After Carlson and Eppstein, <i>Trees with Convex Faces and Optimal Angles</i>. Slopes come first and lengths
 * after, and no choice of lengths can make edges cross. {@link Slopes} offers the two steps separately.
 */
@AutoService(Layout.class)
public final class ConvexLayout implements Layout {
    /** Whether children may be reordered for a larger smallest angle. */
    public static final Option<ChildOrder> ORDER =
            Option.choice("order", ChildOrder.KEEP, "Keep the children's order, or take the one with the best angles.");

    /** How long the edges are. */
    public static final Option<Lengths> LENGTHS = Option.choice("lengths", Lengths.AUTO, "How long the edges are.");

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

    /** With an arc of 180 and the order kept: whether the first and last paths lie on one line. */
    public static final Option<Boolean> FLAT_TOP =
            Option.flag("flat-top", "With arc=180, put the first and last paths on one line.");

    /** Whether to carry the leaves' rays on to a border and tint the faces. */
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
        return List.of(ORDER, LENGTHS, ARC, FLAT_TOP, RAYS, GAP, LEVEL_GAP);
    }

    @Override
    public Set<Guarantee> guarantees(Options options) {
        Set<Guarantee> guarantees = EnumSet.of(Guarantee.PLANAR, Guarantee.STRAIGHT_EDGES, Guarantee.OPTIMAL_ANGLES);
        boolean limited = options.get(ARC) < 360;
        guarantees.add(limited && !options.get(FLAT_TOP) ? Guarantee.CONVEX_INNER_FACES : Guarantee.CONVEX_FACES);
        if (limited) {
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
    public Labels labels() {
        return Labels.OUTSIDE;
    }

    @Override
    public void place(Tree<?> tree, Options options, Placement placement) {
        Slopes<?> slopes = givenSlopes != null ? givenSlopes : Slopes.of(tree, options);
        EdgeLengths rule = new EdgeLengths(tree, slopes, options);
        double[] lengths = givenSlopes != null ? givenLengths : rule.of(options.get(LENGTHS), placement);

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
            new Faces(tree, slopes, placement, options.get(LEVEL_GAP) / 2).addGuides(options.get(ARC) == 360);
        }
        int circles = guarantees(options).contains(Guarantee.RINGS) ? tree.maxDepth() : 0;
        for (int depth = 1; depth <= circles; depth++) {
            placement.addGuide(new Guide(Guide.Kind.LINE, Curve.circle(0, 0, depth * options.get(LEVEL_GAP)), ""));
        }
        if (rule.weightPerUnit() > 0) {
            placement.addGuide(scaleBar(tree, placement, options.get(LEVEL_GAP), rule.weightPerUnit()));
        }
    }

    /** Returns a bar below the drawing's left corner, clear of the longest label. */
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

    /** Returns the direction in which the edge of a node of degree 1 goes on. */
    static double rayOf(Slopes<?> slopes, int tip) {
        return tip == 0 ? slopes.directionAt(1) + Math.PI : slopes.directionAt(tip);
    }

    /** The rules for the edges' lengths. The level gap is their unit. */
    public enum Lengths {
        /** Long enough that no boxes, and no labels of leaves, collide. */
        AUTO,
        /** All the same. */
        UNIFORM,
        /** In inverse proportion to depth. */
        INVERSE_DEPTH,
        /** In proportion to the square root of the number of the parent's descendants. */
        SQRT_SIZE,
        /** So that each depth lies on a circle about the root. */
        RADIAL,
        /**
         * In proportion to the tree's own lengths. One that is missing, negative or under a millionth of the mean is
         * drawn as a thousandth of the mean, with a warning.
         */
        WEIGHTS
    }
}
