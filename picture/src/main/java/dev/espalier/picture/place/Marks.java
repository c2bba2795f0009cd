package dev.espalier.picture.place;

import java.io.IOException;
import dev.espalier.picture.mark.Painter;

/** Some marks, which are worked out each time that they are painted. */
interface Marks {
    void paint(Painter painter) throws IOException;
}
