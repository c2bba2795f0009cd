package dev.espalier.picture.place;

import com.google.common.collect.Lists;
import com.google.common.math.IntMath;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Size;
import dev.espalier.model.Shape;
import dev.espalier.picture.encode.LegendSpec;
import dev.espalier.picture.encode.Swatch;
import dev.espalier.picture.encode.TrackColumn;
import dev.espalier.picture.mark.Painter;
import dev.espalier.picture.mark.Pen;
import dev.espalier.picture.mark.Text;
import dev.espalier.picture.measure.NodeBoxes;
import dev.espalier.picture.text.Face;
import dev.espalier.picture.text.StyledText;
import dev.espalier.picture.text.TextBlock;
import java.io.IOException;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** The keys of all scales, outside the tree: in a column to its right, or in rows below one that is wide and flat. Constants are in em. */
final class Legends implements Marks {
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

    Legends(Scene scene, List<LegendSpec> keys, Box tree, double scale, double trackScale) {
        this.scene = scene;
        em = scene.em * scale;
        barLength = TrackColumn.BAR * scene.em * trackScale;
        double flat = scene.limits.aspect() > 0 ? SPARE_HEIGHT * scene.limits.aspect() : FLAT_ASPECT;
        boolean below = tree.width() > flat * tree.height();
        mostRows = below ? MOST_ROWS_BELOW : MOST_ROWS_BESIDE;
        Point corner = below
                ? new Point(tree.left(), tree.bottom() + APART * em)
                : new Point(tree.right() + APART * em, tree.top());
        for (LegendSpec key : keys) {
            Point at = corner;
            Marks block = painter -> paintKey(key, at, painter);
            blocks.add(block);
            Box taken = Extent.of(block);
            corner = below
                    ? new Point(taken.right() + 2 * APART * em, at.y())
                    : new Point(at.x(), taken.bottom() + APART * em);
        }
    }

    @Override
    public void paint(Painter painter) throws IOException {
        for (Marks block : blocks) {
            block.paint(painter);
        }
    }

    private void paintKey(LegendSpec key, Point corner, Painter painter) throws IOException {
        TextBlock title = TextBlock.wrap(StyledText.of(key.title(), Face.BOLD), WRAP);
        write(title, corner.x(), corner.y() + title.heightInEm() * em / 2, painter);
        double top = corner.y() + (title.heightInEm() + 0.3) * em;
        if (key.kind() == LegendSpec.Kind.RAMP) {
            paintRamp(key, corner.x(), top + em / 2, painter);
            return;
        }
        double sampleWidth = key.entries().stream()
                .mapToDouble(entry -> sampleSize(key, entry).width())
                .max()
                .orElse(0);
        int columns = Math.max(1, IntMath.divide(key.entries().size(), mostRows, RoundingMode.UP));
        double left = corner.x();
        for (List<LegendSpec.Entry> column : Lists.partition(
                key.entries(), Math.max(1, IntMath.divide(key.entries().size(), columns, RoundingMode.UP)))) {
            double y = top;
            double widest = 0;
            double textLeft = left + sampleWidth + (sampleWidth > 0 ? em / 2 : 0);
            for (LegendSpec.Entry entry : column) {
                TextBlock label = TextBlock.wrap(entry.label(), WRAP);
                Size sample = sampleSize(key, entry);
                double height = Math.max(Math.max(ROW, label.heightInEm() + 0.3) * em, sample.height() + 0.3 * em);
                paintSample(
                        key,
                        entry,
                        Box.around(left + sampleWidth / 2, y + height / 2, sample.width(), sample.height()),
                        painter);
                write(label, textLeft, y + height / 2, painter);
                widest = Math.max(widest, label.widthInEm() * em);
                y += height;
            }
            left = textLeft + widest + APART * em;
        }
    }

    private Size sampleSize(LegendSpec key, LegendSpec.Entry entry) {
        return switch (key.kind()) {
            case DOTS -> new Size(entry.amount() * scene.em, entry.amount() * scene.em);
            case LINES -> new Size(LINE_SAMPLE * em, entry.amount() * Inks.EDGE_WIDTH);
            case BARS -> new Size(entry.amount() * barLength, 0.75 * em);
            case SUPPORT -> new Size(SupportPlacer.DOT * em, SupportPlacer.DOT * em);
            case INTERVAL -> new Size(LINE_SAMPLE * em, IntervalBars.THICKNESS * em);

            case WORDS -> Size.ZERO;
            default -> new Size(SAMPLE * em, SAMPLE * em);
        };
    }

    private void paintSample(LegendSpec key, LegendSpec.Entry entry, Box box, Painter painter) throws IOException {
        Inks inks = scene.inks;
        Swatch swatch = entry.swatch();
        int color = swatch == null ? inks.palette().line() : inks.palette().of(swatch);
        Shape shape = NodeBoxes.shape(scene.tree, scene.tree.size() - 1);
        if (key.kind() == LegendSpec.Kind.SUPPORT) {
            SupportPlacer.paintDot(Painter.NO_NODE, box, entry.amount(), inks, painter);
        } else if (key.kind() == LegendSpec.Kind.INTERVAL) {
            painter.shape(Painter.NO_NODE, Shape.BOX, box, inks.interval(), Pen.NONE);
        } else if (key.kind() == LegendSpec.Kind.LINES) {
            double y = box.center().y();
            painter.stroke(
                    Painter.NO_NODE,
                    Curve.segment(box.left() + box.height() / 2, y, box.right() - box.height() / 2, y),
                    Pen.solid(color, box.height()));
        } else if (key.kind() == LegendSpec.Kind.NODES && swatch != null && shape != Shape.DOT && shape != Shape.TEXT) {
            painter.shape(Painter.NO_NODE, Shape.ROUNDED, box, inks.fill(swatch), inks.outline(swatch));
        } else if (key.kind() != LegendSpec.Kind.WORDS) {
            boolean round = key.kind() == LegendSpec.Kind.DOTS || key.kind() == LegendSpec.Kind.NODES;
            painter.shape(Painter.NO_NODE, round ? Shape.DOT : Shape.BOX, box, color, Pen.NONE);
        }
    }

    /** Each step reaches under the next, so that no seam shows. */
    private void paintRamp(LegendSpec key, double left, double top, Painter painter) throws IOException {
        double length = RAMP_LENGTH * em;
        Palette palette = scene.inks.palette();
        for (int step = 0; step < key.steps().size(); step += 2) {
            double bottom = length * (1 - (double) step / key.steps().size());
            double height = Math.min(bottom, 4 * length / key.steps().size());
            Box band = new Box(left, top + bottom - height, SAMPLE * em, height);
            painter.fill(
                    Painter.NO_NODE,
                    Contours.rectangle(band),
                    palette.of(key.steps().get(step)));
        }
        for (LegendSpec.Entry tick : key.entries()) {
            double x = left + SAMPLE * em;
            double y = top + length * (1 - tick.amount());
            painter.stroke(Painter.NO_NODE, Curve.segment(x, y, x + em / 4, y), scene.inks.guide(palette.ink()));
            write(TextBlock.wrap(tick.label(), WRAP), x + em / 2, y, painter);
        }
    }

    private void write(TextBlock block, double left, double middle, Painter painter) throws IOException {
        painter.text(
                Painter.NO_NODE,
                block.at(
                        new Point(left, middle),
                        Text.Anchor.LEFT,
                        em,
                        scene.inks.palette().ink()));
    }
}
