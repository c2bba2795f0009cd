package dev.espalier.model.io;

import dev.espalier.model.InputException;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.data.DataTable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Consumer;

/** Reads trees in one format. It must be stateless, and is found by {@link ServiceLoader}. */
public interface TreeReader {
    /** Which tree to read from a file that has several, from 1. It applies to readers that list it in their options. */
    Option<Integer> TREE = Option.integer("tree", 1, 1, Integer.MAX_VALUE, "Which tree of a file with several.");

    /** The id or label of the node whose subtree is wanted. A reader of undirected edges roots the tree there. */
    Option<String> ROOT = Option.text("root", "Draw only the subtree of the node with this id or label.");

    /** The maximum number of nodes. Input with more is refused. */
    Option<Integer> MAX_NODES =
            Option.integer("max-nodes", 50_000_000, 1, 1_000_000_000, "Refuse input with more nodes than this.");

    /** Returns the format's name on the command line. */
    String id();

    /**
     * Returns the format's file extensions, in lower case, without the dot. They help detection, and are accepted in
     * place of the id.
     */
    default List<String> extensions() {
        return List.of(id());
    }

    /** Returns the options it reads. */
    default List<Option<?>> options() {
        return List.of();
    }

    /** Returns how well the first few thousand characters of a file match this format. They may end anywhere. */
    Match recognize(String head);

    /**
     * Reads a tree or forest, and leaves the reader open.
     *
     * @param notes receives warnings for the user, such as that the file has more trees
     * @throws InputException if the text is not a tree in this format
     */
    Tree<String> read(Reader text, Options options, Consumer<String> notes) throws IOException;

    /** Returns whether a file is in this reader's binary format, given its first bytes, of which there are up to 8. */
    default boolean decodes(byte[] start) {
        return false;
    }

    /** Converts a binary file to the text that {@link #read} then reads, and leaves the stream open. */
    default Reader decode(InputStream bytes, Options options, Consumer<String> notes) throws IOException {
        throw new InputException("the format " + id() + " is text; give a text file");
    }

    /** Reads a binary file that this reader {@link #decodes}, and leaves the stream open. By default it reads the decoded text. */
    default Tree<String> readBinary(InputStream bytes, Options options, Consumer<String> notes) throws IOException {
        return read(decode(bytes, options, notes), options, notes);
    }

    /** Returns whether the format can also hold a plain table, which {@link #readTable} then reads. */
    default boolean readsTables() {
        return false;
    }

    /**
     * Reads a table with headers, and leaves the reader open.
     *
     * @throws InputException if the text is not a table in this format
     */
    default DataTable readTable(Reader text, Options options) throws IOException {
        throw new InputException("the format " + id() + " holds no table; give one as CSV");
    }

    /** Reads a table, with warnings for the user. By default it has none. */
    default DataTable readTable(Reader text, Options options, Consumer<String> notes) throws IOException {
        return readTable(text, options);
    }

    /** Reads a table from a binary file that this reader {@link #decodes}. By default it reads the decoded text. */
    default DataTable readBinaryTable(InputStream bytes, Options options, Consumer<String> notes) throws IOException {
        return readTable(decode(bytes, options, notes), options, notes);
    }

    /**
     * Reads a tree or forest from a string, with the default options.
     *
     * @throws InputException if the text is not a tree in this format
     */
    default Tree<String> parse(String text) {
        try {
            return read(new StringReader(text), Options.DEFAULTS, note -> {});
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
