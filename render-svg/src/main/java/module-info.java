import org.jspecify.annotations.NullMarked;

/** Text metrics, label placement, themes, SVG and the HTML viewer. */
@NullMarked
@SuppressWarnings("module") // the module that it exports to is built after it
module dev.espalier.render.svg {
    requires transitive dev.espalier.model;
    requires static com.google.auto.service;
    requires static org.jspecify;

    exports dev.espalier.render.svg;
    exports dev.espalier.render.svg.style;
    exports dev.espalier.render.svg.picture to
            dev.espalier.render.print;

    provides dev.espalier.model.io.Renderer with
            dev.espalier.render.svg.HtmlRenderer,
            dev.espalier.render.svg.SvgRenderer;
}
