package dev.espalier.layout.layered;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.common.collect.Streams;
import dev.espalier.layout.layered.LayeredLayout.Method;
import dev.espalier.model.Attribute;
import dev.espalier.model.Drawing;
import dev.espalier.model.EdgeStyle;
import dev.espalier.model.Guarantee;
import dev.espalier.model.InputException;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Side;
import dev.espalier.model.Tree;
import dev.espalier.model.Trees;
import dev.espalier.verify.LayoutContract;
import dev.espalier.verify.TestTrees;
import dev.espalier.verify.TreeKind;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LayeredLayoutTest {
    private static final Layout LAYOUT = new LayeredLayout();
    private static final Options ON_GRID =
            Options.of(Layout.POINTS, true).with(LayeredLayout.METHOD, Method.REINGOLD_TILFORD);

    @TestFactory
    Stream<DynamicTest> contract() {
        Stream<LayoutContract> methods = Arrays.stream(Method.values()).map(method -> {
            LayoutContract contract = LayoutContract.of(LAYOUT, Options.of(LayeredLayout.METHOD, method));
            return method == Method.INORDER ? contract.forBinaryTrees() : contract;
        });
        Stream<LayoutContract> styles = Stream.of(EdgeStyle.ELBOW, EdgeStyle.CURVED)
                .map(style -> LayoutContract.of(LAYOUT, Options.of(Layout.EDGES, style)));
        Stream<LayoutContract> aligned = Stream.of(EdgeStyle.STRAIGHT, EdgeStyle.ELBOW)
                .map(style ->
                        LayoutContract.of(LAYOUT, Options.of(Layout.ALIGN, true).with(Layout.EDGES, style)));
        return Streams.concat(methods, styles, aligned)
                .flatMap(LayoutContract::cases)
                .map(c -> dynamicTest(c.name(), c::run));
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void bentEdgesCrossNothingInAnyMethod(Method method) {
        for (EdgeStyle style : EdgeStyle.values()) {
            for (int seed = 0; seed < 20; seed++) {
                Tree<String> tree = TestTrees.withRandomSizes(TreeKind.BINARY.generate(60, seed), seed);
                Options options = Options.of(LayeredLayout.METHOD, method).with(Layout.EDGES, style);
                LayoutContract.assertGuarantees(LAYOUT, tree, options);
                LayoutContract.assertGuarantees(LAYOUT, tree, options.with(Layout.POINTS, true));
            }
        }
    }

    @Test
    void smallSubtreesAreSpreadEvenlyBetweenLargeOnes() {
        Tree<String> tree = Trees.of(
                        "root", children(Map.of("root", "A x y B", "A", "1 2 3 4 5 6 7", "B", "a b c d e f g")))
                .build();
        Drawing<String> drawing = LAYOUT.draw(tree, Options.of(Layout.POINTS, true));
        assertThat(Stream.of("A", "x", "y", "B")
                        .mapToDouble(node -> drawing.box(node).left())
                        .toArray())
                .containsExactly(new double[] {-3.5, -3.5 / 3, 3.5 / 3, 3.5}, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"PREORDER, 0 1 2 3 4", "INORDER, 2 0 1 4 3", "POSTORDER, 4 1 0 3 2", "REINGOLD_TILFORD, 0 -2 -1 2 1"})
    void gridMethodsRespectSides(Method method, String columns) {
        Tree<String> tree = Trees.binary("c", Map.of("c", "a", "e", "d")::get, Map.of("c", "e", "a", "b")::get)
                .build();
        Drawing<String> drawing =
                LAYOUT.draw(tree, Options.of(Layout.POINTS, true).with(LayeredLayout.METHOD, method));
        assertThat(IntStream.range(0, 5).mapToObj(node -> "" + (int) drawing.xAt(node)))
                .containsExactly(columns.split(" "));
    }

    @Test
    void aBinaryMethodNamesTheNodeAndTheWayOut() {
        Tree<String> tree = Trees.of("r", children(Map.of("r", "hub", "hub", "a b c")))
                .label(node -> node)
                .build();
        assertThatThrownBy(() -> LAYOUT.draw(tree, Options.of(LayeredLayout.METHOD, Method.INORDER)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("'hub'", "3 children", "method=preorder");
    }

    @ParameterizedTest
    @EnumSource(TreeKind.class)
    void reingoldTilfordKeepsToTheGridAndItsWidthAtAnyDegree(TreeKind kind) {
        for (int seed = 0; seed < 25; seed++) {
            Tree<String> tree = kind.generate(5 + 12 * seed, seed);
            Drawing<String> drawing = LayoutContract.assertGuarantees(LAYOUT, tree, ON_GRID);
            long sided = IntStream.range(1, tree.size())
                    .filter(node -> tree.get(Attribute.SIDE, node) != null)
                    .count();
            assertThat(drawing.guarantees())
                    .contains(Guarantee.GRID, Guarantee.CENTERED, Guarantee.CONGRUENT, Guarantee.SYMMETRIC);
            assertThat(drawing.bounds().width()).isLessThanOrEqualTo(3.0 * (tree.leafCount() - 1) + sided);
            assertThat(drawing.bounds().height()).isEqualTo(tree.maxDepth());
        }
    }

    @ParameterizedTest
    @CsvSource({"A x B, -4 0 4", "A x y B, -4 -1 1 4", "x y z, -2 0 2", "A x C, -3 0 3"})
    void reingoldTilfordSpreadsSmallSubtreesAsEvenlyAsTheGridAllows(String top, String columns) {
        Tree<String> tree = Trees.of("root", children(Map.of("root", top, "A", "1 2 3 4", "B", "a b c d", "C", "p q")))
                .build();
        Drawing<String> drawing = LAYOUT.draw(tree, ON_GRID);
        assertThat(Stream.of(top.split(" "))
                        .map(node -> "" + (int) drawing.box(node).left()))
                .containsExactly(columns.split(" "));
    }

    @ParameterizedTest
    @CsvSource({"2, 3, true", "1.5, 1, false", "1, 0.5, false"})
    void pointsAreOnTheGridOnlyIfBothGapsAreWhole(double gap, double levelGap, boolean onGrid) {
        Drawing<String> drawing = LayoutContract.assertGuarantees(
                LAYOUT,
                TreeKind.RANDOM.generate(30, 1),
                ON_GRID.with(Layout.GAP, gap).with(Layout.LEVEL_GAP, levelGap));
        assertThat(drawing.guarantees().contains(Guarantee.GRID)).isEqualTo(onGrid);
        assertThat(drawing.guarantees()).contains(Guarantee.STRAIGHT_EDGES);
        assertThat(drawing.warnings()).isEmpty();
    }

    @Test
    void proposesTheGridForASearchTreeAlone() {
        Tree<String> star = TreeKind.STAR.generate(4, 0);
        assertThat(Stream.of(
                                TreeKind.BINARY.generate(20, 1),
                                TreeKind.COMPLETE.generate(7, 0),
                                star.with(Attribute.SIDE, node -> Side.LEFT))
                        .map(tree -> LAYOUT.bid(tree).orElseThrow().options().get(LayeredLayout.METHOD)))
                .containsExactly(Method.REINGOLD_TILFORD, Method.TIDY, Method.TIDY);
    }

    private static Function<String, List<String>> children(Map<String, String> lists) {
        return node -> lists.containsKey(node) ? List.of(lists.get(node).split(" ")) : List.of();
    }
}
