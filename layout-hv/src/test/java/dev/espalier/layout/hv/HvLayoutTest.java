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
import dev.espalier.model.Guarantee;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.TreeBuilder;
import dev.espalier.model.Trees;
import dev.espalier.verify.LayoutContract;
import dev.espalier.verify.TestTrees;
import dev.espalier.verify.TreeKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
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

    @Test
    void manyChildrenAreSortedAsFewAre() {
        List<Tree<String>> branches = new ArrayList<>(TestTrees.allUpTo(6).toList());
        Set<Set<Point>> drawings = new HashSet<>();
        for (int seed = 0; seed < 3; seed++) {
            Collections.shuffle(branches, new Random(seed));
            TreeBuilder builder = new TreeBuilder();
            int root = builder.add(Tree.NONE);
            for (Tree<String> branch : branches) {
                int first = builder.add(root);
                IntStream.range(1, branch.size()).forEach(node -> builder.add(first + branch.parent(node)));
            }
            Drawing<String> drawing = LAYOUT.draw(builder.build(), POINTS);
            drawings.add(IntStream.range(0, builder.size())
                    .mapToObj(node -> drawing.boxAt(node).center())
                    .collect(Collectors.toSet()));
        }
        assertThat(drawings).hasSize(1);
    }

    @ParameterizedTest
    @EnumSource(Goal.class)
    void equalBoxesAreArrangedAsWellAsPoints(Goal goal) {
        Options options = Options.of(HvLayout.METHOD, Method.OPTIMAL).with(HvLayout.MINIMIZE, goal);
        for (int seed = 0; seed < 40; seed++) {
            Tree<String> tree = TreeKind.BINARY.generate(1 + seed, seed).withSizes(node -> new Size(14, 14));
            Box points = LAYOUT.draw(tree, options.with(Layout.POINTS, true)).bounds();
            Box boxes = LAYOUT.draw(tree, options.with(Layout.GAP, 6.0).with(Layout.LEVEL_GAP, 6.0))
                    .bounds();
            Size inCells = new Size((boxes.width() - 14) / 20, (boxes.height() - 14) / 20);
            assertThat(cost(goal, inCells)).isEqualTo(cost(goal, new Size(points.width(), points.height())));
            assertThat(cost(Goal.AREA, inCells)).isEqualTo(cost(Goal.AREA, new Size(points.width(), points.height())));
        }
    }

    @Test
    @Tag("large")
    void aTreeTooLargeToSearchSaysHowCloseItComes() {
        Drawing<String> drawing = LAYOUT.draw(
                TreeKind.PATH.generate(20_001, 0),
                POINTS.with(HvLayout.METHOD, Method.OPTIMAL).with(HvLayout.MINIMIZE, Goal.SQUARE));
        assertThat(drawing.warnings()).singleElement().asString().contains("too large for an exact search");
        double factor = Double.parseDouble(drawing.warnings().get(0).replaceAll("[^0-9.]", ""));
        assertThat(Math.max(drawing.bounds().width(), drawing.bounds().height()) + 1)
                .isBetween(10_001.0, 10_001 * factor);
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void edgesRunFromTheMiddleOfOneBorderToTheMiddleOfTheOpposite(Method method) {
        Tree<String> tree = TestTrees.withRandomSizes(TreeKind.BINARY.generate(60, 2), 2);
        Drawing<String> drawing = LAYOUT.draw(tree, Options.of(HvLayout.METHOD, method));
        for (int node = 1; node < tree.size(); node++) {
            Box from = drawing.boxAt(tree.parent(node));
            Box to = drawing.boxAt(node);
            boolean beside = drawing.yAt(node) == drawing.yAt(tree.parent(node));
            Point start = beside
                    ? new Point(from.right(), from.center().y())
                    : new Point(from.center().x(), from.bottom());
            Point end = beside
                    ? new Point(to.left(), to.center().y())
                    : new Point(to.center().x(), to.top());
            assertThat(drawing.edgeAt(node).start().distanceTo(start)).isLessThan(1e-9);
            assertThat(drawing.edgeAt(node).end().distanceTo(end)).isLessThan(1e-9);
        }
    }

    @Test
    void pointsAreOnTheGridOnlyIfBothGapsAreWhole() {
        Options whole = POINTS.with(Layout.GAP, 2.0).with(Layout.LEVEL_GAP, 3.0);
        assertThat(LAYOUT.guarantees(whole)).contains(Guarantee.GRID, Guarantee.LOGARITHMIC_HEIGHT, Guarantee.HV);
        assertThat(LAYOUT.guarantees(whole.with(Layout.GAP, 1.5))).doesNotContain(Guarantee.GRID);
        assertThat(LAYOUT.guarantees(whole.with(Layout.LEVEL_GAP, 1.5))).doesNotContain(Guarantee.GRID);
    }

    @Test
    void aGoalWithoutTheSearchIsWarnedOf() {
        Tree<String> tree = TreeKind.BINARY.generate(5, 0);
        assertThat(LAYOUT.draw(tree, POINTS).warnings()).isEmpty();
        assertThat(LAYOUT.draw(tree, POINTS.with(HvLayout.MINIMIZE, Goal.SQUARE))
                        .warnings())
                .containsExactly("minimize applies only to method=optimal");
    }

    @Test
    void isFoundAsAServiceByItsReleasedName() {
        assertThat(ServiceLoader.load(Layout.class)).extracting(Layout::id).contains("hv");
    }

    @Test
    void theBoundsHoldWhicheverGapIsLarger() {
        for (double gap : new double[] {1, 50}) {
            LayoutContract.assertGuarantees(
                    new HvLayout(),
                    TreeKind.STRINGY.generate(60, 1).withSizes(node -> new Size(0, 0)),
                    Options.of(Layout.GAP, gap).with(Layout.LEVEL_GAP, 10.0));
        }
    }
}
