package dev.espalier.picture.readback;

import dev.espalier.model.Drawing;
import dev.espalier.model.Options;
import dev.espalier.model.io.Renderer;

/** A renderer with its reader. */
public interface Format extends Showing {
    Renderer renderer();

    Sheet read(Output output);

    @Override
    default Sheet sheet(Drawing<?> drawing, Options options) {
        return read(Output.of(renderer(), drawing, options));
    }
}
