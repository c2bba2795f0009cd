package dev.espalier.render.print;

import com.google.auto.service.AutoService;
import com.google.common.collect.ImmutableList;
import dev.espalier.model.Drawing;
import dev.espalier.model.InputException;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.io.Renderer;
import dev.espalier.render.svg.picture.Picture;
import dev.espalier.render.svg.style.Style;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;

/** Writes a drawing as a PNG image of at most 200 million pixels. It needs no display, and for European text no fonts. */
@AutoService(Renderer.class)
public final class PngRenderer implements Renderer {
    /** The image's pixels for each of the SVG's. */
    public static final Option<Double> SCALE =
            Option.number("scale", 1, 0.001, 100, "The PNG's pixels for each of the SVG's.");

    private static final double MOST_PIXELS = 200e6;

    /** Creates the renderer, which has no state. */
    public PngRenderer() {}

    @Override
    public String id() {
        return "png";
    }

    @Override
    public List<Option<?>> options() {
        return ImmutableList.<Option<?>>builder()
                .addAll(Style.PAINTING)
                .add(SCALE)
                .build();
    }

    @Override
    public void render(Drawing<?> drawing, Options options, OutputStream out, Consumer<String> notes)
            throws IOException {
        Picture picture = Picture.of(drawing, options, notes);
        double scale = options.get(SCALE);
        double width = Math.ceil(picture.bounds().width() * scale);
        double height = Math.ceil(picture.bounds().height() * scale);
        if (width * height > MOST_PIXELS) {
            double fitting = Math.floor(990 * scale * Math.sqrt(MOST_PIXELS / (width * height))) / 1000;
            throw new InputException("the image would be " + (long) width + " by " + (long) height
                    + " pixels, over the limit of 200 million; give --scale " + SCALE.format(fitting)
                    + " or less, or use html, svg or pdf");
        }
        PngPainter.write(picture, scale, out, notes);
        out.flush();
    }
}
