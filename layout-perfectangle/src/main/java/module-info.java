import org.jspecify.annotations.NullMarked;

/** Straight-line drawings with perfect angles. */
@NullMarked
module dev.espalier.layout.perfectangle {
    requires transitive dev.espalier.model;
    requires static com.google.auto.service;
    requires static org.jspecify;

    exports dev.espalier.layout.perfectangle;

    provides dev.espalier.model.Layout with
            dev.espalier.layout.perfectangle.PerfectAngleLayout;
}
