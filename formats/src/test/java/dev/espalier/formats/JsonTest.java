package dev.espalier.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.geometry.Curve;
import dev.espalier.model.Attribute;
import dev.espalier.model.Guarantee;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Placement;
import dev.espalier.model.Side;
import dev.espalier.model.Tree;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'children': [{'name': 'b', 'value': 1}, 'c'], 'name': 'a'}                       | a(b,c)
            [{'id': 2, 'parent': 1}, {'id': 1, 'parent': null}, {'id': 3, 'parent': 1}]       | 1(2,3)
            [{'id': 1, 'parentId': 0, 'title': 'a'}, {'id': 2, 'parentId': 1, 'title': 'b'}]  | a(b)
            {'version': 2, 'meta': {'title': 't'}, 'tree': {'name': 'a', 'children': ['b']}}  | a(b)
            {'data': [{'key': 'a'}, {'key': 'b', 'parent': 'a'}]}                             | a(b)
            {'name': 'app', 'dependencies': {'x': {'dependencies': {'name': {}}}, 'y': '1'}}  | app(x(name),y)
            {'title': 'a', 'staff': [{'title': 'b', 'staff': [{'title': 'c'}]}]}              | a(b(c))
            {'value': 2, 'right': {'value': 3}, 'left': {'value': 1}}                         | 2(1,3)
            [{'text': 'a', 'nodes': [{'text': 'b'}]}, {'text': 'c'}]                          | a(b) c
            {'a': {'b': {}, 'c': ['d', 'e']}}                                                 | a(b,c(d,e))
            {'q': 'a', 'yes': {'r': 'b'}, 'no': {'q': 'c', 'yes': {'r': 'd'}, 'no': {'r': 'e'}}} | a(b,c(d,e))
            [{'id': 1, 'name': 'a', 'children': [2]}, {'id': 2, 'name': 'b', 'children': []}] | a(b)
            {'a': ['b', 'c'], 'b': ['d']}                                                     | a(b(d),c)
            [{'name': '.', 'contents': [{'name': 'a'}]}, {'type': 'report', 'files': 1}]      | .(a)
            {'open': true, 'children': [{'name': 'b'}]}                                       | (b)
            {'name': 'alone', 'attributes': {'size': 1}}                                      | alone
            /* note */ {'id': 'a', 'x': NaN} {'id': 'b', 'parent': 'a'}                                            | a(b)
            """)
    void reads(String text, String expected) {
        assertThat(Reading.outline(text.replace('\'', '"'))).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'name': 'a', 'children': [null, {'name': 'b', 'width': 3, 'height': 4.5, 'length': 2}]}",
                "{'name': 'a', 'left': null, 'right': {'label': 'b', 'width': 3, 'height': 4.5, 'length': 2}}"
            })
    void keepsSidesSizesAndLengths(String text) {
        Tree<String> tree = Reading.load(text.replace('\'', '"')).tree();
        assertThat(tree.get(Attribute.SIDE, 1)).isEqualTo(Side.RIGHT);
        assertThat(List.of(tree.width(1), tree.height(1), tree.length(1))).containsExactly(3.0, 4.5, 2.0);
        assertThat(tree.hasSize(0)).isFalse();
    }

    @Test
    void errorsNameThePlaceAndTheCause() {
        Reading.assertRefused("{\"name\": \"a\",\n \"children\": [}", "2:15:", "not valid JSON");
        Reading.assertRefused("{\"name\": \"a\", \"children\": [", "ends too early");
        Reading.assertRefused(
                "[{\"id\": 1, \"parent\": 2},\n{\"id\": 2, \"parent\": 1}]",
                "cycle",
                "(line 1)",
                "(line 2)",
                "`spanning`");
        Reading.assertRefused("[{\"id\": 1},\n{\"id\": 1, \"parent\": 1}]", "2: duplicate id '1'");
        Reading.assertRefused("{\"name\": \"a\", \"width\": -1, \"height\": 1}", "-1");
        Reading.assertRefused("[]", "no nodes");
    }

    @Tag("large")
    @Test
    void readsAnyDepth() {
        assertThat(Reading.load("{\"children\":[".repeat(100_000) + "{}" + "]}".repeat(100_000))
                        .tree()
                        .maxDepth())
                .isEqualTo(100_000);
    }

    @Test
    void writesTheDrawingFormat() throws IOException {
        String json = render(new NewickReader().parse("(b)'\"a';"), Curve.arc(0, 0, 0.1 + 0.2, 1, 0.25));
        assertThat(json.replace("0.30000000000000004", "X")).isEqualToIgnoringWhitespace("""
                {"format": "espalier-drawing", "version": 1, "layout": "bent",
                 "bounds": {"x": 0.0, "y": 0.0, "width": X, "height": 1.0},
                 "nodes": [{"id": "0", "label": "\\"a", "parent": null, "x": 0.0, "y": 0.0, "width": 0.0, "height": 0.0},
                           {"id": "1", "label": "b", "parent": 0, "x": X, "y": 1.0, "width": 0.0, "height": 0.0}],
                 "edges": [{"source": 0, "target": 1, "points": [[0.0, 0.0], [X, 1.0]], "sweeps": [0.25]}]}
                """);
    }

    @Test
    void writesFoldsAndEdgeLabelsButNoSweepsOfZeroAndNoMinusZero() throws IOException {
        Tree<String> tree =
                Reading.load("digraph { a -> b [label=yes] b -> c }").tree().foldedBelow(1);
        assertThat(render(tree, Curve.segment(-0.0, -0.0, 1, 1)))
                .contains("\"folded\":1}")
                .endsWith("\"points\":[[0.0,0.0],[1.0,1.0]],\"label\":\"yes\"}]}\n");
    }

    /** Draws a root and one child, at the ends of an edge. */
    private static String render(Tree<String> pair, Curve edge) throws IOException {
        Layout bent = new Layout() {
            @Override
            public String id() {
                return "bent";
            }

            @Override
            public String summary() {
                return "One arc.";
            }

            @Override
            public Set<Guarantee> guarantees(Options options) {
                return Set.of();
            }

            @Override
            public void place(Tree<?> tree, Options options, Placement placement) {
                placement.put(1, edge.end().x(), edge.end().y());
                placement.routeEdges(node -> edge);
            }
        };
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new JsonRenderer().render(bent.draw(pair), Options.DEFAULTS, out, note -> {});
        return out.toString(UTF_8);
    }
}
