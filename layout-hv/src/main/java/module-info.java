import org.jspecify.annotations.NullMarked;

/** H-v drawings, which grow right and down. */
@NullMarked
module dev.espalier.layout.hv {
    requires transitive dev.espalier.model;
    requires static com.google.auto.service;
    requires static org.jspecify;

    exports dev.espalier.layout.hv;

    provides dev.espalier.model.Layout with
            dev.espalier.layout.hv.HvLayout;
}
