package dev.espalier.picture.place;

import dev.espalier.picture.mark.Painter;
import java.io.IOException;

/** Some marks, which are worked out each time that they are painted. */
public interface Marks {
    /** Paints them. */
    void paint(Painter painter) throws IOException;
}
