package dev.espalier.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.model.Attribute;
import dev.espalier.model.Side;
import dev.espalier.model.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class TestTreesTest {
    @Test
    void enumeratesTheCatalanNumbers() {
        assertThat(TestTrees.allUpTo(9).map(TestTrees::shapeOf))
                .hasSize(1 + 1 + 2 + 5 + 14 + 42 + 132 + 429 + 1430)
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @EnumSource(TreeKind.class)
    void generatesOneTreeOfTheSizeAskedForTheSameWayEachTime(TreeKind kind) {
        for (int nodes : new int[] {1, 2, 3, 4, 77}) {
            Tree<String> tree = kind.generate(nodes, 5);
            assertThat(tree.subtreeSize(0)).isEqualTo(nodes);
            assertThat(TestTrees.shapeOf(kind.generate(nodes, 5))).isEqualTo(TestTrees.shapeOf(tree));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ' ',
            value = {"COMPLETE ((,),(,));", "STAR (,,,,,);", "CATERPILLAR (,(,(,)));", "BROOM ((((,,))));"})
    void regularKindsHaveTheirShapes(TreeKind kind, String shape) {
        assertThat(TestTrees.shapeOf(kind.generate(7, 0))).isEqualTo(shape);
    }

    /** People name a test tree by its kind, size and seed, in bug reports and in papers. */
    @ParameterizedTest
    @CsvSource(delimiter = ' ', textBlock = """
            RANDOM (((((,,),),),(),),((,),(),(()),()));
            BINARY ((((,()),(((),))),(((()),(,())),(()))));
            FIBONACCI (,,,(,,,(,,,(,,,(,,,(,,))))));
            RAKE (,(,((,((,((,(,(((),),))),)),)),)));
            STRINGY ((((,()))),(((((((),((()))))),(((())))))));
            HUBS (,(),,,,,,,(),(,),,,,,,,,,);
            BUSHY ((((,,,,,,,,,),(,),,,,,,,)));
            PATH ((((((((((((((((((((((()))))))))))))))))))))));
            """)
    void aSeedGivesTheTreeThatItAlwaysGave(TreeKind kind, String shape) {
        assertThat(TestTrees.shapeOf(kind.generate(24, 5))).isEqualTo(shape);
    }

    @Test
    void inASearchTreeJustTheOnlyChildrenHaveSidesAndAForestKeepsThem() {
        Tree<String> tree = TreeKind.BINARY.generate(300, 1);
        Tree<String> forest = TestTrees.forest(List.of(tree), node -> node);
        List<Side> sides = new ArrayList<>();
        for (int node = 1; node < tree.size(); node++) {
            Side side = tree.get(Attribute.SIDE, node);
            assertThat(side != null).isEqualTo(tree.childCount(tree.parent(node)) == 1);
            assertThat(forest.get(Attribute.SIDE, node)).isEqualTo(side);
            assertThat(forest.length(node)).isEqualTo(node);
            sides.add(side);
        }
        assertThat(sides).contains(Side.LEFT, Side.RIGHT);
    }

    @Test
    void theShareOfZeroLengthsIsAsAsked() {
        Tree<String> tree = TestTrees.withRandomLengths(TreeKind.STAR.generate(1000, 0), 0.2, 1);
        assertThat(IntStream.range(0, 1000).mapToDouble(tree::length)).allMatch(length -> length >= 0 && length <= 1);
        assertThat(IntStream.range(0, 1000)
                        .filter(node -> tree.length(node) == 0)
                        .count())
                .isBetween(160L, 240L);
    }

    @Test
    void unorderedShapesAreAsManyAsTheRootedTrees() {
        assertThat(TestTrees.allUpTo(7).map(TestTrees::unorderedShapeOf).distinct())
                .hasSize(1 + 1 + 2 + 4 + 9 + 20 + 48);
    }
}
