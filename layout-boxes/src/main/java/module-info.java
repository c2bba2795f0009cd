import org.jspecify.annotations.NullMarked;

/** Tidy trees of boxes of any size, without layers, charts that fit a shape, and treemaps. */
@NullMarked
module dev.espalier.layout.boxes {
    requires transitive dev.espalier.model;
    requires static com.google.auto.service;
    requires static org.jspecify;

    exports dev.espalier.layout.boxes;

    provides dev.espalier.model.Layout with
            dev.espalier.layout.boxes.BoxLayout,
            dev.espalier.layout.boxes.CompactLayout,
            dev.espalier.layout.boxes.TreemapLayout;
}
