package dev.espalier.picture.layer;

import static java.util.Objects.requireNonNull;

import dev.espalier.geometry.Point;
import dev.espalier.geometry.Progress;
import dev.espalier.geometry.internal.Contours;
import dev.espalier.model.LabelSpot;
import dev.espalier.picture.color.Swatch;
import dev.espalier.picture.encode.TrackColumn;
import dev.espalier.picture.label.LabelPlacer;
import dev.espalier.picture.mark.Painter;
import dev.espalier.picture.mark.Pen;
import dev.espalier.picture.mark.Text;
import dev.espalier.picture.paint.Marks;
import dev.espalier.picture.paint.StyleResolver;
import dev.espalier.picture.paint.ThemeColors;
import dev.espalier.picture.scene.AxisCoordinates;
import dev.espalier.picture.scene.Scene;
import dev.espalier.picture.text.Face;
import dev.espalier.picture.text.StyledText;
import dev.espalier.picture.text.TextBlock;
import java.io.IOException;
import java.util.List;

/** The tracks along one leaf axis, beyond all of its labels. */
final class TrackBand implements Marks {

    /** In pixels. Cells this far apart get a hairline of paper between them; closer ones overlap, so that no seam shows. */
    private static final double LEAST_PITCH_PARTED = 8;

    private static final double HAIRLINE = 1;
    private static final double BAR_OF_PITCH = 0.75;

    private final Scene scene;
    private final LabelPlacer labels;
    private final AxisCoordinates axis;
    private final List<TrackColumn> tracks;
    private final double start;
    private final double scale;

    /** Whether the tracks have their titles at their start. */
    final boolean titled;

    TrackBand(LayerContext context, AxisCoordinates axis, List<TrackColumn> tracks, boolean first) {
        this.axis = axis;
        this.tracks = tracks;
        scene = context.scene;
        labels = context.labels;
        scale = context.trackScale();
        double labelled = axis.nodes().mapToDouble(this::reach).max().orElseThrow();
        start = Math.max(context.reach(axis), labelled) + TrackColumn.GAP * scene.em;
        titled = first && (!TrackLayer.hasRings(context) || titlesFitTheOpening());
    }

    /** A title leaves its ring along the tangent, and must end before the other side of the fan. */
    private boolean titlesFitTheOpening() {
        double inner = start;
        for (TrackColumn track : tracks) {
            double length = (titleText(track).widthInEm() + 1) * scene.em * scale;
            if (!axis.round || Math.atan2(length, inner) > axis.opening()) {
                return false;
            }
            inner += scene.em * TrackColumn.totalWidth(List.of(track), scale);
        }
        return true;
    }

    /** Returns how far out the last track ends. */
    double end() {
        return start + scene.em * TrackColumn.totalWidth(tracks, scale);
    }

    private double reach(int node) {
        return axis.outermost(labels.corners(node));
    }

    @Override
    public void paint(Painter painter, StyleResolver colors) throws IOException {
        paintLeaders(painter, colors.faint());
        double inner = start;
        for (TrackColumn track : tracks) {
            inner += (track.lead() + track.margin()) * scene.em;
            double width = track.width(scale) * scene.em;
            int step = scene.limits.isDense() ? ranksPerCell(track, inner) : 1;
            for (int rank = 0; rank < axis.leaves.length; rank += step) {
                paintCell(track, rank, Math.min(step, axis.leaves.length - rank), inner, width, painter, colors);
            }
            if (titled) {
                painter.text(Painter.NO_NODE, colors.inked(title(track, inner, width)));
            }
            inner += width + track.margin() * scene.em;
        }
    }

    /** Draws a dotted line from each short label to its cells. A round layout lines its labels up itself. */
    private void paintLeaders(Painter painter, Pen faint) throws IOException {
        Pen dotted = new Pen(faint.color(), faint.width(), faint.width(), 3 * faint.width());
        for (int rank = 0;
                !axis.round && axis.pitch(start) >= LEAST_PITCH_PARTED && rank < axis.leaves.length;
                rank++) {
            double from = reach(axis.leaves[rank]) + scene.em / 3;
            if (start - from > 2 * scene.em) {
                List<Point> ends = List.of(
                        axis.spot(rank, from).start(),
                        axis.spot(rank, start - scene.em / 4).start());
                painter.stroke(Painter.NO_NODE, Contours.polygon(ends), dotted);
            }
        }
    }

    private int ranksPerCell(TrackColumn track, double inner) {
        double least = track instanceof TrackColumn.Words ? Text.LINE_HEIGHT * scene.em : HAIRLINE / 2;
        return (int) Math.min(axis.leaves.length, Math.ceil(least / axis.pitch(inner)));
    }

    /** Leaves that share a cell are shown by the middle one. */
    private void paintCell(
            TrackColumn track, int first, int count, double inner, double width, Painter painter, StyleResolver colors)
            throws IOException {
        Progress.check();
        int leaf = axis.leaves[first + count / 2];
        double rank = first + (count - 1) / 2.0;
        ThemeColors theme = colors.theme();
        if (track instanceof TrackColumn.Cells cells) {
            Swatch swatch = scene.tree.get(cells.swatches(), leaf);
            double pitch = axis.pitch(cells.inMatrix() ? start : inner);
            double half = count / 2.0 + (pitch >= LEAST_PITCH_PARTED ? -HAIRLINE : HAIRLINE / 2) / 2 / pitch;
            // The columns of a matrix are parted as its rows are.
            double inset = !cells.inMatrix() ? 0 : pitch >= LEAST_PITCH_PARTED ? HAIRLINE / 2 : -HAIRLINE / 4;
            if (swatch != null) {
                painter.fill(
                        leaf,
                        axis.cell(rank - half, rank + half, inner + inset, inner + width - inset),
                        theme.of(swatch));
            }
        } else if (track instanceof TrackColumn.Bars bars) {
            Float length = scene.tree.get(bars.lengths(), leaf);
            double zero = inner + bars.zero() * width;
            if (length != null) {
                double half = count * BAR_OF_PITCH / 2;
                painter.fill(leaf, axis.cell(rank - half, rank + half, zero, zero + length * width), theme.line());
            }
        } else if (track instanceof TrackColumn.Words words) {
            TextBlock block = TextBlock.wrap(requireNonNull(scene.tree.get(words.texts(), leaf)), Double.MAX_VALUE);
            if (!block.lines().isEmpty()) {
                painter.text(
                        leaf, colors.inked(block.along(axis.spot(first + Math.floor(count / 2.0), inner), scene.em)));
            }
        }
    }

    private static TextBlock titleText(TrackColumn track) {
        Face face = track instanceof TrackColumn.Cells cells && cells.inMatrix() ? Face.REGULAR : Face.BOLD;
        return TextBlock.wrap(StyledText.of(track.title().replace('\n', ' '), face), Double.MAX_VALUE);
    }

    /** A title lies along its column if it fits, and else runs away from it. */
    private Text title(TrackColumn track, double inner, double width) {
        TextBlock block = titleText(track);
        double size = scene.em * scale;
        double rank = -0.5 - size / 3 / axis.pitch(inner);

        boolean level = Math.abs(Math.cos(axis.spot(0, inner).angle())) > 0.5;
        if (level && !axis.round && !(track instanceof TrackColumn.Cells) && block.widthInEm() * size <= width) {
            return block.along(axis.spot(rank - Text.LINE_HEIGHT * size / 2 / axis.pitch(inner), inner), size);
        }
        double middle = inner + Math.min(width, TrackColumn.CELL * size) / 2;
        if (axis.round) {
            // All titles are square to the side of the fan.
            LabelSpot side = axis.backward(-0.5, middle);
            return block.along(new LabelSpot(side.start().toward(side.angle(), size / 3), side.angle()), size);
        }
        return block.along(axis.backward(rank, middle), size);
    }
}
