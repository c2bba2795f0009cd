package dev.espalier.model.internal;

import com.google.common.primitives.Doubles;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.model.Axis;
import dev.espalier.model.BranchLengths;
import dev.espalier.model.Gaps;
import dev.espalier.model.Guarantee;
import dev.espalier.model.Guide;
import dev.espalier.model.InputException;
import dev.espalier.model.Layout;
import dev.espalier.model.MindMapHalf;
import dev.espalier.model.Options;
import dev.espalier.model.Placement;
import dev.espalier.model.Tree;
import dev.espalier.model.text.DateTicks;
import dev.espalier.model.text.Ticks;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Depths, by length or by level, and the scale bar or axis. Shared by rectangular and circular phylogenies. */
public final class Phylogram {
    /** The summary of both layouts' {@code lengths} option. */
    public static final String LENGTHS_SUMMARY = "Depth by summed branch length, with a scale bar, or leaves aligned.";

    /** A shallow tree is drawn as deep as one with this many levels, so that its short branches are visible. */
    private static final int MIN_LEVELS = 10;

    /** The pixels that a tick needs, for a caption of six digits. */
    private static final double TICK_SPACING = 45;

    private static final int MIN_TICK_STEPS = 3;
    private static final int MAX_TICK_STEPS = 10;

    private final Tree<?> tree;
    private final double[] depths;
    private final double extent;

    /** The branch length that a depth of 1 stands for; 0 when the leaves are aligned. */
    private final double lengthPerUnit;

    /** What sets the scale: this itself, unless it is half of a mind map. */
    private final Phylogram whole;

    private Phylogram(Tree<?> tree, double[] depths, double lengthPerUnit, @Nullable Phylogram whole) {
        this.whole = whole == null ? this : whole;
        this.tree = tree;
        this.depths = depths;
        this.lengthPerUnit = lengthPerUnit;
        extent = IntStream.range(0, depths.length).mapToDouble(this::tip).max().orElseThrow();
    }

    /** Computes the depths, and adds the resulting guarantees and warnings to the placement. */
    public static Phylogram of(Tree<?> tree, BranchLengths choice, double levelGap, Placement placement) {
        return of(tree, choice, levelGap, false, placement);
    }

    /** With {@code ownGaps}, levels also keep the tree's {@linkplain Gaps#ABOVE own gaps}. Lengths never do. */
    public static Phylogram of(
            Tree<?> tree, BranchLengths choice, double levelGap, boolean ownGaps, Placement placement) {
        MindMapHalf half = tree.property(MindMapHalf.KEY);
        if (half != null) {
            Phylogram whole = of(half.whole(), choice, levelGap, ownGaps, placement);
            double[] depths = new double[tree.size()];
            Arrays.setAll(depths, node -> whole.depth(half.inWhole(node)));
            return new Phylogram(
                    tree, whole.showsLengths() ? depths : byLevel(tree, levelGap, ownGaps), whole.lengthPerUnit, whole);
        }
        double longest = 0;
        for (int node = 1; node < tree.size(); node++) {
            longest = Math.max(longest, Math.abs(tree.length(node)));
        }
        if (choice == BranchLengths.WEIGHTS && longest == 0 && tree.size() > 1) {
            throw new InputException("lengths=weights needs branch lengths, but none below " + tree.describe(0)
                    + " has one other than 0; use lengths=none");
        }
        if (choice == BranchLengths.NONE || longest == 0) {
            placement.promise(Guarantee.ALIGNED_LEAVES);
            return new Phylogram(tree, byLevel(tree, levelGap, ownGaps), 0, null);
        }
        placement.promise(Guarantee.FAITHFUL_DEPTHS);
        reportInvalidLengths(tree, placement);
        return byLength(tree, longest, levelGap * Math.max(MIN_LEVELS, tree.maxDepth()));
    }

    private static Phylogram byLength(Tree<?> tree, double longest, double extent) {
        double[] depths = new double[tree.size()];
        for (int node = 1; node < tree.size(); node++) {
            depths[node] = depths[tree.parent(node)] + tree.length(node) / longest;
        }
        double least = Doubles.min(depths);
        double most = IntStream.range(0, tree.size())
                .mapToDouble(node -> depths[node] + Ages.foldedLength(tree, node) / longest)
                .max()
                .orElseThrow();
        double scale = extent / (most - least);
        Arrays.setAll(depths, node -> (depths[node] - least) * scale);
        return new Phylogram(tree, depths, requireInRange(longest / scale), null);
    }

    /** Refuses a positive length that has overflowed, or is so small that it has lost its digits. */
    private static double requireInRange(double length) {
        if (!(length >= Double.MIN_NORMAL && length <= Double.MAX_VALUE)) {
            throw new InputException("the branch lengths are too " + (length < 1 ? "small" : "large")
                    + " to draw to scale; write them in another unit, or use `layout=layered`");
        }
        return length;
    }

    /** Aligns the leaves: a node's level is its height in the tree. Levels leave room for boxes and labels, and
     * each has below it the largest gap of the edges that leave it. */
    private static double[] byLevel(Tree<?> tree, double levelGap, boolean ownGaps) {
        int[] levels = new int[tree.size()];
        double[] reach = new double[tree.maxDepth() + 1];
        double[] above = new double[tree.maxDepth() + 1];
        for (int node = tree.size() - 1; node >= 0; node--) {
            int level = levels[node];
            if (node > 0) {
                levels[tree.parent(node)] = Math.max(levels[tree.parent(node)], level + 1);
            }
            reach[level] = Math.max(reach[level], Footprints.radius(tree, node));
            above[level] = Math.max(above[level], level == 0 ? 0 : tree.labelWidth(node) + tree.labelHeight(node));
        }
        double[] gapBelow = new double[reach.length];
        for (int node = 1; node < tree.size(); node++) {
            int level = levels[tree.parent(node)];
            Double own = ownGaps ? tree.get(Gaps.ABOVE, node) : null;
            gapBelow[level] = Math.max(gapBelow[level], own == null ? levelGap : own);
        }
        double[] levelDepths = new double[reach.length];
        for (int level = reach.length - 2; level >= 0; level--) {
            levelDepths[level] = levelDepths[level + 1]
                    + reach[level + 1]
                    + Math.max(gapBelow[level + 1], above[level])
                    + reach[level];
        }
        double[] depths = new double[tree.size()];
        Arrays.setAll(depths, node -> levelDepths[levels[node]]);
        return depths;
    }

    private static void reportInvalidLengths(Tree<?> tree, Placement placement) {
        int[] negative = IntStream.range(1, tree.size())
                .filter(node -> tree.length(node) < 0)
                .toArray();
        if (negative.length > 0) {
            placement.waive(
                    Set.of(Guarantee.PLANAR, Guarantee.DOWNWARD, Guarantee.ORDERED),
                    "negative branch lengths are drawn as given, pointing backward, and may cross: " + negative.length
                            + ", the first above " + tree.describe(negative[0]));
        }
        int[] missing = IntStream.range(1, tree.size())
                .filter(node -> !tree.hasLength(node))
                .toArray();
        if (missing.length > 0) {
            placement.warn("missing branch lengths are drawn as 0: " + missing.length + ", the first above "
                    + tree.describe(missing[0]));
        }
    }

    /** Returns a node's depth, from 0 to {@link #extent}. The root's is 0 unless negative lengths lead above it. */
    public double depth(int node) {
        return depths[node];
    }

    /** Returns the depth that a node extends to, including any subtree folded into it. */
    public double tip(int node) {
        return showsLengths() ? beyond(node, Ages.foldedLength(tree, node)) : depths[node];
    }

    /** Returns the depth that lies the given branch length beyond a node. */
    public double beyond(int node, double length) {
        return depths[node] + length / lengthPerUnit;
    }

    /** Returns the axis to draw. Without lengths there is none, and a warning if one was requested. */
    public Axis axis(Options options, Placement placement) {
        boolean dated = !options.get(Layout.LATEST).isEmpty();
        Axis wanted = wanted(options);
        if (wanted == Axis.DATE && !dated) {
            throw new InputException(
                    "an axis of dates needs the date of the youngest leaf; give it as in `dendrogram.latest=2020-07-01`");
        }
        if (dated && wanted != Axis.DATE) {
            placement.warn("the date of the youngest leaf is not used, as the axis is not one of dates");
        }
        if (!showsLengths() && wanted != Axis.BAR && wanted != Axis.NONE) {
            placement.warn("there is no axis, as depth does not show branch lengths");
        }
        return showsLengths() ? wanted : Axis.NONE;
    }

    private static Axis wanted(Options options) {
        return options.isSet(Layout.AXIS) || options.get(Layout.LATEST).isEmpty()
                ? options.get(Layout.AXIS)
                : Axis.DATE;
    }

    /**
     * Adds the {@linkplain #axis axis} of distance, age or date with ticks at round values, and returns the ticks' depths.
     *
     * @param place gives the point on the axis for a depth
     * @param tick the vector from that point to the end of a tick
     * @param firstCaption the least depth at which a tick has room for its caption
     */
    public double[] addAxis(
            Options options, DoubleFunction<Point> place, Point tick, double firstCaption, Placement placement) {
        Axis axis = wanted(options);
        double atRoot = axis == Axis.DISTANCE ? 0 : Ages.of(whole.tree)[0];
        atRoot = axis == Axis.DATE ? DateTicks.year(options.get(Layout.LATEST)) - atRoot : atRoot;
        double perDepth = axis == Axis.AGE ? -lengthPerUnit : lengthPerUnit;
        double first = atRoot - perDepth * depths[0];
        double last = first + perDepth * whole.extent;
        requireInRange(2 * Math.max(Math.abs(first), Math.abs(last)));
        if (first == last) {
            throw new InputException("the branch lengths are too small for this axis; give `dendrogram.axis=bar`");
        }
        double room = place.apply(0).distanceTo(place.apply(whole.extent));
        int steps = (int) Doubles.constrainToRange(room / TICK_SPACING, MIN_TICK_STEPS, MAX_TICK_STEPS);
        // Rounded lengths may leave the end just short of a round number.
        double slack = Math.abs(last - first) / 1e6;
        List<Ticks.Tick> ticks = axis == Axis.DATE
                ? DateTicks.between(first - slack, last + slack, steps)
                : Ticks.spelt(Math.min(first, last) - slack, Math.max(first, last) + slack, steps);
        MindMapHalf half = tree.property(MindMapHalf.KEY);
        Point start = place.apply(half == null ? 0 : depths[0]);
        Point end = place.apply(extent);
        if (start.distanceTo(end) > 0) {
            placement.addGuide(new Guide(Guide.Kind.AXIS, Curve.segment(start.x(), start.y(), end.x(), end.y()), ""));
        }
        double tolerance = whole.extent / 1e6;
        DoubleStream.Builder tickDepths = DoubleStream.builder();
        for (Ticks.Tick round : ticks) {
            double depth = (round.value() - first) / perDepth;
            // Each half of a mind map has its own part of the axis. The tick at the root is the first half's.
            if (half == null
                    || (depth >= depths[0] + (half.isFirst() ? -tolerance : tolerance)
                            && depth <= extent + tolerance)) {
                Point at = place.apply(depth);
                placement.addGuide(new Guide(
                        Guide.Kind.TICK,
                        Curve.segment(at.x(), at.y(), at.x() + tick.x(), at.y() + tick.y()),
                        Math.max(0, depth) < firstCaption ? "" : round.caption()));
                tickDepths.add(depth);
            }
        }
        return tickDepths.build().toArray();
    }

    /** Returns the greatest depth. */
    public double extent() {
        return extent;
    }

    /** Returns whether depths show lengths. */
    public boolean showsLengths() {
        return lengthPerUnit > 0;
    }

    /** Returns a scale bar from {@code start}, for a drawing that multiplies depths by {@code stretch}. */
    public Guide scaleBar(Point start, double angle, double stretch) {
        return scaleBar(start, angle, whole.extent * stretch / 4, lengthPerUnit / stretch);
    }

    /** Returns a scale bar no longer than {@code room} that stands for 1, 2 or 5 times a power of ten. */
    public static Guide scaleBar(Point start, double angle, double room, double lengthPerUnit) {
        requireInRange(lengthPerUnit);
        BigDecimal most = new BigDecimal(room).multiply(new BigDecimal(lengthPerUnit), new MathContext(9));
        int exponent = most.precision() - most.scale() - 1;
        int digit = most.movePointLeft(exponent).intValue();
        BigDecimal round = BigDecimal.valueOf(digit >= 5 ? 5 : digit >= 2 ? 2 : 1, -exponent);
        Point end = start.toward(angle, requireInRange(round.doubleValue()) / lengthPerUnit);
        return new Guide(
                Guide.Kind.SCALE_BAR,
                Curve.segment(start.x(), start.y(), end.x(), end.y()),
                Math.abs(exponent) <= 7 ? round.toPlainString() : round.toString());
    }

    /** Returns each node's position among the leaves: a leaf's rank, or the midpoint of a parent's outer children. */
    public static double[] leafRanks(Tree<?> tree) {
        double[] ranks = new double[tree.size()];
        int leaves = tree.leafCount();
        for (int node = tree.size() - 1; node >= 0; node--) {
            // In reverse preorder, the last child has already stored its rank here, and the first child is node + 1.
            ranks[node] = tree.isLeaf(node) ? --leaves : (ranks[node] + ranks[node + 1]) / 2;
            if (node > 0 && tree.subtreeEnd(node) == tree.subtreeEnd(tree.parent(node))) {
                ranks[tree.parent(node)] = ranks[node];
            }
        }
        return ranks;
    }
}
