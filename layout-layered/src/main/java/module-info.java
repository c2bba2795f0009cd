import org.jspecify.annotations.NullMarked;

/** Layered layouts: tidy trees, grids, dendrograms, icicles and indented lists. */
@NullMarked
module dev.espalier.layout.layered {
    requires transitive dev.espalier.model;
    requires static org.jspecify;
    requires static com.google.auto.service;

    exports dev.espalier.layout.layered;

    provides dev.espalier.model.Layout with
            dev.espalier.layout.layered.DendrogramLayout,
            dev.espalier.layout.layered.IcicleLayout,
            dev.espalier.layout.layered.IndentedLayout,
            dev.espalier.layout.layered.LayeredLayout;
}
