package dev.espalier.picture.encode;

import dev.espalier.picture.color.Swatch;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one scale means, for the legend.
 *
 * @param title the names of its fields
 * @param kind what its samples are
 * @param entries in order
 * @param steps the colours of a ramp, from low to high
 */
public record LegendSpec(String title, Kind kind, List<Entry> entries, List<Swatch> steps) {
    /** A legend without a ramp. */
    public LegendSpec(String title, Kind kind, List<Entry> entries) {
        this(title, kind, entries, List.of());
    }

    LegendSpec plus(Entry entry) {
        return new LegendSpec(
                title, kind, Stream.concat(entries.stream(), Stream.of(entry)).toList(), steps);
    }

    /** Returns whether two legends explain the same channel: colour, size or width. */
    boolean hasTheChannelOf(LegendSpec other) {
        return kind == other.kind || (isColor() && other.isColor());
    }

    private boolean isColor() {
        return kind == Kind.NODES || kind == Kind.RAMP;
    }

    /** What stands for the values. */
    public enum Kind {
        /** Colours, shown as the nodes have them. */
        NODES,
        /** Colours of a track. */
        CELLS,
        /** A ramp; an entry's amount is its share of the way up. One with a colour of its own stands below it. */
        RAMP,
        /** Dots; the amount is the diameter in em. */
        DOTS,
        /** Lines; the amount is the weight. */
        LINES,
        /** Bars; the amount is the share of the track's width. */
        BARS,
        /** Dots of support; the amount is how dark one is, from 0 to 1. */
        SUPPORT,
        /** A bar for a range of ages. */
        INTERVAL,

        /** Text alone. */
        WORDS
    }

    /** One value, with its colour or its amount. */
    public record Entry(String label, @Nullable Swatch swatch, double amount) {}
}
