package dev.espalier.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.espalier.model.Attribute;
import dev.espalier.model.InputException;
import dev.espalier.model.Tree;
import dev.espalier.model.TreeBuilder;
import dev.espalier.model.io.Loaded;
import dev.espalier.model.io.TreeWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests that written trees read back unchanged. */
class WritersTest {
    private static final List<String> ODD = List.of(
            "",
            "a",
            "two words",
            "under_score",
            " edge ",
            "it's",
            "'",
            "'=1",
            "\"q\"",
            "(a,b):c;",
            "[&x=1]",
            "]",
            "{1,2}",
            "a\\nb\\",
            "\\N",
            "\\u005d",
            "two\nlines",
            "tab\tbed",
            "=1+1",
            "-5",
            "-x",
            "@home",
            "+",
            "&amp;",
            "<b>",
            "007",
            "1e3",
            "null",
            "NA",
            "node",
            "é森😀",
            "#1",
            "a|b",
            "a->b",
            "├── x");

    private static final List<String> KEYS =
            List.of("mass", "two words", "a=b,c", "=sum", "q\"]", "Parent ID", "95%_HPD");

    @ParameterizedTest
    @ValueSource(strings = {"newick", "json", "csv", "dot"})
    void oddLabelsLengthsAndFieldsSurvive(String notation) {
        for (int seed = 0; seed < 300; seed++) {
            Tree<String> tree = random(new Random(seed), notation.equals("newick") ? 1 : 1 + seed % 2);
            String text = write(tree, notation, new ArrayList<>());
            Loaded loaded = Reading.load(
                    text.getBytes(UTF_8),
                    "tree." + writer(notation).extensions().get(0));
            assertThat(loaded.notes()).as(text).isEmpty();
            assertThat(spelled(loaded.tree())).as(text).isEqualTo(spelled(tree));
        }
    }

    private static Tree<String> random(Random random, int roots) {
        TreeBuilder tree = new TreeBuilder();
        for (int node = 0, size = roots + random.nextInt(7); node < size; node++) {
            tree.add(node < roots ? Tree.NONE : random.nextInt(node), ODD.get(random.nextInt(ODD.size())));
            if (node >= roots && random.nextBoolean()) {
                tree.setLength(node, random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30));
            }
            if (random.nextBoolean()) {
                tree.set(
                        node,
                        Attribute.DATA,
                        Map.of(KEYS.get(random.nextInt(KEYS.size())), ODD.get(1 + random.nextInt(ODD.size() - 1))));
            }
        }
        return tree.build();
    }

    private static List<String> spelled(Tree<?> tree) {
        return IntStream.range(0, tree.size())
                .mapToObj(node -> tree.parent(node) + " <" + tree.label(node) + "> "
                        + (tree.hasLength(node) ? tree.length(node) : "")
                        + new TreeMap<>(Objects.requireNonNullElse(tree.get(Attribute.DATA, node), Map.of())))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            newick | (a_1:1,(b:0.5,'c d')95.2/100:2);                    | (a_1:1,(b:0.5,'c d')95.2/100:2);~
            newick | ('a_1','b\\c',d_e)'f_g';                             | ('a_1','b\\c',d_e)'f_g';~
            newick | #NEXUS begin trees; translate 1 'a_1', 2 b_2; tree t = (1,2); end; | ('a_1',b_2);~
            newick | {"name": "a_1", "children": ["b"]}                  | (b)a_1;~
            newick | (a,(b,c)[&posterior=0.9,h={1,2}]);                  | (a,(b,c)0.9[&posterior=0.9,h={1,2}]);~
            newick | (a,(b,c):1[97],(d,e)Apes:1[80]);                    | (a,(b,c)97:1,(d,e)Apes[&support=80]:1);~
            json   | (a[&name=x,n=2]:1,(b)97);                           | {"name":"","children":[{"name":"a","length":1,"n":2,"data":{"name":"x"}},~{"name":"97","support":97,"children":[{"name":"b"}]}]}~
            json   | {"id": 7, "name": "a", "right": {"name": "b"}}      | {"name":"a","id":"7","children":[null,{"name":"b"}]}~
            json   | {"name": "a", "left": {"name": "b", "width": 3, "height": 4}} | {"name":"a","children":[{"name":"b","width":3,"height":4},null]}~
            csv    | ('=A1':-1,b[&length=2],b)top;                       | node,parent,label,length,length (data)~top,,top,,~'=A1,top,'=A1,-1,~b,top,b,,2~n3,top,b,,~
            csv    | digraph { a -> b [label=yes]; b [URL=x, color=red] } | node,parent,label,edge label,color,link~a,,a,,,~b,a,b,yes,red,x~
            dot    | (a[&height=2]:1,b)r;                                | digraph {~r~a ["height (data)"=2]~r -> a [length=1]~r -> b~}~
            dot    | digraph { a [shape=box, style="filled,rounded,dashed", fillcolor=red]; a -> b [penwidth=2, tailport=se] } | digraph {~a [shape=box, fillcolor=red, style="filled,rounded,dashed"]~a -> b [tailport=se, penwidth=2]~}~
            dot    | (%a,b%)r:2;                                         | digraph {~r [length=2]~n1 [label="%a"]~r -> n1~r -> "b%"~}~
            text   | (a,(b,c)d,(e));                                     | .~├── a~├── d~│   ├── b~│   └── c~└── .~    └── e~
            """)
    void eachNotationLooksAsOtherProgramsExpect(String notation, String source, String written) {
        assertThat(write(Reading.load(source).tree(), notation, new ArrayList<>())
                        .replace('\n', '~'))
                .isEqualTo(written);
    }

    @Test
    void dotKeepsTheRootsLengthAndANameThatGraphvizReserves() {
        Tree<String> tree = Reading.load("(%a:1,%3)%r:2;").tree();
        assertThat(spelled(Reading.load(write(tree, "dot", new ArrayList<>())).tree()))
                .isEqualTo(spelled(tree));
        Reading.assertOutcome("digraph {~\"%r\"~\"%r\" -> \"%a\" [length=1]~}", null, "%r(%a)");
    }

    @Test
    void aFieldThatTheReaderWouldTakeForTheIdStaysAField() {
        Tree<String> tree = Reading.load("(a[&İD=7],b);").tree();
        assertThat(spelled(Reading.load(write(tree, "json", new ArrayList<>())).tree()))
                .isEqualTo(spelled(tree));
    }

    @Test
    void textReadsBackAsItsLabels() {
        assertThat(Reading.outline(write(Reading.load("(a,(b,(c)d)e,f)g;").tree(), "text", new ArrayList<>())))
                .isEqualTo("g(a,e(b,d(c)),f)");
    }

    @Test
    void aForestInNewickEarnsANoteAndAPathInTextIsRefused() {
        List<String> notes = new ArrayList<>();
        assertThat(write(Reading.load("id,parent\na,\nb,\n").tree(), "newick", notes))
                .isEqualTo("a;\nb;\n");
        assertThat(notes).singleElement().asString().contains("2 Newick trees");
        Tree<String> path = Reading.load("(".repeat(40_000) + "a" + ")".repeat(40_000) + ";")
                .tree();
        assertThatThrownBy(() -> write(path, "text", notes))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("too deep");
        assertThat(Stream.of("newick", "json", "csv", "dot"))
                .allMatch(notation ->
                        Reading.load(write(path, notation, notes)).tree().maxDepth() == 40_000);
    }

    @Test
    void crossLinksKeepTheEdgesLeftOverAndAPersonsFirstManager() {
        Loaded graph = Reading.load("digraph { a -> b -> d; a -> c -> d; d -> a }", "cross-links");
        assertThat(Reading.outline(graph.tree()) + Reading.column(graph.tree(), Attribute.CROSS_LINKS) + graph.notes())
                .isEqualTo("a(b(d),c)[d]|-|[c]|-[]");
        Tree<String> staff = Reading.load("id,parent\na,\nb,a\nc,b\nc,a\nc,b\n", "cross-links")
                .tree();
        assertThat(Reading.outline(staff) + Reading.column(staff, Attribute.CROSS_LINKS))
                .isEqualTo("a(b(c))-|-|[a]");
        assertThat(write(staff, "csv", new ArrayList<>())).endsWith("other parents\na,,a,\nb,a,b,\nc,b,c,a\n");
    }

    private static TreeWriter writer(String notation) {
        return ServiceLoader.load(TreeWriter.class).stream()
                .map(ServiceLoader.Provider::get)
                .filter(writer -> writer.id().equals(notation))
                .findFirst()
                .orElseThrow();
    }

    private static String write(Tree<?> tree, String notation, List<String> notes) {
        StringWriter text = new StringWriter();
        try {
            writer(notation).write(tree, text, notes::add);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }
}
