package dev.espalier.render.svg;

import com.google.auto.service.AutoService;
import dev.espalier.model.Drawing;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.io.Renderer;
import dev.espalier.picture.Picture;
import dev.espalier.picture.look.Style;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;

/**
 * Writes a drawing as portable SVG, without holding the document in memory. Each label is one {@code <text>} element,
 * and overlaps no other label and no node. To reserve room for the labels in the layout, make the drawing with a
 * {@link dev.espalier.picture.Typesetter}.
 */
@AutoService(Renderer.class)
public final class SvgRenderer implements Renderer {
    /** Creates the renderer, which has no state. */
    public SvgRenderer() {}

    @Override
    public String id() {
        return "svg";
    }

    @Override
    public List<Option<?>> options() {
        return Style.PAINTING;
    }

    @Override
    public void render(Drawing<?> drawing, Options options, OutputStream out, Consumer<String> notes)
            throws IOException {
        Picture picture = Picture.of(drawing, options, this, notes);
        MarkupWriter svg = new MarkupWriter(out);
        svg.raw("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        new SvgPainter(svg, picture).writeDocument();
        svg.flush();
    }
}
