package dev.espalier.layout.layered;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.espalier.geometry.Size;
import dev.espalier.model.BranchLengths;
import dev.espalier.model.Drawing;
import dev.espalier.model.Guarantee;
import dev.espalier.model.Guide;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.verify.LayoutContract;
import dev.espalier.verify.TestTrees;
import dev.espalier.verify.TreeKind;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DendrogramLayoutTest {
    private static final Layout LAYOUT = new DendrogramLayout();

    @TestFactory
    Stream<DynamicTest> contract() {
        return LayoutContract.of(LAYOUT).cases().map(c -> dynamicTest(c.name(), c::run));
    }

    @ParameterizedTest
    @EnumSource(TreeKind.class)
    void lengthsAreFaithfulEvenWhereTheyAreZero(TreeKind kind) {
        for (int seed = 0; seed < 10; seed++) {
            Tree<String> tree = TestTrees.withRandomLengths(kind.generate(80, seed), 0.3, seed)
                    .withLabelSizes(node -> new Size(40, 14));
            assertThat(LayoutContract.assertGuarantees(LAYOUT, tree, Options.DEFAULTS)
                            .guarantees())
                    .contains(Guarantee.FAITHFUL_DEPTHS, Guarantee.PLANAR);
        }
    }

    @ParameterizedTest
    @CsvSource({"0.001, 0.0005", "1000, 500", "1e-300, 5E-301", "8e307, 2E+307"})
    void theScaleBarIsRoundAndTrueWhateverTheUnit(double unit, String caption) {
        Drawing<String> drawing =
                LAYOUT.draw(TestTrees.forest(List.of(TreeKind.STAR.generate(3, 0)), node -> node * unit));
        Guide bar = drawing.guides().get(0);
        assertThat(drawing.yAt(2)).isCloseTo(300, within(1e-9));
        assertThat(bar.text()).isEqualTo(caption);
        assertThat(bar.curve().length()).isCloseTo(drawing.yAt(1) * (Double.parseDouble(caption) / unit), within(1e-6));
    }

    @Test
    void aNegativeLengthIsDrawnAsGivenWithAWarning() {
        Tree<String> tree = TestTrees.forest(List.of(TreeKind.STAR.generate(3, 0)), node -> node == 1 ? -1 : 2);
        Drawing<String> drawing = LayoutContract.assertGuarantees(LAYOUT, tree, Options.DEFAULTS);
        assertThat(drawing.yAt(1)).isLessThan(drawing.yAt(0));
        assertThat(drawing.warnings()).singleElement().asString().contains("negative", "node 1");
        assertThat(drawing.guarantees()).contains(Guarantee.FAITHFUL_DEPTHS).doesNotContain(Guarantee.PLANAR);
        assertThat(LAYOUT.draw(tree, Options.of(DendrogramLayout.LENGTHS, BranchLengths.NONE))
                        .guarantees())
                .contains(Guarantee.ALIGNED_LEAVES);
    }

    @Test
    void weightsNeedLengths() {
        assertThatThrownBy(() -> LAYOUT.draw(
                        TreeKind.STAR.generate(3, 0), Options.of(DendrogramLayout.LENGTHS, BranchLengths.WEIGHTS)))
                .hasMessageContaining("lengths=none");
    }

    @ParameterizedTest
    @EnumSource(TreeKind.class)
    void lengthsNearTheLimitOfPrecisionCrossNothing(TreeKind kind) {
        for (int seed = 0; seed < 30; seed++) {
            Random random = new Random(seed);
            Tree<String> tree = TestTrees.forest(
                    List.of(kind.generate(40, seed)),
                    node -> random.nextInt(4) == 0 ? 1 : Math.pow(10, -10 - 6 * random.nextDouble()));
            LayoutContract.assertGuarantees(LAYOUT, tree, Options.DEFAULTS);
        }
    }
}
