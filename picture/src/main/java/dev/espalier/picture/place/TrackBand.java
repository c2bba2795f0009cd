package dev.espalier.picture.place;

import static java.util.Objects.requireNonNull;

import dev.espalier.geometry.Point;
import dev.espalier.picture.encode.LegendsAndTracks;
import dev.espalier.picture.encode.Swatch;
import dev.espalier.picture.encode.TrackColumn;
import dev.espalier.picture.mark.Painter;
import dev.espalier.picture.mark.Pen;
import dev.espalier.picture.mark.Text;
import dev.espalier.picture.text.Face;
import dev.espalier.picture.text.StyledText;
import dev.espalier.picture.text.TextBlock;
import java.io.IOException;
import java.util.List;

/** The tracks along one rim, beyond all of its labels. Lengths in em are multiplied by a scale, to suit a large picture. */
final class TrackBand implements Marks {

    /** In pixels. Cells this far apart get a hairline of paper between them; closer ones overlap, so that no seam shows. */
    private static final double LEAST_PITCH_PARTED = 8;

    private static final double HAIRLINE = 1;
    private static final double BAR_OF_PITCH = 0.75;

    private final Scene scene;
    private final LabelPlacer labels;
    private final Rim rim;
    private final List<TrackColumn> tracks;
    private final double start;
    private final double scale;
    private final boolean titled;

    /** {@code taken} is how far out the shades reach. */
    TrackBand(LabelPlacer labels, Rim rim, double taken, double scale, boolean titled) {
        this.labels = labels;
        this.rim = rim;
        this.scale = scale;
        this.titled = titled;
        scene = labels.scene();
        tracks = LegendsAndTracks.of(scene.tree).tracks(scene.drawing.traits()).columns();
        start = Math.max(taken, rim.nodes().mapToDouble(this::reach).max().orElseThrow()) + TrackColumn.GAP * scene.em;
    }

    /** Returns how far out the last track ends. */
    double end() {
        return start + scene.em * TrackColumn.totalWidth(tracks, scale);
    }

    private double reach(int node) {
        return rim.outermost(labels.corners(node));
    }

    @Override
    public void paint(Painter painter) throws IOException {
        paintLeaders(painter);
        double inner = start;
        for (TrackColumn track : tracks) {
            inner += track.margin() * scene.em;
            double width = track.width(scale) * scene.em;
            int step = scene.limits.isDense() ? ranksPerCell(track, inner) : 1;
            for (int rank = 0; rank < rim.leaves.length; rank += step) {
                paintCell(track, rank, Math.min(step, rim.leaves.length - rank), inner, width, painter);
            }
            if (titled) {
                painter.text(Painter.NO_NODE, title(track, inner, width));
            }
            inner += width + track.margin() * scene.em;
        }
    }

    /** Leads the eye from a label that ends short to its row. A round layout lines its labels up itself. */
    private void paintLeaders(Painter painter) throws IOException {
        Pen faint = scene.inks.faint();
        Pen dotted = new Pen(faint.color(), faint.width(), faint.width(), 3 * faint.width());
        for (int rank = 0; !rim.round && rim.pitch(start) >= LEAST_PITCH_PARTED && rank < rim.leaves.length; rank++) {
            double from = reach(rim.leaves[rank]) + scene.em / 3;
            if (start - from > 2 * scene.em) {
                List<Point> ends = List.of(
                        rim.spot(rank, from).start(),
                        rim.spot(rank, start - scene.em / 4).start());
                painter.stroke(Painter.NO_NODE, Contours.polygon(ends), dotted);
            }
        }
    }

    private int ranksPerCell(TrackColumn track, double inner) {
        double least = track instanceof TrackColumn.Words ? Text.LINE_HEIGHT * scene.em : HAIRLINE / 2;
        return (int) Math.min(rim.leaves.length, Math.ceil(least / rim.pitch(inner)));
    }

    /** Leaves that share a cell are shown by the middle one. */
    private void paintCell(TrackColumn track, int first, int count, double inner, double width, Painter painter)
            throws IOException {
        int leaf = rim.leaves[first + count / 2];
        double rank = first + (count - 1) / 2.0;
        Palette palette = scene.inks.palette();
        if (track instanceof TrackColumn.Cells cells) {
            Swatch swatch = scene.tree.get(cells.swatches(), leaf);
            double pitch = rim.pitch(inner);
            double half = count / 2.0 + (pitch >= LEAST_PITCH_PARTED ? -HAIRLINE : HAIRLINE / 2) / 2 / pitch;
            if (swatch != null) {
                painter.fill(leaf, rim.cell(rank - half, rank + half, inner, inner + width), palette.of(swatch));
            }
        } else if (track instanceof TrackColumn.Bars bars) {
            Float length = scene.tree.get(bars.lengths(), leaf);
            double zero = inner + bars.zero() * width;
            if (length != null) {
                painter.fill(
                        leaf,
                        rim.cell(
                                rank - count * BAR_OF_PITCH / 2,
                                rank + count * BAR_OF_PITCH / 2,
                                zero,
                                zero + length * width),
                        palette.line());
            }
        } else if (track instanceof TrackColumn.Words words) {
            TextBlock block = TextBlock.wrap(requireNonNull(scene.tree.get(words.texts(), leaf)), Double.MAX_VALUE);
            if (!block.lines().isEmpty()) {
                painter.text(
                        leaf, block.along(rim.spot(first + Math.floor(count / 2.0), inner), scene.em, palette.ink()));
            }
        }
    }

    /** A title lies along its column if it fits, and else runs away from it. */
    private Text title(TrackColumn track, double inner, double width) {
        TextBlock block = TextBlock.wrap(StyledText.of(track.title().replace('\n', ' '), Face.BOLD), Double.MAX_VALUE);
        double size = scene.em * scale;
        double rank = -0.5 - size / 3 / rim.pitch(inner);
        int ink = scene.inks.palette().ink();
        boolean level = Math.abs(Math.cos(rim.spot(0, inner).angle())) > 0.5;
        if (level && !(track instanceof TrackColumn.Cells) && block.widthInEm() * size <= width) {
            return block.along(rim.spot(rank - Text.LINE_HEIGHT * size / 2 / rim.pitch(inner), inner), size, ink);
        }
        return block.along(rim.backward(rank, inner + Math.min(width, TrackColumn.CELL * size) / 2), size, ink);
    }
}
