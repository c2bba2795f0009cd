package dev.espalier.model.io;

import dev.espalier.model.Tree;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Consumer;

/**
 * Writes trees and their fields in one format. It must be stateless and deterministic, and is found by {@link
 * java.util.ServiceLoader}.
 */
public interface TreeWriter {
    /** Returns the format's name on the command line. */
    String id();

    /** Returns the format's file extensions, in lower case, without the dot. */
    default List<String> extensions() {
        return List.of(id());
    }

    /**
     * Writes a tree or forest, and leaves {@code out} open.
     *
     * @param notes receives warnings for the user, such as of data that the format cannot hold
     * @throws dev.espalier.model.InputException if the tree cannot be written in this format
     */
    void write(Tree<?> tree, Writer out, Consumer<String> notes) throws IOException;
}
