import org.jspecify.annotations.NullMarked;

/** Text metrics, label placement, themes, SVG and the HTML viewer. */
@NullMarked
module dev.espalier.render.svg {
    requires transitive dev.espalier.model;
    requires static com.google.auto.service;
    requires static org.jspecify;

    exports dev.espalier.render.svg;
    exports dev.espalier.render.svg.style;

    provides dev.espalier.model.io.Renderer with
            dev.espalier.render.svg.SvgRenderer;
}
