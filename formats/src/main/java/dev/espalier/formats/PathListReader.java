package dev.espalier.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.auto.service.AutoService;
import com.google.common.base.CharMatcher;
import com.google.common.collect.Lists;
import dev.espalier.formats.common.Cursor;
import dev.espalier.formats.common.PathTree;
import dev.espalier.formats.common.SkippedItems;
import dev.espalier.formats.common.TerminalText;
import dev.espalier.formats.common.Texts;
import dev.espalier.formats.detect.LeadingColumns;
import dev.espalier.formats.detect.UnsupportedFormats;
import dev.espalier.formats.outline.PathLineFormat;
import dev.espalier.model.Attribute;
import dev.espalier.model.Genre;
import dev.espalier.model.InputException;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.internal.Guesses;
import dev.espalier.model.io.Match;
import dev.espalier.model.io.TreeLoader;
import dev.espalier.model.io.TreeReader;
import dev.espalier.model.text.Names;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads one path per line, with slashes or backslashes, as {@code find} and {@code git ls-files} write them. Also reads
 * paths with sizes, as from {@code du}, and a profiler's folded stacks with their counts.
 */
@AutoService(TreeReader.class)
public final class PathListReader implements TreeReader {
    private static final Pattern GIT_ESCAPE = Pattern.compile("(?:\\\\[0-3][0-7]{2})++|\\\\(.)");

    private static final Set<String> HEADERS =
            Set.of("path", "paths", "file", "filename", "filepath", "fullname", "fullpath", "hierarchy", "lineage");

    /** Creates the reader, which has no state. */
    public PathListReader() {}

    @Override
    public String id() {
        return "paths";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(ReadOptions.SEPARATOR);
    }

    @Override
    public Match recognize(String head) {
        List<String> lines = head.lines().filter(line -> !line.isBlank()).toList();
        if (PathLineFormat.of(head) != PathLineFormat.PLAIN) {
            return Match.DISTINCTIVE;
        }
        long paths = lines.stream()
                .filter(line -> line.contains("/") || line.contains("\\"))
                .count();
        long indented =
                lines.stream().filter(line -> Texts.isSpace(line.charAt(0))).count();
        long withSeveralValues = lines.stream()
                .filter(line -> CharMatcher.anyOf(",;\t").matchesAnyOf(line)
                        || line.strip().contains("  "))
                .count();

        if (paths == 0 || 4 * indented > lines.size()) {
            return indented == 0 && lines.size() > 1 && withSeveralValues == 0 ? Match.POSSIBLE : Match.NONE;
        }
        return 2 * withSeveralValues < lines.size() && (indented == 0 || paths == lines.size())
                ? Match.LIKELY
                : Match.POSSIBLE;
    }

    @Override
    public Tree<String> read(Reader text, Options options, Consumer<String> notes) throws IOException {
        BufferedReader buffered = new BufferedReader(text);
        String head = UnsupportedFormats.peekOrReject(buffered, id(), options);
        PathLineFormat format = PathLineFormat.of(head);
        String slash = head.contains("/") || !head.contains("\\") ? "/" : "\\";
        String detected = format == PathLineFormat.STACKS ? ";" : slash;
        String separator = options.isSet(ReadOptions.SEPARATOR) ? options.get(ReadOptions.SEPARATOR) : detected;
        if (separator.equals("/")) {
            LeadingColumns.rejectBeforePaths(Lists.transform(Texts.completeLines(head), format::pathIn), options);
        }
        PathTree paths = new PathTree(options);
        SkippedItems header = new SkippedItems("line");
        new Cursor(buffered).forEachLine((line, number) -> {
            String path = Texts.trim(TerminalText.withoutColors(line));
            boolean first = paths.nodes().size() == 0;
            if (first
                    && HEADERS.contains(Texts.toKey(path))
                    && !path.contains(separator)
                    && !head.contains(path + separator)) {
                header.add(number);
            } else if (!path.isEmpty()) {
                format.add(path, raw -> PathTree.split(unquoted(raw), separator), separator, paths, number);
            }
        });
        Tree<String> tree = paths.nodes().build();
        if (tree.maxDepth() == 0 && tree.size() > 1 && !options.isSet(TreeLoader.FROM)) {
            throw new InputException("no line has a " + Names.quote(separator)
                    + " or an indent, so there is no tree; give `separator`, or `from=paths` for a tree of each line");
        }
        String numbers = format == PathLineFormat.PLAIN ? "" : ", each with a " + format.field();
        Guesses.in(notes).tookShape("read it as paths parted by " + Names.quote(separator) + numbers);
        header.report(notes);
        return format.withAmounts(tree.withProperty(Attribute.GENRE, Genre.LISTING), head);
    }

    /** Decodes a path that Git has quoted, with its unusual bytes in octal. */
    private static String unquoted(String path) {
        if (path.length() < 2 || !path.startsWith("\"") || !path.endsWith("\"")) {
            return path;
        }
        return GIT_ESCAPE.matcher(path.substring(1, path.length() - 1)).replaceAll(escape -> {
            if (escape.group(1) != null) {
                return Matcher.quoteReplacement("\"\\".contains(escape.group(1)) ? escape.group(1) : escape.group());
            }
            byte[] bytes = new byte[escape.group().length() / 4];
            for (int i = 0; i < bytes.length; i++) {
                bytes[i] = (byte) Integer.parseInt(escape.group(), 4 * i + 1, 4 * i + 4, 8);
            }
            return Matcher.quoteReplacement(new String(bytes, UTF_8));
        });
    }
}
