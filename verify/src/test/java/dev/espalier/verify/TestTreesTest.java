package dev.espalier.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.model.Tree;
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
}
