package dev.espalier.model;

import static dev.espalier.model.Sketch.tree;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.espalier.model.reshape.Reshaper;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WeightsTest {
    private static final Tree<String> TREE = tree("r(a(cd)b)");

    private static Tree<String> amounts(double... values) {
        return Weights.by(TREE, name -> values[TREE.indexOf(name)]);
    }

    private static double[] totals(Tree<?> tree) {
        return IntStream.range(0, tree.size())
                .mapToDouble(Weights.of(tree)::total)
                .toArray();
    }

    @Test
    void withoutAmountsEachLeafCountsOne() {
        assertThat(totals(TREE)).containsExactly(3, 2, 1, 1, 1);
        assertThat(Weights.of(TREE).own(1)).isZero();
    }

    @Test
    void ownAmountsAddUpAndNanIsNone() {
        Tree<String> tree = amounts(1, 2, 4, Double.NaN, 8);
        assertThat(totals(tree)).containsExactly(15, 6, 4, 0, 8);
        assertThat(Weights.of(tree).own(1)).isEqualTo(2);
    }

    @Test
    void aTotalIsNeverLessThanWhatIsBelowIt() {
        double[] given = {20, 5, 4, 3, Double.NaN};
        Tree<String> tree = Weights.byTotals(TREE, name -> given[TREE.indexOf(name)]);
        assertThat(totals(tree)).containsExactly(20, 7, 4, 3, 0);
        assertThat(Weights.of(tree).own(0)).isEqualTo(13);
    }

    @Test
    void foldsAndCutsKeepTheWeightThatTheyHide() {
        Tree<String> weighed = amounts(1, 2, 4, 16, 8);
        assertThat(totals(Reshaper.of(weighed).fold("a"::equals).tree())).containsExactly(31, 22, 8);
        assertThat(totals(weighed.foldedBelow(1))).containsExactly(31, 22, 8);
        Tree<String> folded = Reshaper.of(TREE).fold("a"::equals).tree();
        assertThat(totals(folded)).containsExactly(3, 2, 1);
        assertThat(totals(folded.foldedBelow(0))).containsExactly(3);
        assertThat(totals(TREE.foldedBelow(1))).containsExactly(3, 2, 1);
        assertThat(totals(TREE.foldedBelow(1).foldedBelow(0))).containsExactly(3);
        assertThat(totals(Reshaper.of(folded).foldAtDepth(0).tree())).containsExactly(3);
    }

    @Test
    void amountsStayWithTheirNodes() {
        assertThat(totals(Reshaper.of(amounts(1, 2, 4, 16, 8))
                        .drop("b"::equals)
                        .tree()
                        .subtree(0))[0])
                .isEqualTo(23);
        assertThat(totals(amounts(1, 2, 4, 16, 8).subtree(1))).containsExactly(22, 4, 16);
    }

    @Test
    void whatHasNoAreaIsRefusedByName() {
        assertThatThrownBy(() -> Weights.of(amounts(0, 0, 1, -2, 1)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("'d'", "-2");
        assertThatThrownBy(() -> Weights.of(Weights.byTotals(TREE, name -> name.equals("a") ? -1 : 5)))
                .hasMessageContainingAll("'a'", "-1");
        assertThatThrownBy(() -> Weights.of(amounts(0, 0, 1e308, 1e308, 1)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("'a'", "larger unit");
        assertThatThrownBy(() -> CellSketch.icicle().draw(amounts(0, 0, 0, 0, 0)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("every amount is 0");
    }

    @Test
    void nodesThatWeighNothingAreCounted() {
        assertThat(CellSketch.icicle().draw(amounts(0, 0, 0, 0, 1)).warnings())
                .singleElement()
                .asString()
                .contains("no area: 3, such as 'a'");
    }
}
