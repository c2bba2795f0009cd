import org.jspecify.annotations.NullMarked;

/** Radial trees, circular phylogenies, sunbursts and packed circles. */
@NullMarked
module dev.espalier.layout.radial {
    requires transitive dev.espalier.model;
    requires static com.google.auto.service;
    requires static org.jspecify;

    exports dev.espalier.layout.radial;

    provides dev.espalier.model.Layout with
            dev.espalier.layout.radial.CircularLayout,
            dev.espalier.layout.radial.PackLayout,
            dev.espalier.layout.radial.RadialLayout,
            dev.espalier.layout.radial.SunburstLayout;
}
