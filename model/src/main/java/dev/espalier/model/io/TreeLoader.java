package dev.espalier.model.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.collect.Sets;
import com.google.common.io.CharStreams;
import dev.espalier.model.InputException;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.data.DataTable;
import dev.espalier.model.internal.Charts;
import dev.espalier.model.reshape.Reshaper;
import dev.espalier.model.text.FileHead;
import dev.espalier.model.text.Names;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * Reads a tree from a file, a stream or a string, and detects its format.
 *
 * <pre>{@code
 * Tree<String> tree = TreeLoader.installed().load(Path.of("primates.nwk")).tree();
 * }</pre>
 */
public final class TreeLoader {
    /** Names the format, instead of detecting it. */
    public static final Option<String> FROM = Option.text("from", "The input's format, instead of detecting it.");

    /** Names the encoding of a file that has no byte-order mark and is neither UTF-8, UTF-16 nor Windows-1252. */
    public static final Option<Charset> ENCODING = Option.custom(
            "encoding",
            UTF_8,
            "an encoding such as Shift_JIS or ISO-8859-2",
            Charset::forName,
            Charset::name,
            "The input's encoding, where it cannot be detected.");

    /** The maximum size of the input in megabytes, after decompression. Larger input is refused. */
    public static final Option<Integer> MAX_SIZE = Option.integer(
            "max-size", 2048, 1, Integer.MAX_VALUE, "Refuse input of more megabytes than this, unpacked.");

    /** Keeps the whole tree even if {@link TreeReader#ROOT} is set, which then only roots an undirected graph. */
    public static final Option<Boolean> UNCUT =
            Option.flag("uncut", "Do not cut the tree down to the subtree of the root.");

    private static final List<Option<?>> LOADER_OPTIONS =
            List.of(FROM, ENCODING, TreeReader.ROOT, TreeReader.MAX_NODES, MAX_SIZE);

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

    /**
     * Reads a text in any known format.
     *
     * @param notes receives warnings for the user, such as that the text has more trees
     * @throws InputException if it holds no tree in a known format
     */
    public Tree<String> parse(String text, Consumer<String> notes) {
        try {
            Loaded loaded = load(new ByteArrayInputStream(text.getBytes(UTF_8)), "", Options.of(ENCODING, UTF_8));
            loaded.notes().forEach(notes);
            return loaded.tree();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** Reads a file with the default options. */
    public Loaded load(Path file) throws IOException {
        return load(file, Options.DEFAULTS);
    }

    /**
     * Reads a file, which may be compressed with gzip, or a folder.
     *
     * @throws InputException if it holds no tree in a known format
     */
    public Loaded load(Path file, Options options) throws IOException {
        if (Files.isDirectory(file)) {
            List<String> notes = new ArrayList<>();
            noteUnusedOptions(options, List.of(TreeReader.ROOT, TreeReader.MAX_NODES), "a folder", notes::add);
            Tree<String> tree = FolderReader.read(file, options.get(TreeReader.MAX_NODES), notes::add);
            return cutToRoot(tree, "directory", options, notes);
        }
        if (Files.size(file) > (long) options.get(MAX_SIZE) << 20) {
            throw TextDecoder.tooLarge(options.get(MAX_SIZE));
        }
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
        return withDecompressed(in, name, (bytes, plainName) -> loadDecompressed(bytes, plainName, options));
    }

    /**
     * Reads a table to {@linkplain DataTable#joinTo join} to a tree, in any format that holds one.
     *
     * @param options may have {@link #ENCODING} and {@link #MAX_SIZE}
     * @param notes receives warnings for the user, such as of a guessed encoding or an unknown option
     * @throws InputException if the file holds no table
     */
    public DataTable loadTable(Path file, Options options, Consumer<String> notes) throws IOException {
        noteUnknownOptions(options, notes);
        try (InputStream in = Files.newInputStream(file)) {
            return withDecompressed(in, String.valueOf(file.getFileName()), (bytes, name) -> {
                TreeReader binary = binaryReaderFor(bytes);
                if (binary != null) {
                    return binary.readBinaryTable(bytes, options, notes);
                }
                BufferedReader text = new BufferedReader(new TextDecoder(bytes, options, notes), FileHead.LENGTH);
                String head = FileHead.peek(text);
                // A plain data table may match no reader at all, so CSV takes all that no other clearly has.
                return readers.stream()
                        .filter(TreeReader::readsTables)
                        .map(reader -> Map.entry(reader, reader.recognize(head)))
                        .filter(offer ->
                                offer.getKey().id().equals("csv") || clearlyHas(offer.getKey(), offer.getValue(), name))
                        .max(Map.Entry.<TreeReader, Match>comparingByValue()
                                .thenComparing(offer -> offer.getKey().id().equals("csv")))
                        .map(Map.Entry::getKey)
                        .orElseThrow(() -> new InputException("no installed reader reads tables; add espalier-formats"))
                        .readTable(text, options, notes);
            });
        }
    }

    private static boolean clearlyHas(TreeReader reader, Match match, String fileName) {
        return match.compareTo(Match.POSSIBLE) > 0
                || (match == Match.POSSIBLE
                        && reader.extensions().stream()
                                .anyMatch(ending -> Ascii.toLowerCase(fileName).endsWith("." + ending)));
    }

    private @Nullable TreeReader binaryReaderFor(PeekableStream bytes) throws IOException {
        byte[] start = bytes.peek();
        return readers.stream()
                .filter(reader -> reader.decodes(start))
                .findFirst()
                .orElse(null);
    }

    private static <T> T withDecompressed(InputStream in, String name, StreamParser<T> parser) throws IOException {
        PeekableStream bytes = new PeekableStream(in);
        byte[] start = bytes.peek();
        if (start.length < 2 || start[0] != 0x1f || start[1] != (byte) 0x8b) {
            return parser.parse(bytes, name);
        }
        try {
            return parser.parse(
                    new PeekableStream(new GZIPInputStream(bytes, FileHead.LENGTH)),
                    name.replaceFirst("(?i)\\.gz$", ""));
        } catch (ZipException | EOFException damaged) {
            throw new InputException("the gzip data is damaged or cut short; get the whole file");
        }
    }

    private Loaded loadDecompressed(PeekableStream in, String name, Options options) throws IOException {
        List<String> notes = new ArrayList<>();
        TreeReader binary = binaryReaderFor(in);
        if (binary != null) {
            return read(Readings.ofBytes(in, options), List.of(certain(binary)), options, notes);
        }
        BufferedReader text = new BufferedReader(new TextDecoder(in, options, notes::add), FileHead.LENGTH);
        String head = FileHead.peek(text);
        if (head.isBlank() && head.length() < FileHead.LENGTH) {
            throw new InputException("the input is empty; give a file with a tree in it");
        }
        if (head.startsWith("```")) {
            text = new BufferedReader(new StringReader(withoutCodeFence(CharStreams.toString(text))));
            head = FileHead.peek(text);
        }
        List<FormatDetector.Choice> choices = options.isSet(FROM)
                ? List.of(certain(readerNamed(options.get(FROM))))
                : FormatDetector.rank(readers, head, name, options);
        return read(Readings.ofText(text, options), choices, options, notes);
    }

    private static FormatDetector.Choice certain(TreeReader reader) {
        return new FormatDetector.Choice(reader, Match.CERTAIN, false, 0);
    }

    private Loaded read(Readings readings, List<FormatDetector.Choice> choices, Options options, List<String> notes)
            throws IOException {
        Readings.Reading reading = readings.best(choices);
        TreeReader reader = reading.choice().reader();
        FormatDetector.noteOnRunnerUp(reading.choice(), choices).ifPresent(notes::add);
        List<Option<?>> used = Stream.concat(LOADER_OPTIONS.stream(), reader.options().stream())
                .toList();
        noteUnusedOptions(options, used, reader.id() + " input", notes::add);
        notes.addAll(reading.notes());
        return cutToRoot(Charts.recognized(reading.tree()), reader.id(), options, notes);
    }

    /** Removes a Markdown code fence that encloses the whole text. Line numbers stay as they were. */
    private static String withoutCodeFence(String text) {
        int start = CharMatcher.anyOf("\r\n").indexIn(text);
        int end = text.indexOf("```", Math.max(0, start));
        return start >= 0 && end == text.stripTrailing().length() - "```".length()
                ? " ".repeat(start) + text.substring(start, end)
                : text;
    }

    /** Reports the options that were given but have no effect on this input. */
    private void noteUnusedOptions(Options options, List<Option<?>> used, String input, Consumer<String> notes) {
        noteUnknownOptions(options, notes);
        options.given().stream()
                .filter(option -> !used.contains(option) && !option.equals(UNCUT) && isKnown(option))
                .forEach(option -> notes.accept("`" + option.name() + "` does not apply to " + input));
    }

    private void noteUnknownOptions(Options options, Consumer<String> notes) {
        for (Option<?> option : Sets.filter(options.given(), given -> !isKnown(given))) {
            notes.accept("`" + option.name() + "` is not an option of the loader or of any reader, and was ignored");
        }
    }

    private boolean isKnown(Option<?> option) {
        return option.equals(UNCUT)
                || option.equals(TreeReader.TREE)
                || options().contains(option);
    }

    private static Loaded cutToRoot(Tree<String> whole, String format, Options options, List<String> notes) {
        Tree<String> tree = whole;
        if (options.isSet(TreeReader.ROOT) && !options.get(UNCUT)) {
            tree = Reshaper.of(tree, notes::add)
                    .subtree(options.get(TreeReader.ROOT))
                    .tree();
        }
        return new Loaded(tree, format, notes);
    }

    /** Returns the options of loading itself and those of every reader. */
    public List<Option<?>> options() {
        return Stream.concat(LOADER_OPTIONS.stream(), readers.stream().flatMap(reader -> reader.options().stream()))
                .distinct()
                .toList();
    }

    private TreeReader readerNamed(String id) {
        return readers.stream()
                .filter(reader -> reader.id().equalsIgnoreCase(id))
                .findFirst()
                .or(() -> readers.stream()
                        .filter(reader -> reader.extensions().contains(id.toLowerCase(Locale.ROOT)))
                        .findFirst())
                .orElseThrow(() ->
                        new InputException("unknown format " + Names.quote(id) + "; " + Names.suggest(id, ids())));
    }

    private List<String> ids() {
        return readers.stream().map(TreeReader::id).toList();
    }

    private interface StreamParser<T> {
        T parse(PeekableStream bytes, String name) throws IOException;
    }
}
