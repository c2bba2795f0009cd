import org.jspecify.annotations.NullMarked;

/** PNG, PDF and TikZ output, with the same geometry as the SVG. */
@NullMarked
module dev.espalier.render.print {
    requires transitive dev.espalier.picture;
    // Unused here, but programs written for 0.1.0 rely on reading that module through this one.
    requires transitive dev.espalier.render.svg;
    requires jasperreports.fonts.liberation;
    requires transitive java.desktop;
    // PDFBox looks for it, and logs an error if it is not there.
    requires jdk.unsupported;
    requires org.apache.commons.logging;
    requires org.apache.fontbox;
    requires org.apache.pdfbox;
    requires org.apache.pdfbox.io;
    requires static com.google.auto.service;
    requires static org.jspecify;

    exports dev.espalier.render.print;

    provides dev.espalier.model.io.Renderer with
            dev.espalier.render.print.PdfRenderer,
            dev.espalier.render.print.PngRenderer,
            dev.espalier.render.print.TikzRenderer;
}
