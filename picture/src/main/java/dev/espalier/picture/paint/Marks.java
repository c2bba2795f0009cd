package dev.espalier.picture.paint;

import dev.espalier.picture.mark.Painter;
import java.io.IOException;
import java.util.List;

/** Marks that have their places but no colours yet, so that they can be painted with any theme. */
public interface Marks {
    /** Paints them. */
    void paint(Painter painter, StyleResolver colors) throws IOException;

    /** Returns marks that paint some others in order. */
    static Marks all(List<? extends Marks> parts) {
        return (painter, colors) -> {
            for (Marks part : parts) {
                part.paint(painter, colors);
            }
        };
    }
}
