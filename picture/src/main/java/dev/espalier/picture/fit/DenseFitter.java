package dev.espalier.picture.fit;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Doubles;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Size;
import dev.espalier.geometry.internal.Contours;
import dev.espalier.model.Direction;
import dev.espalier.model.Drawing;
import dev.espalier.model.Layout;
import dev.espalier.model.LeafAxis;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Traits;
import dev.espalier.model.Tree;
import dev.espalier.picture.compose.Composition;
import dev.espalier.picture.encode.Captions;
import dev.espalier.picture.encode.LegendsAndTracks;
import dev.espalier.picture.label.LabelPlacer;
import dev.espalier.picture.label.SparseLabels;
import dev.espalier.picture.look.Legend;
import dev.espalier.picture.look.Style;
import dev.espalier.picture.measure.TextMetrics;
import dev.espalier.picture.scene.PageLimits;
import dev.espalier.picture.scene.Scene;
import dev.espalier.picture.text.TextBlock;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Fits a tree to a page that cannot hold its labels. Its nodes become points, as far apart as the page allows beside a
 * band that is kept for {@link SparseLabels}. Text has its least size.
 */
final class DenseFitter {
    private static final int MOST_TRIES = 8;
    private static final int LABELS_MEASURED = 2000;
    /** The band is wide enough for this share of the leaves' labels. */
    private static final double USUAL_LABEL = 0.8;
    /** The widest band, as a share of the depth of a tree that grows one way, or of the radius of a round one. */
    private static final double WIDEST_BAND = 0.46;
    /** The band's share if labels are longer than that, and must be broken into lines. */
    private static final double BROKEN_BAND = 0.3;
    /** A round tree with scattered leaves has gaps of its own for labels, and needs only this much of the band. */
    private static final double BAND_IF_SCATTERED = 0.55;

    private static final int LEFT = 0;
    private static final int TOP = 1;
    private static final int RIGHT = 2;
    private static final int BOTTOM = 3;

    private final Options style;
    private final PageRoom room;
    private final @Nullable LayoutRunner runner;
    private final Drawing<?> points;
    private final Tree<?> tree;
    private final Direction direction;
    private final boolean rows;
    private final boolean round;
    private final boolean onCircle;

    private final boolean labelsAreHorizontal;

    private final double em;
    private final double usualLabel;

    /** With a runner, the tree is laid out again as points, in the shape of the page. Without, the nodes keep their centres. */
    DenseFitter(Drawing<?> drawing, Tree<?> sized, Options style, PageRoom room, @Nullable LayoutRunner runner) {
        this.style = style;
        this.room = room;
        this.runner = runner;
        em = style.get(Style.FONT_SIZE);
        points = runner == null ? drawing : asPoints(drawing, 1, 1, runner);
        tree = runner == null ? sized.withSizes(node -> Size.ZERO).withLabelSizes(node -> Size.ZERO) : points.tree();
        direction = points.options().get(Layout.DIRECTION);
        rows = points.traits().hasRows();
        round = points.traits().growth() == Traits.Growth.ALL_ROUND;
        onCircle = points.traits().leaves() == Traits.Leaves.ON_A_CIRCLE;
        labelsAreHorizontal = rows ? !direction.isHorizontal() : direction.isHorizontal();
        int[] leaves = IntStream.range(0, tree.size())
                .filter(node -> tree.isLeaf(node) && !Captions.isBlank(tree, node))
                .toArray();
        double[] widths = IntStream.iterate(0, i -> i < leaves.length, i -> i + 1 + leaves.length / LABELS_MEASURED)
                .mapToDouble(i -> TextBlock.wrap(Captions.caption(tree, leaves[i]), TextMetrics.WRAP)
                        .widthInEm())
                .sorted()
                .toArray();
        usualLabel = widths.length == 0 ? 0 : (widths[(int) (USUAL_LABEL * widths.length)] + 1) * em;
    }

    private static Drawing<?> asPoints(Drawing<?> drawing, double gap, double levelGap, LayoutRunner runner) {
        Options options = drawing.options().with(Layout.POINTS, true);
        for (Option<Double> option : List.of(Layout.GAP, Layout.LEVEL_GAP)) {
            double value = Doubles.constrainToRange(option.equals(Layout.GAP) ? gap : levelGap, 1e-3, 1e6);
            options = drawing.layout().options().contains(option) ? options.with(option, value) : options;
        }
        if (options.isSet(Layout.COUSIN_GAP)) {
            double ratio = options.get(Layout.COUSIN_GAP) / drawing.options().get(Layout.GAP);
            options = options.with(
                    Layout.COUSIN_GAP, Doubles.constrainToRange(ratio * options.get(Layout.GAP), 1e-3, 1e6));
        }
        return runner.run(drawing.layout(), drawing.tree(), options);
    }

    /** Tracks, legend and heading have a size only once they are placed, so the tree shrinks until all fits; null if it never does. */
    @Nullable
    FittedFigure fit() {
        LegendsAndTracks look = LegendsAndTracks.of(tree);
        boolean legend = style.get(Style.LEGEND) == Legend.ON
                && !(look.legends().isEmpty() && look.ofLeaves().legends().isEmpty());
        boolean wide = points.bounds().width() * (legend ? 1.25 : 0.95)
                > points.bounds().height();
        Size sheet = room.sheet((round || runner == null) ? wide : !labelsAreHorizontal);
        double scale = room.leastScale();
        Size all = new Size((sheet.width() - 2 * room.margin()) / scale, (sheet.height() - 2 * room.margin()) / scale);
        double width = all.width();
        double height = all.height();
        for (int tries = 0; tries < MOST_TRIES && Math.min(width, height) > 6 * em; tries++) {
            double legendScale = tries < MOST_TRIES / 2 ? FittedFigure.legendScale(room.leastText()) : 1;
            Framed framed = frame(width, height, legendScale, sheet.width() / sheet.height());
            Composition composition = new Composition(framed.labels, style);
            double overWidth = composition.taken().width() - all.width();
            double overHeight = composition.taken().height() - all.height();
            if (overWidth <= 1e-6 && overHeight <= 1e-6) {
                return new FittedFigure(composition, scale, sheet);
            }
            double extra = (tries + 1) * em / 2;
            width = overWidth > 0 ? framed.box.width() - overWidth - extra : width;
            height = overHeight > 0 ? framed.box.height() - overHeight - extra : height;
        }
        return null;
    }

    /** Zooms and labels the tree so that it fills a frame with its labels. */
    private Framed frame(double width, double height, double legendScale, double aspect) {
        double extent = round ? Math.min(width, height) / 2 : labelsAreHorizontal ? width : height;
        double depth = direction == Direction.BOTH ? extent / 2 : extent;
        double band = usualLabel <= WIDEST_BAND * depth ? usualLabel : BROKEN_BAND * depth;
        double[] sides = sides(band);
        double innerWidth = width - sides[LEFT] - sides[RIGHT];
        double innerHeight = height - sides[TOP] - sides[BOTTOM];
        Drawing<?> drawing = (round || runner == null) ? points : stretched(innerWidth, innerHeight, runner);
        boolean oneCircle = onCircle && tree.rootCount() == 1;
        Box bounds = oneCircle ? circleRoundRoot(drawing) : drawing.bounds();
        double zoom =
                Math.min(innerWidth / Math.max(1e-6, bounds.width()), innerHeight / Math.max(1e-6, bounds.height()));
        Box box = new Box(
                zoom * bounds.left() - sides[LEFT],
                zoom * bounds.top() - sides[TOP],
                zoom * bounds.width() + sides[LEFT] + sides[RIGHT],
                zoom * bounds.height() + sides[TOP] + sides[BOTTOM]);
        double breadth =
                round ? bounds.width() + bounds.height() : labelsAreHorizontal ? bounds.height() : bounds.width();
        double pitch = Math.max(1e-9, zoom * breadth / (rows ? tree.size() : tree.leafCount()));
        Scene scene = new Scene(drawing, tree, em, zoom, new PageLimits(em, zoom, legendScale, aspect, pitch, band));
        double radius = oneCircle ? zoom * radius(drawing) + band : Double.POSITIVE_INFINITY;
        if (round && !oneCircle) {
            box = Box.around(box.center().x(), box.center().y(), width, height);
        }
        double wrap = band < usualLabel ? Math.max(1, band / em - 1) : TextMetrics.WRAP;
        return new Framed(new SparseLabels(scene, box, radius, wrap).place(), box);
    }

    /** Labels go all round the circle or fan, however short the branches on one side. */
    private static Box circleRoundRoot(Drawing<?> drawing) {
        Point root = drawing.boxAt(0).center();
        double radius = radius(drawing);
        int leaves = drawing.tree().leafCount();
        LeafAxis axis = Iterables.getFirst(drawing.leafAxes(), null);
        if (axis == null || Math.abs(axis.turn()) * leaves > 1.5 * Math.PI) {
            return Box.around(root.x(), root.y(), 2 * radius, 2 * radius);
        }
        return Contours.bounds(Stream.concat(
                        Stream.of(root),
                        IntStream.rangeClosed(0, leaves)
                                .mapToObj(rank -> root.toward(axis.outward() + (rank - 0.5) * axis.turn(), radius)))
                .toList());
    }

    private static double radius(Drawing<?> drawing) {
        Point root = drawing.boxAt(0).center();
        return IntStream.range(0, drawing.tree().size())
                .mapToDouble(node -> root.distanceTo(drawing.boxAt(node).center()))
                .max()
                .orElseThrow();
    }

    /** Returns the room kept for labels on the left, top, right and bottom. A side without leaves gets one em. */
    private double[] sides(double band) {
        double[] sides = new double[4];
        if (round) {
            Arrays.fill(sides, onCircle ? band : BAND_IF_SCATTERED * band);
            return sides;
        }
        Arrays.fill(sides, em);
        boolean backward = !rows && (direction == Direction.LEFT || direction == Direction.UP);
        int ahead = labelsAreHorizontal ? (backward ? LEFT : RIGHT) : (backward ? TOP : BOTTOM);
        sides[ahead] = Math.max(em, band);
        sides[LEFT] = direction == Direction.BOTH && labelsAreHorizontal ? sides[ahead] : sides[LEFT];
        return sides;
    }

    /** Lays the points out in the shape of a frame. Among points, the gap alone sets the breadth and the level gap the depth. */
    private Drawing<?> stretched(double width, double height, LayoutRunner layouts) {
        double across = width / Math.max(1, points.bounds().width());
        double down = height / Math.max(1, points.bounds().height());
        // Only the ratio of the gaps counts, so both are raised until neither is below the least that is allowed.
        double lift = Math.max(1, 1e-3 / Math.min(across, down));
        Drawing<?> stretched = asPoints(
                points,
                lift * (labelsAreHorizontal ? down : across),
                lift * (labelsAreHorizontal ? across : down),
                layouts);
        return filled(stretched.bounds(), width, height) >= filled(points.bounds(), width, height) ? stretched : points;
    }

    /** Returns the share of a frame that some bounds fill when they are scaled to fit it. */
    private static double filled(Box bounds, double width, double height) {
        double ratio = bounds.width() / width / (bounds.height() / height);
        return ratio > 0 ? Math.min(ratio, 1 / ratio) : 0;
    }

    private record Framed(LabelPlacer labels, Box box) {}
}
