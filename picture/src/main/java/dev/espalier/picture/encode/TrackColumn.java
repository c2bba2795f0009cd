package dev.espalier.picture.encode;

import dev.espalier.model.Attribute;
import dev.espalier.picture.color.Swatch;
import dev.espalier.picture.text.StyledText;
import java.util.List;

/** One track: its title, and the column of the tree that has its cells. Widths are in em. */
public sealed interface TrackColumn {
    /** The width of a cell of colour. */
    double CELL = 1.4;

    /** The width of a track of bars. */
    double BAR = 8;

    /** The room before the first track, and between two that are not both cells. */
    double GAP = 0.8;

    /** Returns the name of its field. */
    String title();

    /** Returns its width in a picture so large that tracks are widened by a factor. */
    double width(double scale);

    /** Returns the room on each side of it. */
    default double margin() {
        return GAP / 2;
    }

    /** Returns any more room before it. */
    default double lead() {
        return 0;
    }

    /** Returns the width of some tracks with their margins. */
    static double totalWidth(List<TrackColumn> tracks, double scale) {
        return tracks.stream()
                .mapToDouble(track -> track.lead() + track.width(scale) + 2 * track.margin())
                .sum();
    }

    /** Cells of colour. Those of a matrix touch, and the matrix stands {@code apart} from other tracks. */
    record Cells(String title, Attribute<Swatch> swatches, boolean inMatrix, boolean apart) implements TrackColumn {
        @Override
        public double width(double scale) {
            return scale * CELL;
        }

        @Override
        public double margin() {
            return inMatrix ? 0 : 0.075;
        }

        @Override
        public double lead() {
            return apart ? GAP / 2 : 0;
        }
    }

    /** Bars, whose lengths, and whose common start {@code zero}, are shares of the track's width. */
    record Bars(String title, Attribute<Float> lengths, double zero) implements TrackColumn {
        @Override
        public double width(double scale) {
            return scale * BAR;
        }
    }

    /** Words, and the width of the longest. */
    record Words(String title, Attribute<StyledText> texts, double longest) implements TrackColumn {
        @Override
        public double width(double scale) {
            return Math.max(scale * CELL, longest);
        }
    }
}
