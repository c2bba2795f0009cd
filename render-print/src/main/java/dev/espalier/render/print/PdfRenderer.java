package dev.espalier.render.print;

import com.google.auto.service.AutoService;
import com.google.common.collect.ImmutableList;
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

/** Writes a drawing as a PDF whose text can be selected and searched, on one page or {@linkplain Style#PAGES several}. */
@AutoService(Renderer.class)
public final class PdfRenderer implements Renderer {
    /** Creates the renderer, which has no state. */
    public PdfRenderer() {}

    @Override
    public String id() {
        return "pdf";
    }

    @Override
    public List<Option<?>> options() {
        return ImmutableList.<Option<?>>builder()
                .addAll(Style.PAINTING)
                .add(Style.PAGES)
                .build();
    }

    @Override
    public void render(Drawing<?> drawing, Options options, OutputStream out, Consumer<String> notes)
            throws IOException {
        PdfPainter.write(Picture.of(drawing, options, this, notes), out, notes);
        out.flush();
    }
}
