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
    /** Which tree to read from a file of several, for the readers that list it. */
    Option<Integer> TREE = Option.integer("tree", 1, 1, Integer.MAX_VALUE, "Which tree of a file with several.");

    /** The node, by id or label, whose subtree is wanted. A reader of undirected edges hangs the tree from it. */
    Option<String> ROOT = Option.text("root", "Draw only the subtree of the node with this id or label.");

    /** The most nodes to read before giving up. */
    Option<Integer> MAX_NODES =
            Option.integer("max-nodes", 50_000_000, 1, 1_000_000_000, "Refuse input with more nodes than this.");

    /** Returns the format's name on the command line. */
    String id();

    /** Returns the usual endings of files in this format, in lower case, without the dot. They are hints, and other names for it. */
    default List<String> extensions() {
        return List.of(id());
    }

    /** Returns the options it reads. */
    default List<Option<?>> options() {
        return List.of();
    }

    /** Judges the first few thousand characters of a file, which may end anywhere. */
    Match recognize(String head);

    /**
     * Reads a tree or forest, and leaves the reader open.
     *
     * @param notes receives what the user should know, such as further trees in the file
     * @throws InputException if the text is not a tree in this format
     */
    Tree<String> read(Reader text, Options options, Consumer<String> notes) throws IOException;

    /** Returns whether a file that begins with these bytes, of which there are up to 8, is in a binary format of this reader's. */
    default boolean decodes(byte[] start) {
        return false;
    }

    /** Turns such a file into the text that this reader then reads, and leaves the stream open. */
    default Reader decode(InputStream bytes, Options options, Consumer<String> notes) throws IOException {
        throw new InputException("the format " + id() + " is text; give a text file");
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
