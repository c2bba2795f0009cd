package dev.espalier.model.io;

import dev.espalier.model.Tree;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Consumer;

/** Writes trees in one notation, with their fields. It must be stateless and deterministic, and is found by {@link java.util.ServiceLoader}. */
public interface TreeWriter {
    /** Returns the notation's name on the command line. */
    String id();

    /** Returns the endings of files in this notation, in lower case, without the dot. */
    default List<String> extensions() {
        return List.of(id());
    }

    /**
     * Writes a tree or forest, and leaves {@code out} open.
     *
     * @param notes receives what the user should know, such as what the notation cannot hold
     * @throws dev.espalier.model.InputException if the tree cannot be written in it
     */
    void write(Tree<?> tree, Writer out, Consumer<String> notes) throws IOException;
}
