import org.jspecify.annotations.NullMarked;

/** Plane geometry for tree drawing. The y axis points down, and angles turn from +x toward +y. */
@NullMarked
module dev.espalier.geometry {
    requires static org.jspecify;

    exports dev.espalier.geometry;
}
