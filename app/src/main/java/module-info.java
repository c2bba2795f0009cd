import org.jspecify.annotations.NullMarked;

/** The espalier command. It exports nothing, and finds layouts, readers and renderers as services. */
@NullMarked
module dev.espalier.app {
    requires dev.espalier.model;
    requires dev.espalier.picture;
    requires dev.espalier.verify;
    requires com.fasterxml.jackson.core;
    requires info.picocli;
    requires jdk.httpserver;
    requires static org.jspecify;

    uses dev.espalier.model.Layout;
    uses dev.espalier.model.io.Renderer;
    uses dev.espalier.model.io.TreeReader;
    uses dev.espalier.model.io.TreeWriter;
}
