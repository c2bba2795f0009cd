package dev.espalier.render.readback;

import dev.espalier.model.Drawing;
import dev.espalier.model.Options;
import dev.espalier.model.io.Renderer;

/** A renderer with its reader. A test class that implements it and the contracts is held to them. */
public interface Format {
    /** The formats round their numbers, and draw arcs as cubics or in steps. In pixels. */
    double TOLERANCE = 0.15;

    Renderer renderer();

    Sheet read(Output output);

    default Sheet sheet(Drawing<?> drawing) {
        return sheet(drawing, Options.DEFAULTS);
    }

    default Sheet sheet(Drawing<?> drawing, Options options) {
        return read(Output.of(renderer(), drawing, options));
    }
}
