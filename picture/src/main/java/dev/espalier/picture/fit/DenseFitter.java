package dev.espalier.picture.fit;

import com.google.common.primitives.Doubles;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Size;
import dev.espalier.model.Direction;
import dev.espalier.model.Drawing;
import dev.espalier.model.InputException;
import dev.espalier.model.Layout;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Tracks;
import dev.espalier.model.Tree;
import dev.espalier.picture.compose.Composition;
import dev.espalier.picture.encode.Captions;
import dev.espalier.picture.encode.FileLook;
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

/**
 * Fits a tree to a page that cannot hold its labels. The tree is laid out again as points, as large as the page allows
 * with a band kept for {@link SparseLabels}. Text has its least size.
 */
final class DenseFitter {
    private static final int MOST_TRIES = 8;
    private static final int LABELS_MEASURED = 2000;
    /** The band is as wide as this share of the leaves' labels. */
    private static final double USUAL_LABEL = 0.8;
    /** The most that the band takes: of the depth of a tree that grows to one side, and of the radius of a round one. */
    private static final double WIDEST_BAND = 0.46;
    /** What the band takes if labels are longer than that, and must be broken. */
    private static final double BROKEN_BAND = 0.3;
    /** A tree of no set outline has corners and bays for labels, and needs only this much of the band. */
    private static final double BAND_IN_THE_OPEN = 0.55;
    /** In em: for the label of the root, and those of the first and last leaf. */
    private static final double BEHIND = 1;

    private final Layout layout;
    private final Options style;
    private final PageRoom room;
    private final Tree<?> tree;

    private final Drawing<?> unit;
    private final Direction direction;
    private final boolean round;
    /** Whether the leaves' labels run along the x axis, in a tree that is not round. */
    private final boolean level;

    private final double em;
    private final double usualLabel;

    DenseFitter(Drawing<?> drawing, Options style, PageRoom room) {
        this.style = style;
        this.room = room;
        layout = drawing.layout();
        em = style.get(Style.FONT_SIZE);
        unit = layout.draw(drawing.tree(), withGaps(drawing.options().with(Layout.POINTS, true), 1, 1));
        tree = FileLook.of(unit.tree());

        direction = unit.options().get(Layout.DIRECTION);
        boolean rows = layout.tracks() == Tracks.ROWS;
        round = !rows && !Setting.turns(layout, unit.options());
        level = rows != direction.isHorizontal();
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

    private Options withGaps(Options options, double gap, double levelGap) {
        Options gapped = options;
        for (Option<Double> option : List.of(Layout.GAP, Layout.LEVEL_GAP)) {
            double value = Doubles.constrainToRange(option.equals(Layout.GAP) ? gap : levelGap, 1e-3, 1e6);
            gapped = layout.options().contains(option) ? gapped.with(option, value) : gapped;
        }
        return gapped;
    }

    /** What tracks, legend and heading take is known only once they are placed, so the tree gives way until all fits. */
    FittedFigure fit() {
        LegendsAndTracks outfit = LegendsAndTracks.of(tree);
        boolean legend = style.get(Style.LEGEND) == Legend.ON
                && outfit.legends().size() + outfit.ofLeaves().legends().size() > 0;
        Size sheet = room.sheet(
                round
                        ? unit.bounds().width() * (legend ? 1.25 : 0.95)
                                > unit.bounds().height()
                        : !level);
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
                return new FittedFigure(
                        composition,
                        scale,
                        sheet,
                        scale * framed.labels.scene().limits.leafPitch());
            }
            double extra = (tries + 1) * em / 2;
            width = overWidth > 0 ? framed.box.width() - overWidth - extra : width;
            height = overHeight > 0 ? framed.box.height() - overHeight - extra : height;
        }
        throw new InputException(
                "the page has no room for the tree beside its tracks, legend and heading; give a larger --page, a smaller --min-font or --legend off");
    }

    private Framed frame(double width, double height, double legendScale, double aspect) {
        double depth =
                (round ? Math.min(width, height) / 2 : level ? width : height) / (direction == Direction.BOTH ? 2 : 1);
        double band = usualLabel <= WIDEST_BAND * depth ? usualLabel : BROKEN_BAND * depth;
        double[] sides = sides(band);
        double innerWidth = width - sides[0] - sides[2];
        double innerHeight = height - sides[1] - sides[3];
        Drawing<?> drawing = round ? unit : stretched(innerWidth, innerHeight);
        boolean ringed = layout.tracks() == Tracks.RINGS && tree.rootCount() == 1;
        Box bounds = ringed ? ring(drawing) : drawing.bounds();
        double zoom =
                Math.min(innerWidth / Math.max(1e-6, bounds.width()), innerHeight / Math.max(1e-6, bounds.height()));
        Box box = new Box(
                zoom * bounds.left() - sides[0],
                zoom * bounds.top() - sides[1],
                zoom * bounds.width() + sides[0] + sides[2],
                zoom * bounds.height() + sides[1] + sides[3]);
        double length = zoom * (round ? (bounds.width() + bounds.height()) : level ? bounds.height() : bounds.width());
        double pitch = Math.max(1e-9, length / (layout.tracks() == Tracks.ROWS ? tree.size() : tree.leafCount()));
        Scene scene = new Scene(drawing, tree, em, zoom, new PageLimits(em, zoom, legendScale, aspect, pitch, band));
        double reach = ringed ? box.width() / 2 : Double.POSITIVE_INFINITY;
        if (round && !ringed) {
            box = Box.around(box.center().x(), box.center().y(), width, height);
        }
        return new Framed(
                new SparseLabels(scene, box, reach, band < usualLabel ? Math.max(1, band / em - 1) : TextMetrics.WRAP)
                        .place(),
                box);
    }

    /** Labels go all round the circle, however short the branches on one side. */
    private static Box ring(Drawing<?> drawing) {
        Point root = drawing.boxAt(0).center();
        double radius = IntStream.range(0, drawing.tree().size())
                .mapToDouble(node -> root.distanceTo(drawing.boxAt(node).center()))
                .max()
                .orElseThrow();
        return Box.around(root.x(), root.y(), 2 * radius, 2 * radius);
    }

    /** Returns the room kept for labels on the left, top, right and bottom. */
    private double[] sides(double band) {
        double[] sides = new double[4];
        Arrays.fill(sides, !round ? BEHIND * em : layout.tracks() == Tracks.RINGS ? band : BAND_IN_THE_OPEN * band);
        if (!round) {
            boolean rows = layout.tracks() == Tracks.ROWS;
            int ahead = (level ? 2 : 3) - (!rows && (direction == Direction.LEFT || direction == Direction.UP) ? 2 : 0);
            sides[ahead] = Math.max(sides[ahead], band);
            sides[0] = direction == Direction.BOTH ? sides[ahead] : sides[0];
        }
        return sides;
    }

    /** Among points, the gap alone sets the breadth and the level gap the depth. */
    private Drawing<?> stretched(double width, double height) {
        double across = width / Math.max(1, unit.bounds().width());
        double down = height / Math.max(1, unit.bounds().height());
        double gap = level ? down : across;
        double levelGap = level ? across : down;
        // The gaps have a least value, and their ratio is what counts.
        double lift = Math.max(1, 1e-3 / Math.min(gap, levelGap));
        Drawing<?> stretched = layout.draw(unit.tree(), withGaps(unit.options(), lift * gap, lift * levelGap));
        return fill(stretched.bounds(), width, height) >= fill(unit.bounds(), width, height) ? stretched : unit;
    }

    private static double fill(Box bounds, double width, double height) {
        double misfit = bounds.width() / width / (bounds.height() / height);
        return misfit > 0 ? Math.min(misfit, 1 / misfit) : 0;
    }

    private record Framed(LabelPlacer labels, Box box) {}
}
