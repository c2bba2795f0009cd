import org.jspecify.annotations.NullMarked;

/** Trees, drawings, options and guarantees, and the services that read, lay out and render them. */
@NullMarked
@SuppressWarnings("module") // the modules named in the qualified exports are built after this one
module dev.espalier.model {
    requires transitive dev.espalier.geometry;
    requires transitive com.google.common;
    requires static org.jspecify;

    exports dev.espalier.model;
    exports dev.espalier.model.data;
    exports dev.espalier.model.io;
    exports dev.espalier.model.reshape;
    exports dev.espalier.model.internal to
            dev.espalier.app,
            dev.espalier.formats,
            dev.espalier.picture,
            dev.espalier.verify,
            dev.espalier.layout.boxes,
            dev.espalier.layout.convexfaces,
            dev.espalier.layout.layered,
            dev.espalier.layout.lombardi,
            dev.espalier.layout.perfectangle,
            dev.espalier.layout.radial;
    exports dev.espalier.model.text to
            dev.espalier.app,
            dev.espalier.formats,
            dev.espalier.picture,
            dev.espalier.render.print;

    uses dev.espalier.model.io.TreeReader;
}
