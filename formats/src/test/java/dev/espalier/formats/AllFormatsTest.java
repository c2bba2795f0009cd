package dev.espalier.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Sets;
import dev.espalier.model.Attribute;
import dev.espalier.model.Tree;
import dev.espalier.model.io.Loaded;
import dev.espalier.model.io.TreeLoader;
import dev.espalier.model.io.TreeReader;
import dev.espalier.verify.TreeKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AllFormatsTest {
    static Set<String> formats() {
        return Specimens.BY_FORMAT.keySet();
    }

    @Test
    void everyReaderHasASpecimen() {
        assertThat(ServiceLoader.load(TreeReader.class))
                .extracting(TreeReader::id)
                .containsExactlyInAnyOrderElementsOf(Sets.union(formats(), Set.of("xlsx")));
    }

    @ParameterizedTest
    @MethodSource("formats")
    void isDetectedAndReadHoweverItWasSaved(String format) throws IOException {
        String clean = Specimens.BY_FORMAT.get(format);
        for (String text : List.of(
                clean,
                clean.replace("\n", "\r\n"),
                clean.replace('\n', '\r'),
                "\n" + clean.replace("\n", "  \n") + "\n\n",
                clean.strip(),
                "```x\n" + clean + "```\n")) {
            List<byte[]> forms =
                    new ArrayList<>(List.of(Reading.gzip(text.getBytes(UTF_8)), text.getBytes("windows-1252")));
            for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
                forms.add(text.getBytes(charset));
                forms.add(("\uFEFF" + text).getBytes(charset));
            }
            for (byte[] bytes : forms) {
                Loaded loaded = Reading.load(bytes, "tree.txt");
                assertThat(loaded.format()).as(text).isEqualTo(format);
                assertThat(Reading.outline(loaded.tree())).as(text).isEqualTo(Specimens.OUTLINE);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("formats")
    void letterCaseDoesNotChangeTheShape(String format) {
        String shouted = Specimens.BY_FORMAT
                .get(format)
                .toUpperCase(Locale.ROOT)
                .replace("\\TREE", "\\Tree")
                .replace("<?XML VERSION=\"1.0\" ENCODING", "<?xml version=\"1.0\" encoding");
        assertThat(Reading.outline(shouted)).isEqualTo(Specimens.OUTLINE.toUpperCase(Locale.ROOT));
    }

    @Tag("large")
    @ParameterizedTest
    @MethodSource("formats")
    void readsBackRandomAndVeryDeepTrees(String format) {
        // Indented formats take quadratic room for depth.
        int depth = Set.of("outline", "markdown", "paths", "stars").contains(format) ? 400 : 30_000;
        Stream<Tree<String>> random = Arrays.stream(TreeKind.values()).map(kind -> kind.generate(60, 1));
        Stream.concat(random, Stream.of(TreeKind.PATH.generate(depth, 0))).forEach(shape -> {
            Tree<String> tree = shape.with(Attribute.LABEL, node -> "n" + node);
            assertThat(Reading.outline(write(tree, format), "from=" + format)).isEqualTo(Reading.outline(tree));
        });
    }

    private static String write(Tree<?> tree, String format) {
        return switch (format) {
            case "newick" ->
                nested(tree, n -> tree.isLeaf(n) ? "" : "(", ",", n -> (tree.isLeaf(n) ? "n" : ")n") + n) + ";";
            case "nexus" -> "begin trees; tree t = " + write(tree, "newick");
            case "json" -> nested(tree, n -> "{\"children\":[", ",", n -> "],\"name\":\"n" + n + "\"}");
            case "brackets" -> nested(tree, n -> "(n" + n + " ", " ", n -> ")");
            case "opml" ->
                "<opml>" + nested(tree, n -> "<outline text='n" + n + "'>", "\n", n -> "</outline>") + "</opml>";
            case "freemind" -> "<map>" + nested(tree, n -> "<node TEXT='n" + n + "'>", "\n", n -> "</node>") + "</map>";
            case "csv" -> "id,parent\n" + lines(tree, n -> "n" + n + "," + (n == 0 ? "" : "n" + tree.parent(n)));
            case "aligned" ->
                "id | parent\n---+---\n" + lines(tree, n -> "n" + n + " | " + (n == 0 ? "" : "n" + tree.parent(n)));
            case "yaml" -> nested(tree, n -> "{children: [\n", ",", n -> "], name: n" + n + "}");
            case "xml" -> nested(tree, n -> "<n" + n + ">", "\n", n -> "</n" + n + ">");
            case "phyloxml" ->
                "<phyloxml><phylogeny>" + nested(tree, n -> "<clade><name>n" + n + "</name>", "\n", n -> "</clade>")
                        + "</phylogeny></phyloxml>";
            case "mermaid" -> "graph TD\n" + lines(tree, n -> n == 0 ? "n0" : "n" + tree.parent(n) + " --> n" + n);
            case "tex" -> "\\Tree " + nested(tree, n -> "[.n" + n + " ", " ", n -> "] ");
            case "stars" -> lines(tree, n -> "*".repeat(tree.depth(n) + 1) + " n" + n);
            case "dot" -> "digraph{" + lines(tree, n -> n == 0 ? "n0" : "n" + tree.parent(n) + "->n" + n) + "}";
            case "graphml" ->
                "<graphml><graph>"
                        + lines(
                                tree,
                                n -> "<node id='n" + n + "'/>"
                                        + (n == 0
                                                ? ""
                                                : "<edge source='n" + tree.parent(n) + "' target='n" + n + "'/>"))
                        + "</graph></graphml>";
            case "paths" ->
                lines(
                        tree,
                        n -> IntStream.iterate(n, v -> v != Tree.NONE, tree::parent)
                                .sorted()
                                .mapToObj(v -> "n" + v)
                                .collect(Collectors.joining("/")));
            default -> lines(tree, n -> "  ".repeat(tree.depth(n)) + "- n" + n);
        };
    }

    private static String lines(Tree<?> tree, IntFunction<String> line) {
        return IntStream.range(0, tree.size()).mapToObj(line).collect(Collectors.joining("\n"));
    }

    private static String nested(Tree<?> tree, IntFunction<String> open, String between, IntFunction<String> close) {
        StringBuilder text = new StringBuilder();
        for (int node = 0; node < tree.size(); node++) {
            text.append(node > 0 && tree.parent(node) != node - 1 ? between : "")
                    .append(open.apply(node));
            for (int done = node; done != Tree.NONE && tree.subtreeEnd(done) == node + 1; done = tree.parent(done)) {
                text.append(close.apply(done));
            }
        }
        return text.toString();
    }

    @Test
    void otherEncodingsAreNamedAndNeverGuessedInSilence() throws IOException {
        assertThat(Reading.outline(Reading.load("(木,森);".getBytes("Shift_JIS"), "", "encoding=Shift_JIS")
                        .tree()))
                .isEqualTo("(木,森)");
        assertThat(Reading.load("(é,b);".getBytes("windows-1252"), "").notes())
                .singleElement()
                .asString()
                .contains("Windows-1252", "`encoding`");
        assertThatThrownBy(
                        () -> Reading.load(new byte[] {'(', (byte) 0xC3, (byte) 0xA9, '\n', ',', (byte) 0xE9, ')'}, ""))
                .hasMessageContainingAll("2: this is not valid UTF-8", "`encoding`");
        assertThatThrownBy(() -> Reading.load("PK\3\4....".getBytes(UTF_8), "a.xlsx"))
                .hasMessageContaining("spreadsheet");
    }

    @Test
    void inputPastALimitIsRefused() {
        assertThatThrownBy(() -> Reading.load("(a,b);" + " ".repeat(2 << 20), "max-size=1"))
                .hasMessageContaining("`max-size`");
        Reading.assertRefused("('" + "x".repeat(1_100_000) + "');", "1000000 characters");
        Specimens.BY_FORMAT
                .values()
                .forEach(text -> assertThatThrownBy(() -> Reading.load(text, "max-nodes=3"))
                        .hasMessageContaining("`max-nodes`"));
    }

    @Test
    void aFolderIsReadInOrderWithoutFollowingLinks(@TempDir Path folder) throws IOException {
        Path top = Files.createDirectories(folder.resolve("top/b")).getParent();
        Files.createFile(top.resolve("b/c"));
        Files.createSymbolicLink(top.resolve("a"), top);
        assertThat(Reading.outline(TreeLoader.installed().load(top).tree())).isEqualTo("top(a,b(c))");
    }
}
