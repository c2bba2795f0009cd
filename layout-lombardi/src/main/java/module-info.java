import org.jspecify.annotations.NullMarked;

/** Lombardi drawings: circular arcs with perfect angles. */
@NullMarked
module dev.espalier.layout.lombardi {
    requires transitive dev.espalier.model;
    requires static com.google.auto.service;
    requires static org.jspecify;

    exports dev.espalier.layout.lombardi;

    provides dev.espalier.model.Layout with
            dev.espalier.layout.lombardi.LombardiLayout;
}
