package dev.espalier.picture.compose;

import com.google.common.collect.Lists;
import com.google.common.math.IntMath;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Size;
import dev.espalier.geometry.internal.Contours;
import dev.espalier.model.Shape;
import dev.espalier.picture.color.Swatch;
import dev.espalier.picture.encode.LegendSpec;
import dev.espalier.picture.encode.LegendsAndTracks;
import dev.espalier.picture.encode.StyleColumns;
import dev.espalier.picture.encode.TrackColumn;
import dev.espalier.picture.layer.CellLayer;
import dev.espalier.picture.layer.LayerContext;
import dev.espalier.picture.layer.MarkLayer;
import dev.espalier.picture.layer.SupportLayer;
import dev.espalier.picture.look.Legend;
import dev.espalier.picture.look.Style;
import dev.espalier.picture.mark.Layer;
import dev.espalier.picture.mark.Painter;
import dev.espalier.picture.mark.Pen;
import dev.espalier.picture.mark.Text;
import dev.espalier.picture.measure.NodeBoxes;
import dev.espalier.picture.paint.CellColors;
import dev.espalier.picture.paint.Extent;
import dev.espalier.picture.paint.Marks;
import dev.espalier.picture.paint.StyleResolver;
import dev.espalier.picture.paint.ThemeColors;
import dev.espalier.picture.scene.Scene;
import dev.espalier.picture.text.Face;
import dev.espalier.picture.text.StyledText;
import dev.espalier.picture.text.TextBlock;
import java.io.IOException;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The legends of all scales, outside the tree: in a column to its right, or in rows below one that is wide and flat. Constants are in em. */
final class LegendLayer implements MarkLayer {
    private static final double FLAT_ASPECT = 2.2;
    /** A tree this much flatter than its page leaves room below it. */
    private static final double SPARE_HEIGHT = 1.2;

    private static final int MOST_ROWS_BESIDE = 30;
    private static final int MOST_ROWS_BELOW = 4;
    private static final double APART = 1.6;
    private static final double ROW = 1.5;
    private static final double SAMPLE = 1.05;
    private static final double LINE_SAMPLE = 2.5;
    private static final double RAMP_LENGTH = 9;
    private static final double WRAP = 18;

    private final Scene scene;

    /** The legend's own font size. Dots, lines and bars keep the size that they have on the tree. */
    private final double em;

    private final double barLength;
    private final int mostRows;
    private final List<Marks> blocks = new ArrayList<>();

    LegendLayer(LayerContext context) {
        scene = context.scene;
        em = scene.em * context.legendScale();
        barLength = TrackColumn.BAR * scene.em * context.trackScale();
        Box tree = context.taken();
        double flat = scene.limits.aspect() > 0 ? SPARE_HEIGHT * scene.limits.aspect() : FLAT_ASPECT;
        boolean below = tree.width() > flat * tree.height();
        mostRows = below ? MOST_ROWS_BELOW : MOST_ROWS_BESIDE;
        Point corner = below
                ? new Point(tree.left(), tree.bottom() + APART * em)
                : new Point(tree.right() + APART * em, tree.top());
        // A scale that the tree and a track share is explained once.
        Set<LegendSpec> all =
                new LinkedHashSet<>(LegendsAndTracks.of(scene.tree).legends());
        all.addAll(context.legends());
        all.removeIf(legend -> !CellLayer.explains(legend, scene.traits));
        for (LegendSpec legend : context.style.get(Style.LEGEND) == Legend.ON ? all : Set.<LegendSpec>of()) {
            Point at = corner;
            Marks block = (painter, colors) -> paintLegend(legend, at, painter, colors);
            blocks.add(block);
            Box taken = Extent.of(block, scene.tree).box().orElseThrow();
            corner = below
                    ? new Point(taken.right() + 2 * APART * em, at.y())
                    : new Point(at.x(), taken.bottom() + APART * em);
        }
    }

    @Override
    public Map<Layer, Marks> marks() {
        return blocks.isEmpty() ? Map.of() : Map.of(Layer.LEGEND, Marks.all(blocks));
    }

    private void paintLegend(LegendSpec legend, Point corner, Painter painter, StyleResolver colors)
            throws IOException {
        TextBlock title = TextBlock.wrap(StyledText.of(legend.title(), Face.BOLD), WRAP);
        write(title, corner.x(), corner.y() + title.heightInEm() * em / 2, painter, colors);
        double top = corner.y() + (title.heightInEm() + 0.3) * em;
        if (legend.kind() == LegendSpec.Kind.RAMP) {
            paintRamp(legend, corner.x(), top + em / 2, painter, colors);
            return;
        }
        double sampleWidth = legend.entries().stream()
                .mapToDouble(entry -> sampleSize(legend, entry).width())
                .max()
                .orElse(0);
        int columns = Math.max(1, IntMath.divide(legend.entries().size(), mostRows, RoundingMode.UP));
        double left = corner.x();
        for (List<LegendSpec.Entry> column : Lists.partition(
                legend.entries(), Math.max(1, IntMath.divide(legend.entries().size(), columns, RoundingMode.UP)))) {
            double y = top;
            double widest = 0;
            double textLeft = left + sampleWidth + (sampleWidth > 0 ? em / 2 : 0);
            for (LegendSpec.Entry entry : column) {
                TextBlock label = TextBlock.wrap(entry.label(), WRAP);
                Size sample = sampleSize(legend, entry);
                double height = Math.max(Math.max(ROW, label.heightInEm() + 0.3) * em, sample.height() + 0.3 * em);
                Box box = Box.around(left + sampleWidth / 2, y + height / 2, sample.width(), sample.height());
                paintSample(legend, entry, box, painter, colors);
                write(label, textLeft, y + height / 2, painter, colors);
                widest = Math.max(widest, label.widthInEm() * em);
                y += height;
            }
            left = textLeft + widest + APART * em;
        }
    }

    private Size sampleSize(LegendSpec legend, LegendSpec.Entry entry) {
        return switch (legend.kind()) {
            case DOTS -> new Size(entry.amount() * scene.em, entry.amount() * scene.em);
            case LINES -> new Size(LINE_SAMPLE * em, entry.amount() * StyleResolver.EDGE_WIDTH);
            case BARS -> new Size(entry.amount() * barLength, 0.75 * em);
            case SUPPORT -> new Size(SupportLayer.DOT * em, SupportLayer.DOT * em);
            case INTERVAL -> new Size(LINE_SAMPLE * em, StyleColumns.Interval.THICKNESS * em);

            case WORDS -> Size.ZERO;
            default -> new Size(SAMPLE * em, SAMPLE * em);
        };
    }

    private void paintSample(LegendSpec legend, LegendSpec.Entry entry, Box box, Painter painter, StyleResolver colors)
            throws IOException {

        Swatch swatch = entry.swatch();
        int color = swatch == null ? colors.theme().line() : colors.theme().of(swatch);
        boolean framed = NodeBoxes.isFramed(scene.tree, scene.tree.size() - 1);
        if (legend.kind() == LegendSpec.Kind.SUPPORT) {
            SupportLayer.paintDot(Painter.NO_NODE, box, entry.amount(), painter, colors);
        } else if (legend.kind() == LegendSpec.Kind.INTERVAL) {
            painter.shape(Painter.NO_NODE, Shape.BOX, box, colors.interval(), Pen.NONE);
        } else if (legend.kind() == LegendSpec.Kind.LINES) {
            double y = box.center().y();
            painter.stroke(
                    Painter.NO_NODE,
                    Curve.segment(box.left() + box.height() / 2, y, box.right() - box.height() / 2, y),
                    Pen.solid(color, box.height()));
        } else if (legend.kind() == LegendSpec.Kind.NODES && swatch != null && scene.traits.hasCells()) {
            painter.shape(Painter.NO_NODE, Shape.BOX, box, CellColors.fill(swatch, colors.theme()), Pen.NONE);
        } else if (legend.kind() == LegendSpec.Kind.NODES && swatch != null && framed) {
            painter.shape(Painter.NO_NODE, Shape.ROUNDED, box, colors.fill(swatch), colors.outline(swatch));
        } else if (legend.kind() != LegendSpec.Kind.WORDS) {
            boolean round = legend.kind() == LegendSpec.Kind.DOTS || legend.kind() == LegendSpec.Kind.NODES;
            painter.shape(Painter.NO_NODE, round ? Shape.DOT : Shape.BOX, box, color, Pen.NONE);
        }
    }

    /** Each step reaches under the next, so that no seam shows. */
    private void paintRamp(LegendSpec legend, double left, double top, Painter painter, StyleResolver colors)
            throws IOException {
        double length =
                Math.max(RAMP_LENGTH, Text.LINE_HEIGHT * (legend.entries().size() - 1)) * em;
        ThemeColors theme = colors.theme();
        for (int step = 0; step < legend.steps().size(); step += 2) {
            double bottom = length * (1 - (double) step / legend.steps().size());
            double height = Math.min(bottom, 4 * length / legend.steps().size());
            Box band = new Box(left, top + bottom - height, SAMPLE * em, height);
            painter.fill(
                    Painter.NO_NODE,
                    Contours.rectangle(band),
                    theme.of(legend.steps().get(step)));
        }
        for (LegendSpec.Entry tick : legend.entries()) {
            double x = left + SAMPLE * em;
            double y = top + (tick.swatch() == null ? length * (1 - tick.amount()) : length + ROW * em);
            if (tick.swatch() == null) {
                painter.stroke(Painter.NO_NODE, Curve.segment(x, y, x + em / 4, y), colors.guide(theme.ink()));
            } else {
                paintSample(
                        legend, tick, Box.around(x - SAMPLE * em / 2, y, SAMPLE * em, SAMPLE * em), painter, colors);
            }
            write(TextBlock.wrap(tick.label(), WRAP), x + em / 2, y, painter, colors);
        }
    }

    private void write(TextBlock block, double left, double middle, Painter painter, StyleResolver colors)
            throws IOException {
        painter.text(Painter.NO_NODE, colors.inked(block.at(new Point(left, middle), Text.Anchor.LEFT, em)));
    }
}
