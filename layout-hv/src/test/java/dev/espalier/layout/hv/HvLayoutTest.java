package dev.espalier.layout.hv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Size;
import dev.espalier.layout.hv.HvLayout.Goal;
import dev.espalier.layout.hv.HvLayout.Method;
import dev.espalier.model.Drawing;
import dev.espalier.model.EdgeStyle;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.Trees;
import dev.espalier.verify.LayoutContract;
import dev.espalier.verify.TestTrees;
import dev.espalier.verify.TreeKind;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HvLayoutTest {
    private static final Layout LAYOUT = new HvLayout();
    private static final Options POINTS = Options.of(Layout.POINTS, true);

    @TestFactory
    Stream<DynamicTest> contract() {
        return Stream.of(
                        LayoutContract.of(LAYOUT),
                        LayoutContract.of(
                                LAYOUT,
                                Options.of(HvLayout.METHOD, Method.ORDERED).with(Layout.EDGES, EdgeStyle.ELBOW)),
                        LayoutContract.of(LAYOUT, Options.of(HvLayout.METHOD, Method.OPTIMAL))
                                .forBinaryTrees())
                .flatMap(LayoutContract::cases)
                .map(c -> dynamicTest(c.name(), c::run));
    }

    @Test
    void equalShapesAreDrawnAlikeWhateverTheirChildrensOrder() {
        Map<String, Set<Point>> byShape = new HashMap<>();
        TestTrees.allUpTo(10).forEach(tree -> {
            Drawing<String> drawing = LAYOUT.draw(tree, POINTS);
            Set<Point> points = IntStream.range(0, tree.size())
                    .mapToObj(node -> drawing.boxAt(node).center())
                    .collect(Collectors.toSet());
            assertThat(points).isEqualTo(byShape.computeIfAbsent(TestTrees.unorderedShapeOf(tree), shape -> points));
        });
        assertThat(byShape).hasSize(1 + 1 + 2 + 4 + 9 + 20 + 48 + 115 + 286 + 719);
    }

    @ParameterizedTest
    @EnumSource(Goal.class)
    void theOptimumIsThatOfExhaustiveSearch(Goal goal) {
        for (int seed = 0; seed < 300; seed++) {
            Tree<String> tree = TreeKind.BINARY.generate(1 + seed % 40, seed);
            Box bounds = LayoutContract.assertGuarantees(
                            LAYOUT,
                            tree,
                            POINTS.with(HvLayout.METHOD, Method.OPTIMAL).with(HvLayout.MINIMIZE, goal))
                    .bounds();
            assertThat(cost(goal, new Size(bounds.width(), bounds.height())))
                    .isEqualTo(allRectangles(tree).stream()
                            .mapToDouble(size -> cost(goal, size))
                            .min()
                            .orElseThrow());
        }
    }

    private static double cost(Goal goal, Size size) {
        return switch (goal) {
            case AREA -> (size.width() + 1) * (size.height() + 1);
            case PERIMETER -> size.width() + size.height();
            case SQUARE -> Math.max(size.width(), size.height());
        };
    }

    /** A missing child is a rectangle of -1 by -1, which takes no room. */
    private static Set<Size> allRectangles(Tree<?> tree) {
        Map<Integer, Set<Point>> all = new HashMap<>(Map.of(Tree.NONE, Set.of(new Point(-1, -1))));
        for (int node = tree.size() - 1; node >= 0; node--) {
            int first = tree.firstChild(node);
            int second = first == Tree.NONE ? Tree.NONE : tree.nextSibling(first);
            Set<Point> own = new HashSet<>();
            for (int[] order : new int[][] {{first, second}, {second, first}}) {
                for (Point lower : all.get(order[0])) {
                    for (Point beside : all.get(order[1])) {
                        own.add(new Point(
                                Math.max(0, lower.x()) + 1 + beside.x(), Math.max(lower.y() + 1, beside.y())));
                        own.add(new Point(
                                Math.max(beside.x() + 1, lower.x()), Math.max(0, beside.y()) + 1 + lower.y()));
                    }
                }
            }
            all.put(node, own);
        }
        return all.get(0).stream()
                .map(corner -> new Size(corner.x(), corner.y()))
                .collect(Collectors.toSet());
    }

    @Test
    void tenThousandPointsAreSearchedExactly() {
        Drawing<String> drawing = LAYOUT.draw(
                TreeKind.PATH.generate(10_001, 0),
                POINTS.with(HvLayout.METHOD, Method.OPTIMAL).with(HvLayout.MINIMIZE, Goal.SQUARE));
        assertThat(drawing.bounds()).isEqualTo(new Box(0, 0, 5000, 5000));
        assertThat(drawing.warnings()).isEmpty();
    }

    @Test
    void aConsCellHasItsCarBelowAndItsCdrToTheRight() {
        Tree<String> list = Trees.binary(
                        "first", Map.of("first", "inner", "inner", "x", "last", "y")::get, Map.of("first", "last")::get)
                .size(cell -> new Size(10 * cell.length(), 20))
                .build();
        Drawing<String> drawing =
                LayoutContract.assertGuarantees(LAYOUT, list, Options.of(HvLayout.METHOD, Method.ORDERED));
        assertThat(Stream.of("inner", "x", "last", "y")
                        .map(cell -> drawing.box(cell).center()))
                .containsExactly(new Point(0, 50), new Point(0, 100), new Point(75, 0), new Point(75, 50));
    }
}
