package dev.espalier.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.model.Attribute;
import dev.espalier.model.InputException;
import dev.espalier.model.Tree;
import dev.espalier.model.io.Loaded;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Reads the inputs under {@code syntax}, which cover each notation's syntax. A row is {@code input § tree § note}, with
 * ⏎ for a line break and edge labels in square brackets. A refusal starts with an exclamation mark; in it and in the
 * note, an ellipsis matches anything.
 */
class SyntaxTest {
    static List<Arguments> rows() throws IOException {
        List<Arguments> rows = new ArrayList<>();
        for (String file : List.of("mermaid.mmd", "plantuml.puml", "org.org", "tex.tex", "dot.dot")) {
            for (String row :
                    Files.readAllLines(Path.of("src/test/resources/syntax", file.replaceAll("\\..*", ".txt")))) {
                if (!row.startsWith("# ")) {
                    String[] cells = row.split(" § ", -1);
                    rows.add(Arguments.of(file, cells[0], cells[1], cells.length > 2 ? cells[2] : ""));
                }
            }
        }
        return rows;
    }

    @ParameterizedTest
    @MethodSource("rows")
    void givesTheTreeOrNamesTheLine(String file, String text, String expected, String note) {
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            try {
                Loaded loaded = Reading.load(text.replace("⏎", lineEnd).getBytes(StandardCharsets.UTF_8), file);
                assertThat(outline(loaded.tree())).as(text).isEqualTo(expected);
                assertThat(String.join("; ", loaded.notes()))
                        .as(text)
                        .matches(pattern(note.isEmpty() ? "" : "…" + note + "…"));
            } catch (InputException refusal) {
                assertThat("!" + refusal.getMessage()).as(text).matches(pattern(expected));
            }
        }
    }

    private static String pattern(String expected) {
        return Arrays.stream(expected.split("…", -1)).map(Pattern::quote).collect(Collectors.joining(".*"));
    }

    private static String outline(Tree<String> tree) {
        Tree<String> labelled = tree.with(Attribute.LABEL, node -> {
            String edge = tree.get(Attribute.EDGE_LABEL, node);
            return (edge == null ? "" : "[" + edge + "]") + tree.label(node);
        });
        return Reading.outline(labelled).replace('\n', '⏎');
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            digraph { rankdir=TB a -> b }          § DOWN
            digraph { rankdir=BT a -> b }          § UP
            digraph { rankdir=RL a -> b }          § LEFT
            digraph { rankdir=BT b -> a c -> a }   § DOWN
            digraph { rankdir=TB b -> a c -> a }   § UP
            digraph { rankdir=LR b -> a c -> a }   § LEFT
            graph RL; b --> a; c --> a             § RIGHT
            graph TD; a --> b                      § DOWN
            graph ^; a --> b                       § UP
            """)
    void theTreeGrowsSoThatItsEdgesPointTheStatedWay(String text, String direction) {
        assertThat(Reading.load(text).tree().get(Attribute.DIRECTION, 0)).hasToString(direction);
    }

    @Test
    void aShapeByNameReplacesOneByBrackets() {
        String text = "graph TD; a[x] --> b((y)) & c@{ shape: pill } & d@{ shape: \"text\" }; a@{ shape: diam }";
        assertThat(Reading.column(Reading.load(text).tree(), Attribute.SHAPE)).isEqualTo("DIAMOND|CIRCLE|ROUNDED|TEXT");
    }

    @Test
    void aLaterDiagramCanBeChosen() {
        Reading.assertOutcome("@startwbs~* a~@endwbs~@startmindmap~* b~** c~@endmindmap", "tree=2", "b(c)");
    }

    @Test
    void closingLabelsAreReadOnceTheTextIsMarkedAsTex() {
        Reading.assertOutcome("[.A [ x y ].B ]", "from=brackets", "!1:14: …write \\Tree before the tree");
        Reading.assertOutcome("\\Tree [.A [ x y ].B ]", null, "A(B(x,y))");
        Reading.assertOutcome("[S [V go].]", "from=brackets", "S(V(go),.)");
    }

    @Tag("large")
    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '¦', textBlock = """
            mermaid § graph TD~        § %%{       § ~a
            mermaid § graph TD~a -.    § x.        § ~b
            mermaid § graph TD~a@{     § k: ,      § }
            mermaid § mindmap~         § *a _b     § ~
            stars   § @startwbs~* a    § /'<<[[    § ~@endwbs
            stars   § @startwbs~* a    § **//--<b  § ~@endwbs
            stars   § * a              § [[x][     § ~** b
            tex     § \\Tree [.a       § \\sqrt{   § ]
            tex     § \\Tree [.a       § \\hat     § ]
            tex     § \\Tree [.a \\edge § node[{    § ; b ]
            """)
    void aLongRunOfMarkupEndsInATreeOrARefusal(String format, String start, String repeated, String end) {
        String text = (start + repeated.repeat(100_000) + end).replace('~', '\n');
        ReaderInvariants.check(text.getBytes(StandardCharsets.UTF_8), "from=" + format);
    }
}
