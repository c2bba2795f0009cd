package dev.espalier.layout.layered;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.espalier.layout.layered.LayeredLayout.Method;
import dev.espalier.model.Drawing;
import dev.espalier.model.EdgeStyle;
import dev.espalier.model.InputException;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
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

    @TestFactory
    Stream<DynamicTest> contract() {
        Stream<LayoutContract> methods = Arrays.stream(Method.values()).map(method -> {
            LayoutContract contract = LayoutContract.of(LAYOUT, Options.of(LayeredLayout.METHOD, method));
            return method == Method.INORDER || method == Method.REINGOLD_TILFORD ? contract.forBinaryTrees() : contract;
        });
        Stream<LayoutContract> styles = Stream.of(EdgeStyle.ELBOW, EdgeStyle.CURVED)
                .map(style -> LayoutContract.of(LAYOUT, Options.of(Layout.EDGES, style)));
        return Stream.concat(methods, styles).flatMap(LayoutContract::cases).map(c -> dynamicTest(c.name(), c::run));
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
        assertThatThrownBy(() -> LAYOUT.draw(tree, Options.of(LayeredLayout.METHOD, Method.REINGOLD_TILFORD)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("'hub'", "3 children", "method=tidy");
    }

    private static Function<String, List<String>> children(Map<String, String> lists) {
        return node -> lists.containsKey(node) ? List.of(lists.get(node).split(" ")) : List.of();
    }
}
