import org.jspecify.annotations.NullMarked;

/** Readers for the files that trees come in, and the drawing as JSON. */
@NullMarked
module dev.espalier.formats {
    requires transitive dev.espalier.model;
    requires static org.jspecify;
    requires com.fasterxml.jackson.core;
    requires static com.google.auto.service;

    exports dev.espalier.formats;

    provides dev.espalier.model.io.TreeReader with
            dev.espalier.formats.JsonReader,
            dev.espalier.formats.NewickReader;
    provides dev.espalier.model.io.Renderer with
            dev.espalier.formats.JsonRenderer;
}
