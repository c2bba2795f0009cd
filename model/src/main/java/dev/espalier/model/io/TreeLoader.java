package dev.espalier.model.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.espalier.model.Attribute;
import dev.espalier.model.InputException;
import dev.espalier.model.Names;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads files in whichever known format they turn out to be.
 *
 * <pre>{@code
 * Tree<String> tree = TreeLoader.installed().load(Path.of("primates.nwk")).tree();
 * }</pre>
 */
public final class TreeLoader {
    /** Names the format, instead of detecting it. */
    public static final Option<String> FROM = Option.text("from", "The input's format, instead of detecting it.");

    private static final List<Option<?>> OPTIONS = List.of(FROM, TreeReader.ROOT, TreeReader.MAX_NODES);
    private static final int HEAD_LENGTH = 1 << 14;

    private final List<TreeReader> readers;

    /** Uses the given readers. Of two that match a file equally well, the earlier wins. */
    public TreeLoader(List<? extends TreeReader> readers) {
        this.readers = List.copyOf(readers);
    }

    /** Uses every reader on the module path or class path. */
    public static TreeLoader installed() {
        return new TreeLoader(ServiceLoader.load(TreeReader.class).stream()
                .map(ServiceLoader.Provider::get)
                .sorted(Comparator.comparing(TreeReader::id))
                .toList());
    }

    /** Reads a file with the default options. */
    public Loaded load(Path file) throws IOException {
        return load(file, Options.DEFAULTS);
    }

    /**
     * Reads a file.
     *
     * @throws InputException if it holds no tree in a known format
     */
    public Loaded load(Path file, Options options) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return load(in, String.valueOf(file.getFileName()), options);
        }
    }

    /**
     * Reads a stream, and leaves it open.
     *
     * @param name a file name as a hint at the format; may be empty
     * @throws InputException if it holds no tree in a known format
     */
    public Loaded load(InputStream in, String name, Options options) throws IOException {
        BufferedReader text = new BufferedReader(new InputStreamReader(in, UTF_8), HEAD_LENGTH);
        text.mark(1);
        if (text.read() != '\uFEFF') {
            text.reset();
        }
        String head = peek(text);
        if (head.isBlank() && head.length() < HEAD_LENGTH) {
            throw new InputException("the input is empty; give a file with a tree in it");
        }
        TreeReader reader = options.isSet(FROM) ? named(options.get(FROM)) : detect(head, name);
        List<String> notes = new ArrayList<>();
        for (Option<?> option : options.given()) {
            if (!OPTIONS.contains(option) && !reader.options().contains(option)) {
                notes.add("--" + option.name() + " does not apply to " + reader.id() + " input");
            }
        }
        Tree<String> tree = reader.read(text, options, notes::add);
        if (options.isSet(TreeReader.ROOT)) {
            tree = tree.subtree(find(tree, options.get(TreeReader.ROOT), notes));
        }
        return new Loaded(tree, reader.id(), notes);
    }

    /** Returns the options of loading itself and those of every reader. */
    public List<Option<?>> options() {
        return Stream.concat(OPTIONS.stream(), readers.stream().flatMap(reader -> reader.options().stream()))
                .distinct()
                .toList();
    }

    /** An id from the file comes first, then a label, then the index that stands in for a missing id. */
    private static int find(Tree<String> tree, String name, List<String> notes) {
        for (IntFunction<@Nullable String> names :
                List.<IntFunction<@Nullable String>>of(node -> tree.get(Attribute.ID, node), tree::label, tree::id)) {
            int[] found = IntStream.range(0, tree.size())
                    .filter(node -> name.equals(names.apply(node)))
                    .toArray();
            if (found.length > 1) {
                notes.add(found.length + " nodes are called " + Names.quote(name) + "; --root took the first");
            }
            if (found.length > 0) {
                return found[0];
            }
        }
        throw new InputException("no node has the id or label " + Names.quote(name) + "; give --root one such as "
                + Names.quote(tree.label(0).isEmpty() ? tree.id(0) : tree.label(0)));
    }

    private static String peek(BufferedReader text) throws IOException {
        char[] head = new char[HEAD_LENGTH];
        text.mark(HEAD_LENGTH + 1);
        int length = 0;
        for (int read = 0; read >= 0 && length < HEAD_LENGTH; read = text.read(head, length, HEAD_LENGTH - length)) {
            length += read;
        }
        text.reset();
        return new String(head, 0, length);
    }

    private TreeReader named(String id) {
        return readers.stream()
                .filter(reader -> reader.id().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() ->
                        new InputException("unknown format " + Names.quote(id) + "; " + Names.suggest(id, ids())));
    }

    private TreeReader detect(String head, String name) {
        String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        TreeReader best = null;
        int bestScore = 0;
        for (TreeReader reader : readers) {
            int score = 2 * reader.recognize(head).compareTo(Match.NONE)
                    + (reader.extensions().contains(extension) ? 1 : 0);
            if (score > bestScore) {
                best = reader;
                bestScore = score;
            }
        }
        if (best == null) {
            throw new InputException("cannot tell the format; name it with --from, one of " + String.join(", ", ids()));
        }
        return best;
    }

    private List<String> ids() {
        return readers.stream().map(TreeReader::id).toList();
    }
}
