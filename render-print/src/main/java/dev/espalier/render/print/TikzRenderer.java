package dev.espalier.render.print;

import static java.nio.charset.StandardCharsets.UTF_8;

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

/** Writes a drawing as a LaTeX document with one {@code tikzpicture}, which can also be copied into another. */
@AutoService(Renderer.class)
public final class TikzRenderer implements Renderer {
    /** Creates the renderer, which has no state. */
    public TikzRenderer() {}

    @Override
    public String id() {
        return "tikz";
    }

    @Override
    public List<String> extensions() {
        return List.of("tex", "tikz");
    }

    @Override
    public List<Option<?>> options() {
        return Style.PAINTING;
    }

    @Override
    public void render(Drawing<?> drawing, Options options, OutputStream out, Consumer<String> notes)
            throws IOException {
        out.write(TikzPainter.document(Picture.of(drawing, options, this, notes), notes)
                .getBytes(UTF_8));
        out.flush();
    }
}
