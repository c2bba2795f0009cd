package dev.espalier.picture.readback;

import dev.espalier.model.Drawing;
import dev.espalier.model.Options;

/** Some way to show a drawing. A test class that implements it and the contracts is held to them. */
public interface Showing {
    /** The formats round their numbers, and draw arcs as cubics or in steps. In pixels. */
    double TOLERANCE = 0.15;

    Sheet sheet(Drawing<?> drawing, Options options);

    default Sheet sheet(Drawing<?> drawing) {
        return sheet(drawing, Options.DEFAULTS);
    }
}
