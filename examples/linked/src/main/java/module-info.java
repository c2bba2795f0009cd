/** One layout and SVG, and nothing else: small enough to link into an image. */
module com.example.linked {
    requires dev.espalier.layout.layered;
    requires dev.espalier.render.svg;
}
