package dev.espalier.render.print;

import com.google.auto.service.AutoService;
import com.google.common.collect.ImmutableList;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Progress;
import dev.espalier.geometry.Transform;
import dev.espalier.model.Drawing;
import dev.espalier.model.InputException;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.io.Renderer;
import dev.espalier.picture.Picture;
import dev.espalier.picture.look.Style;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/**
 * Writes a drawing as a PNG image of at most 200 million pixels. It needs no display, and no installed fonts for Latin,
 * Greek or Cyrillic text.
 */
@AutoService(Renderer.class)
public final class PngRenderer implements Renderer {
    /** Image pixels per SVG pixel. */
    public static final Option<Double> SCALE =
            Option.number("scale", 1, 0.001, 100, "The PNG's pixels for each of the SVG's.");

    private static final double MAX_PIXELS = 200e6;
    private static final double PIXELS_PER_METRE = 96 / 0.0254;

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
        Picture picture = Picture.of(drawing, options, this, notes);
        double scale = options.get(SCALE);
        Box bounds = picture.bounds();
        if (!fits(bounds, scale)) {
            throw new InputException("the image would be " + (long) Math.ceil(bounds.width() * scale) + " by "
                    + (long) Math.ceil(bounds.height() * scale) + " pixels, over the limit of 200 million; "
                    + scaleAdvice(bounds) + "use html, svg or pdf");
        }
        BufferedImage image = image(picture, scale, notes);
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        try (MemoryCacheImageOutputStream stream = interruptible(out)) {
            IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
            stateResolution(metadata, scale);
            writer.setOutput(stream);
            writer.write(new IIOImage(image, null, metadata));
        } finally {
            writer.dispose();
        }
        out.flush();
    }

    /** Compressing a large image takes seconds. */
    private static MemoryCacheImageOutputStream interruptible(OutputStream out) {
        return new MemoryCacheImageOutputStream(out) {
            @Override
            public void write(byte[] bytes, int from, int length) throws IOException {
                Progress.check();
                super.write(bytes, from, length);
            }
        };
    }

    /** With this, other programs place the image at the size of its page, whatever the scale. */
    private static void stateResolution(IIOMetadata metadata, double scale) throws IOException {
        String perMetre = Long.toString(Math.round(scale * PIXELS_PER_METRE));
        IIOMetadataNode chunk = new IIOMetadataNode("pHYs");
        chunk.setAttribute("pixelsPerUnitXAxis", perMetre);
        chunk.setAttribute("pixelsPerUnitYAxis", perMetre);
        chunk.setAttribute("unitSpecifier", "meter");
        IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
        root.appendChild(chunk);
        metadata.mergeTree(metadata.getNativeMetadataFormatName(), root);
    }

    private static BufferedImage image(Picture picture, double scale, Consumer<String> notes) {
        Box bounds = picture.bounds();
        BufferedImage image = new BufferedImage(
                (int) Math.ceil(bounds.width() * scale),
                (int) Math.ceil(bounds.height() * scale),
                BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(new Color(picture.paper()));
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        graphics.scale(scale, scale);
        graphics.translate(-bounds.left(), -bounds.top());
        Java2D painter = new Java2D();
        painter.paint(picture, graphics, Transform.IDENTITY);
        graphics.dispose();
        painter.reportMissingGlyphs(notes);
        OutlinePainter.noteLinksLeftOut(picture, notes);
        return image;
    }

    private static boolean fits(Box bounds, double scale) {
        return Math.ceil(bounds.width() * scale) * Math.ceil(bounds.height() * scale) <= MAX_PIXELS;
    }

    /** Suggests the largest scale that fits. The area only gives an upper bound, as the sides are rounded up. */
    private static String scaleAdvice(Box bounds) {
        int thousandths = (int) (1000 * Math.sqrt(MAX_PIXELS / (bounds.width() * bounds.height())));
        while (!fits(bounds, thousandths / 1000.0)) {
            thousandths--;
        }
        return thousandths == 0 ? "" : "give `scale=" + SCALE.format(thousandths / 1000.0) + "` or less, or ";
    }
}
