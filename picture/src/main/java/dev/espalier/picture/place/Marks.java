package dev.espalier.picture.place;

import dev.espalier.picture.mark.Painter;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Some marks, which are worked out each time that they are painted. */
public interface Marks {
    /** Paints them. */
    void paint(Painter painter) throws IOException;

    /** Paints with a painter that writes nothing, and returns it. */
    default <P extends Painter> P shownTo(P painter) {
        try {
            paint(painter);
        } catch (IOException never) {
            throw new UncheckedIOException(never);
        }
        return painter;
    }
}
