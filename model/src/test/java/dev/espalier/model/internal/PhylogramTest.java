package dev.espalier.model.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.espalier.geometry.Point;
import dev.espalier.geometry.Size;
import dev.espalier.model.BranchLengths;
import dev.espalier.model.Drawing;
import dev.espalier.model.Guarantee;
import dev.espalier.model.Guide;
import dev.espalier.model.Sketch;
import dev.espalier.model.Tree;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PhylogramTest {
    /** Draws each leaf at its rank and each node at its depth, with a level gap of 10. */
    private static Drawing<String> draw(Tree<String> given, BranchLengths lengths) {
        return new Sketch(Set.of(Guarantee.PLANAR), (tree, placement) -> {
                    Phylogram phylogram = Phylogram.of(tree, lengths, 10, placement);
                    double[] ranks = Phylogram.leafRanks(tree);
                    for (int node = 0; node < tree.size(); node++) {
                        placement.put(node, ranks[node], phylogram.depth(node));
                    }
                    if (phylogram.showsLengths()) {
                        placement.addGuide(phylogram.scaleBar(new Point(0, phylogram.extent()), 0, 2));
                    }
                })
                .draw(given);
    }

    private static double[] depths(Drawing<String> drawing) {
        return IntStream.range(0, drawing.tree().size())
                .mapToDouble(drawing::yAt)
                .toArray();
    }

    @Test
    void depthsFollowTheLengthsAndTheBarIsToScale() {
        Drawing<String> drawing = draw(Sketch.tree("r(a4(c6 d0)b5)"), BranchLengths.AUTO);
        assertThat(depths(drawing)).containsExactly(new double[] {0, 40, 100, 40, 50}, within(1e-9));
        assertThat(drawing.guarantees()).contains(Guarantee.FAITHFUL_DEPTHS, Guarantee.PLANAR);
        assertThat(drawing.warnings()).isEmpty();
        Guide bar = drawing.guides().get(0);
        assertThat(bar.text()).isEqualTo("2");
        assertThat(bar.curve().length()).as("stretched twofold").isCloseTo(40, within(1e-9));
        assertThat(bar.curve().start().y()).isCloseTo(100, within(1e-9));
    }

    @Test
    void oddLengthsAreDrawnAsGivenAndReported() {
        Drawing<String> drawing = draw(Sketch.tree("r(a3 b-1 c d)"), BranchLengths.WEIGHTS);
        assertThat(depths(drawing)).containsExactly(new double[] {25, 100, 0, 25, 25}, within(1e-9));
        assertThat(drawing.guarantees()).doesNotContain(Guarantee.PLANAR);
        assertThat(drawing.warnings())
                .satisfiesExactly(
                        negative -> assertThat(negative).contains("negative", "1, the first above 'b'"),
                        missing -> assertThat(missing).contains("missing", "2, the first above 'c'"));
    }

    @ParameterizedTest
    @CsvSource({"r(a(c d)b), AUTO", "r(a0(c0 d0)b0), AUTO", "r(a1(c2 d3)b4), NONE"})
    void withoutLengthsTheLeavesAreAligned(String text, BranchLengths lengths) {
        Drawing<String> drawing = draw(Sketch.tree(text), lengths);
        assertThat(depths(drawing)).containsExactly(0, 10, 20, 20, 20);
        assertThat(drawing.guarantees()).contains(Guarantee.ALIGNED_LEAVES);
        assertThat(drawing.guides()).isEmpty();
    }

    @Test
    void levelsMakeRoomForBoxesAndInnerLabels() {
        Tree<String> tree =
                Sketch.tree("r(a(b))").withSizes(node -> new Size(6, 8)).withLabelSizes(node -> new Size(30, 4));
        assertThat(depths(draw(tree, BranchLengths.NONE))).containsExactly(0, 5 + 34 + 5, 44 + 5 + 10 + 5);
    }

    @Test
    void lengthsCannotBeDemandedOfATreeWithoutThem() {
        assertThatThrownBy(() -> draw(Sketch.tree("r(a0)"), BranchLengths.WEIGHTS))
                .hasMessageContainingAll("'r'", "lengths=none");
        assertThat(depths(draw(Sketch.tree("r"), BranchLengths.WEIGHTS))).containsExactly(0);
    }

    @Test
    void aParentIsHalfwayBetweenItsOuterChildren() {
        Drawing<String> drawing = draw(Sketch.tree("r(a b(c d e(f)) g(h i))"), BranchLengths.NONE);
        assertThat(IntStream.range(0, 10).mapToObj(drawing::xAt))
                .containsExactly(2.25, 0.0, 2.0, 1.0, 2.0, 3.0, 3.0, 4.5, 4.0, 5.0);
    }

    @ParameterizedTest
    @CsvSource({"0.019, 0.01", "0.02, 0.02", "4.9, 2", "5, 5", "999, 500", "1e-7, 0.0000001", "3e-8, 2E-8", "1e8, 1E+8"
    })
    void aScaleBarStandsForARoundLength(double most, String caption) {
        Guide bar = Phylogram.scaleBar(new Point(1, 2), 1, 50, most / 50);
        assertThat(bar.text()).isEqualTo(caption);
        assertThat(bar.curve().length()).isCloseTo(50 * Double.parseDouble(caption) / most, within(1e-6));
    }
}
