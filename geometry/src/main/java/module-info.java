import org.jspecify.annotations.NullMarked;

/** Plane geometry for tree drawing. The y axis points down, and angles turn from +x toward +y. */
@NullMarked
@SuppressWarnings("module") // the modules named in the qualified exports are built after this one
module dev.espalier.geometry {
    requires com.google.common;
    requires static org.jspecify;

    exports dev.espalier.geometry;
    exports dev.espalier.geometry.internal to
            dev.espalier.picture;
    exports dev.espalier.geometry.spokes to
            dev.espalier.layout.lombardi,
            dev.espalier.layout.perfectangle,
            dev.espalier.model;
}
