package dev.espalier.render.svg;

import com.google.common.hash.Hashing;
import dev.espalier.picture.mark.Bitmap;
import java.io.IOException;
import java.util.Base64;

/** Embeds images in SVG. */
final class SvgImages {
    private SvgImages() {}

    /**
     * Writes an image as a symbol that fills the box of each use, and returns its id. That comes from its bytes, because
     * several pictures in one web page share their ids.
     */
    static String define(MarkupWriter svg, Bitmap image) throws IOException {
        byte[] bytes = image.bytes();
        String id = "image-" + Hashing.sha256().hashBytes(bytes).toString().substring(0, 16);
        svg.raw("<defs><symbol").attribute("id", id);
        svg.raw(" viewBox=\"0 0 ").pair(image.width(), image.height());
        svg.raw("\" preserveAspectRatio=\"none\"><image");
        svg.attribute("width", image.width()).attribute("height", image.height());
        svg.attribute(
                "href",
                "data:" + image.mediaType() + ";base64," + Base64.getEncoder().encodeToString(bytes));
        svg.raw("/></symbol></defs>\n");
        return id;
    }
}
