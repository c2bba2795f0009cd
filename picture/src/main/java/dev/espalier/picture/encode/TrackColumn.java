package dev.espalier.picture.encode;

import dev.espalier.model.Attribute;
import dev.espalier.picture.text.StyledText;

/** One track: its title, and the column of the tree that has its cells. */
public sealed interface TrackColumn {
    /** Returns the name of its field. */
    String title();

    /** Cells of colour. */
    record Cells(String title, Attribute<Swatch> swatches) implements TrackColumn {}

    /** Bars, whose lengths, and whose common start {@code zero}, are shares of the track's width. */
    record Bars(String title, Attribute<Float> lengths, double zero) implements TrackColumn {}

    /** Words, the longest of which is so many em wide. */
    record Words(String title, Attribute<StyledText> texts, double widthInEm) implements TrackColumn {}
}
