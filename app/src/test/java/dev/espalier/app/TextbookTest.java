package dev.espalier.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.espalier.app.cli.Terminal;
import dev.espalier.app.plugins.Services;
import dev.espalier.formats.DotReader;
import dev.espalier.formats.JsonReader;
import dev.espalier.formats.NewickReader;
import dev.espalier.formats.outline.StarsReader;
import dev.espalier.geometry.Box;
import dev.espalier.layout.layered.LayeredLayout;
import dev.espalier.model.Arrow;
import dev.espalier.model.Attribute;
import dev.espalier.model.Direction;
import dev.espalier.model.Drawing;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Shape;
import dev.espalier.model.Tree;
import dev.espalier.picture.Typesetter;
import dev.espalier.picture.look.Look;
import dev.espalier.verify.TreeKind;
import dev.espalier.verify.Verifier;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Figures of data structures, from the file to the drawing. */
class TextbookTest {
    private static final String RECORDS = """
            digraph { node [shape=record]
              r [label="<a>|10|<b>|20|<c>"]; x [label="1|2"]; y [label="11"]; z [label="21|22"]
              r:c -> z; r:a -> x; r:b -> y }
            """;

    private static Drawing<String> drawn(Tree<String> tree) {
        return new Typesetter().draw(new LayeredLayout(), tree);
    }

    @Test
    void aBinaryTreeOfShortLabelsHasEqualCirclesAndAnyOtherHasNot() {
        Drawing<String> heap =
                drawn(new JsonReader().parse("{\"name\":\"1\",\"children\":[{\"name\":\"20\"},{\"name\":\"3000\"}]}"));
        assertThat(List.of(0, 1, 2)).allSatisfy(node -> {
            assertThat(heap.tree().get(Attribute.SHAPE, node)).isEqualTo(Shape.CIRCLE);
            assertThat(heap.tree().width(node)).isEqualTo(heap.tree().height(2));
        });
        assertThat(heap.edgeAt(1).pieceCount()).isEqualTo(1);
        assertThat(drawn(new NewickReader().parse("(a,b,c)d;")).tree().get(Attribute.SHAPE, 0))
                .isNotEqualTo(Shape.CIRCLE);
    }

    @Test
    void aRecordGivesCellsAndItsPortsTheEdges() {
        Drawing<String> drawing = drawn(new DotReader().parse(RECORDS));
        Box root = drawing.boxAt(0);
        assertThat(drawing.edgeAt(1).start().x()).isBetween(root.left(), root.left() + 10);
        assertThat(drawing.edgeAt(2).start().x()).isCloseTo(root.center().x(), within(1e-9));
        assertThat(drawing.edgeAt(3).start().x()).isBetween(root.right() - 10, root.right());
        assertThat(Run.of(RECORDS, "draw", "-").ok()).contains(">10<", ">20<").doesNotContain("10 | 20</text>");
        assertThat(Run.of(RECORDS, "draw", "-", "--edges", "elbow").errors())
                .contains("edges leave from their cells only if");
    }

    @ParameterizedTest
    @CsvSource({"layered, straight", "layered, curved", "boxes, straight", "boxes, curved", "hv, straight", "hv, curved"
    })
    void edgesFromBetweenTheKeysKeepTheLayoutsGuarantees(String id, String edges) {
        Layout layout = new Services(List.of(), Terminal.silent()).layout(id);
        for (int seed = 0; seed < 40; seed++) {
            Tree<String> shape = TreeKind.RANDOM.generate(40, seed);
            Random random = new Random(seed);
            Tree<String> keys = shape.with(
                    Attribute.LABEL,
                    node -> "7|".repeat(Math.max(0, shape.childCount(node) - 2)) + "8".repeat(1 + random.nextInt(12)));
            Drawing<String> drawing = new Typesetter()
                    .draw(
                            layout,
                            Look.of(keys).style("depth>=0 as cells=|").dress(),
                            Options.DEFAULTS.withText(Layout.EDGES, edges));
            assertThat(Verifier.check(drawing))
                    .as("seed %s", seed)
                    .filteredOn(verdict -> !verdict.holds())
                    .isEmpty();
            assertThat(IntStream.range(1, 40))
                    .anyMatch(node -> drawing.edgeAt(node).start().x()
                            == drawing.boxAt(shape.parent(node)).left());
        }
    }

    @Test
    void shapesAndArrowheadsComeFromDotAndGoBackToIt() {
        String dot =
                "digraph { a [shape=doublecircle]; b [shape=invtriangle]; a -> b [arrowhead=vee]; a -> c [dir=back]; a -> d }";
        Tree<String> tree =
                new DotReader().parse(Run.of(dot, "convert", "-", "--to", "dot").ok());
        assertThat(List.of(0, 1))
                .map(node -> tree.get(Attribute.SHAPE, node))
                .containsExactly(Shape.DOUBLE_CIRCLE, Shape.INVERTED_TRIANGLE);
        assertThat(List.of(1, 2, 3))
                .map(node -> tree.get(Attribute.ARROW, node))
                .containsExactly(Arrow.CHILD, Arrow.PARENT, null);
    }

    @Test
    void anEmptyLeafOfDotKeepsItsSmallSize() {
        Tree<String> drawn = drawn(new DotReader()
                        .parse("digraph { node [shape=square width=0.125]; n [label=\"\"]; 7 -> {n 9} }"))
                .tree();
        assertThat(drawn.height(drawn.indexOf("n"))).isEqualTo(9);
        assertThat(drawn.height(drawn.indexOf("9"))).isGreaterThan(20);
    }

    @Test
    void aMindMapOfPlantUmlGrowsBothWays() {
        Tree<String> map = new StarsReader().parse("@startmindmap\n* fruit\n** pome\n** stone\n@endmindmap\n");
        assertThat(drawn(map).options().get(Layout.DIRECTION)).isEqualTo(Direction.BOTH);
    }
}
