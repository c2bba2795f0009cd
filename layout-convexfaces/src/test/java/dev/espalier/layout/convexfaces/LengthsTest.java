package dev.espalier.layout.convexfaces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.espalier.geometry.Point;
import dev.espalier.layout.convexfaces.ConvexLayout.Lengths;
import dev.espalier.model.Attribute;
import dev.espalier.model.Drawing;
import dev.espalier.model.Guarantee;
import dev.espalier.model.Guide;
import dev.espalier.model.InputException;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.Trees;
import dev.espalier.verify.LayoutContract;
import dev.espalier.verify.TestTrees;
import dev.espalier.verify.TreeKind;
import dev.espalier.verify.Verdict;
import dev.espalier.verify.Verifier;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Section 6 of the paper. */
class LengthsTest {
    private static final Layout LAYOUT = new ConvexLayout();
    private static final Options POINTS = Options.of(Layout.POINTS, true);
    private static final Map<String, List<String>> CHILDREN =
            Map.of("root", List.of("a", "b"), "a", List.of("c", "d", "e"), "d", List.of("f"));

    /** In preorder: root, a, c, d, f, e, b. */
    private static final Tree<String> TREE = Trees.of("root", node -> CHILDREN.getOrDefault(node, List.of()))
            .label(node -> node)
            .build();

    @ParameterizedTest
    @CsvSource({
        "UNIFORM, '', 1 1 1 1 1 1",
        "INVERSE_DEPTH, '', 9 2.25 2.25 1 2.25 9",
        "INVERSE_DEPTH, d, 2.25 2.25 9 9 2.25 1",
        "SQRT_SIZE, '', 6 4 4 1 4 6",
        "SQRT_SIZE, f, 4 4 5 6 4 1"
    })
    void lengthsGoByThePlaceAsSeenFromTheCentre(Lengths rule, String center, String squares) {
        Drawing<String> drawing = draw(TREE, rule, center);
        assertThat(Arrays.stream(lengths(drawing))
                        .map(length -> length * length)
                        .toArray())
                .containsExactly(numbers(squares), within(1e-9));
        assertThat(drawing.warnings()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(TreeKind.class)
    void anyNodeCanBeTheCentreOfTheCirclesOnTheSameSlopes(TreeKind kind) {
        Tree<String> tree = kind.generate(25, 1);
        Drawing<String> fromRoot = draw(tree, Lengths.RADIAL, "");
        for (int center = 0; center < tree.size(); center++) {
            Drawing<String> drawing = draw(tree, Lengths.RADIAL, tree.id(center));
            Point middle = drawing.boxAt(center).center();
            assertThat(drawing.guarantees()).contains(Guarantee.RINGS);
            assertThat(middle.distanceTo(drawing.boxAt(0).center())).isCloseTo(tree.depth(center), within(1e-9));
            for (int node = 1; node < tree.size(); node++) {
                assertThat(Math.cos(direction(drawing, node) - direction(fromRoot, node)))
                        .isCloseTo(1, within(1e-12));
            }
            double farthest = IntStream.range(0, tree.size())
                    .mapToDouble(node -> middle.distanceTo(drawing.boxAt(node).center()))
                    .max()
                    .orElseThrow();
            assertThat(drawing.guides()).hasSize((int) Math.round(farthest));
            assertThat(drawing.bounds().center().distanceTo(middle)).isLessThan(1e-9);
        }
    }

    @Test
    void aCentreThatCannotBeUsedIsNeverIgnoredInSilence() {
        assertThat(draw(TREE, Lengths.RADIAL, "z").warnings())
                .singleElement()
                .asString()
                .contains("center=z", "root");
        assertThat(draw(TREE, Lengths.UNIFORM, "a").warnings())
                .singleElement()
                .asString()
                .contains("lengths=radial");
        Tree<String> twins = TREE.with(Attribute.LABEL, node -> "same");
        assertThatThrownBy(() -> draw(twins, Lengths.RADIAL, "same"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("give the id");
    }

    @Test
    void anIdWinsOverALabelButAnIndexDoesNot() {
        Tree<String> numbered = TREE.with(Attribute.LABEL, node -> "" + (6 - node));
        assertThat(draw(numbered, Lengths.RADIAL, "1").claims()).anyMatch(claim -> claim.value() == 5);
        assertThat(draw(numbered.with(Attribute.ID, node -> "" + node), Lengths.RADIAL, "1")
                        .claims())
                .anyMatch(claim -> claim.value() == 1);
    }

    @ParameterizedTest
    @CsvSource({
        "1 10 100, 5 3 1, 0",
        "1e300 1e-300 1, 1 5 3, 0",
        "7 7 7, 1 1 1, 0",
        "0 4 2, 6 1 5, 1",
        "2 -1 2, 1 6 1, 1"
    })
    void theStrongerTheConnectionTheShorterTheEdge(String strengths, String halves, int warnings) {
        Tree<String> star = TestTrees.forest(
                List.of(TreeKind.STAR.generate(4, 0)), node -> node == 0 ? 0 : numbers(strengths)[node - 1]);
        Drawing<String> drawing = draw(star, Lengths.STRENGTH, "");
        assertThat(Arrays.stream(lengths(drawing)).map(length -> 2 * length).toArray())
                .containsExactly(numbers(halves), within(1e-9));
        assertThat(drawing.warnings()).hasSize(warnings);
    }

    @ParameterizedTest
    @EnumSource(names = {"WEIGHTS", "STRENGTH"})
    void aRuleThatNeedsLengthsNamesTheWayOut(Lengths rule) {
        assertThatThrownBy(() -> draw(TREE, rule, ""))
                .hasMessageContainingAll(ConvexLayout.LENGTHS.format(rule), "lengths=auto");
    }

    @Test
    void weightsAreFaithfulAndHaveATrueScaleBarBelowThem() {
        Drawing<String> drawing = draw(TestTrees.forest(List.of(TREE), node -> node), Lengths.WEIGHTS, "");
        Guide bar = drawing.guides().get(0);
        assertThat(drawing.guarantees()).contains(Guarantee.FAITHFUL_LENGTHS);
        assertThat(bar.curve().length()).isCloseTo(Double.parseDouble(bar.text()) * lengths(drawing)[0], within(1e-9));
        assertThat(IntStream.range(0, TREE.size()))
                .allMatch(
                        node -> drawing.yAt(node) < bar.curve().piece(0).start().y());
    }

    @ParameterizedTest
    @EnumSource(TreeKind.class)
    void everyFrameOfAMorphKeepsTheGuaranteesAndNodesMoveEvenly(TreeKind kind) {
        Tree<String> tree = kind.generate(60, 2);
        Slopes<String> slopes = Slopes.of(tree);
        ToDoubleFunction<String> from = slopes.lengths(Lengths.RADIAL, tree.node(0));
        ToDoubleFunction<String> to = slopes.lengths(Lengths.INVERSE_DEPTH, tree.node(41));
        Drawing<String> first = LAYOUT.draw(tree, Options.of(ConvexLayout.LENGTHS, Lengths.RADIAL));
        Drawing<String> last = LAYOUT.draw(
                tree, Options.of(ConvexLayout.LENGTHS, Lengths.INVERSE_DEPTH).with(ConvexLayout.CENTER, "41"));
        for (int step = 0; step <= 16; step++) {
            double share = step / 16.0;
            Drawing<String> frame = slopes.morph(from, to, share);
            assertThat(frame.guarantees()).contains(Guarantee.PLANAR, Guarantee.CONVEX_FACES);
            assertThat(Verifier.check(frame)).allMatch(Verdict::holds);
            for (int node = 0; node < tree.size(); node++) {
                assertThat(frame.xAt(node))
                        .isCloseTo((1 - share) * first.xAt(node) + share * last.xAt(node), within(1e-6));
            }
        }
    }

    @Test
    void aMorphHasNoFramesPastItsEndsAndNoCentreOutsideItsTree() {
        Slopes<String> slopes = Slopes.of(TREE);
        assertThatThrownBy(() -> slopes.morph(node -> 1, node -> 2, 1.01)).hasMessageContaining("from 0 to 1");
        assertThatThrownBy(() -> slopes.morph(node -> 1, node -> 2, -0.01)).hasMessageContaining("from 0 to 1");
        assertThatThrownBy(() -> slopes.lengths(Lengths.RADIAL, "z")).hasMessageContaining("not in the tree");
    }

    private static Drawing<String> draw(Tree<String> tree, Lengths rule, String center) {
        return LayoutContract.assertGuarantees(
                LAYOUT, tree, POINTS.with(ConvexLayout.LENGTHS, rule).with(ConvexLayout.CENTER, center));
    }

    private static double direction(Drawing<?> drawing, int node) {
        return drawing.edgeAt(node).piece(0).directionAt(0);
    }

    private static double[] lengths(Drawing<?> drawing) {
        return IntStream.range(1, drawing.tree().size())
                .mapToDouble(node -> drawing.edgeAt(node).length())
                .toArray();
    }

    private static double[] numbers(String text) {
        return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }
}
