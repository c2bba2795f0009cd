package dev.espalier.layout.layered;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.espalier.geometry.Point;
import dev.espalier.model.Attribute;
import dev.espalier.model.Drawing;
import dev.espalier.model.Genre;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.Trees;
import dev.espalier.verify.LayoutContract;
import dev.espalier.verify.TreeKind;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class IndentedLayoutTest {
    private static final Layout LAYOUT = new IndentedLayout();

    @TestFactory
    Stream<DynamicTest> contract() {
        // Thousands of edges that share a stem through seven columns take the checker minutes, so large stars get two.
        return Stream.of(1, 2, 7)
                .flatMap(columns -> LayoutContract.of(LAYOUT, Options.of(IndentedLayout.COLUMNS, columns))
                        .cases()
                        .filter(c -> columns < 7 || !c.name().contains("brooms and stars")))
                .map(c -> dynamicTest(c.name(), c::run));
    }

    @ParameterizedTest
    @EnumSource(TreeKind.class)
    void aPointsRowIsItsPlaceInPreorderAndItsIndentItsDepth(TreeKind kind) {
        Tree<String> tree = kind.generate(50, 1);
        Drawing<String> drawing = LAYOUT.draw(tree, Options.of(Layout.POINTS, true));
        for (int node = 0; node < tree.size(); node++) {
            assertThat(drawing.boxAt(node).center()).isEqualTo(new Point(tree.depth(node), node));
        }
    }

    @ParameterizedTest
    @EnumSource(TreeKind.class)
    void columnsAreEvenAndReadInOrder(TreeKind kind) {
        Tree<String> tree = kind.generate(120, 2);
        Drawing<String> drawing =
                LAYOUT.draw(tree, Options.of(Layout.POINTS, true).with(IndentedLayout.COLUMNS, 4));
        int[] heads = IntStream.range(0, tree.size())
                .filter(node -> drawing.yAt(node) == 0)
                .toArray();
        assertThat(heads).hasSize(4);
        for (int column = 1; column < 4; column++) {
            assertThat(heads[column]).isBetween(30 * column - 1, 30 * column);
            assertThat(drawing.xAt(heads[column])).isGreaterThan(drawing.xAt(heads[column] - 1));
        }
    }

    @Test
    void bidsForListingsAndLongDeepLabelsAndNotWhereRowsHideSomething() {
        Tree<String> plain = TreeKind.RANDOM.generate(30, 1);
        Tree<Integer> wordy = Trees.of(0, n -> n < 5 ? List.of(n + 1) : List.<Integer>of())
                .label(n -> "com.example.orchard:pruning-shears:1." + n)
                .build();
        assertThat(Stream.<Tree<?>>of(
                                plain,
                                plain.withProperty(Attribute.GENRE, Genre.LISTING),
                                wordy,
                                plain.withLengths(node -> 1),
                                plain.withProperty(Attribute.GENRE, Genre.PARSE_TREE))
                        .map(tree -> LAYOUT.bid(tree).map(Layout.Bid::strength).orElse(-1)))
                .containsExactly(0, 2, 2, -1, -1);
    }
}
