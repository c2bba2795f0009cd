import org.jspecify.annotations.NullMarked;

/** Trees with convex faces and optimal angles. */
@NullMarked
module dev.espalier.layout.convexfaces {
    requires transitive dev.espalier.model;
    requires static com.google.auto.service;
    requires static org.jspecify;

    exports dev.espalier.layout.convexfaces;

    provides dev.espalier.model.Layout with
            dev.espalier.layout.convexfaces.ConvexLayout;
}
