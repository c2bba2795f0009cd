import org.jspecify.annotations.NullMarked;

/** SVG output and the HTML viewer. */
@NullMarked
module dev.espalier.render.svg {
    requires transitive dev.espalier.model;
    requires transitive dev.espalier.picture;
    requires static com.google.auto.service;
    requires static org.jspecify;

    exports dev.espalier.render.svg;
    exports dev.espalier.render.svg.style;

    provides dev.espalier.model.io.Renderer with
            dev.espalier.render.svg.HtmlRenderer,
            dev.espalier.render.svg.SvgRenderer;
}
