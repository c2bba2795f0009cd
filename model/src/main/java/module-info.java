import org.jspecify.annotations.NullMarked;

/** Trees, drawings, options and guarantees, and the services that read, lay out and render them. */
@NullMarked
module dev.espalier.model {
    requires transitive dev.espalier.geometry;
    requires transitive com.google.common;
    requires static org.jspecify;

    exports dev.espalier.model;
    exports dev.espalier.model.io;

    uses dev.espalier.model.io.TreeReader;
}
