package dev.espalier.layout.boxes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Size;
import dev.espalier.layout.boxes.BoxLayout.Method;
import dev.espalier.model.Attribute;
import dev.espalier.model.Drawing;
import dev.espalier.model.EdgeStyle;
import dev.espalier.model.Genre;
import dev.espalier.model.Guarantee;
import dev.espalier.model.InputException;
import dev.espalier.model.Layout;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Placement;
import dev.espalier.model.Tree;
import dev.espalier.model.Trees;
import dev.espalier.verify.LayoutContract;
import dev.espalier.verify.Metrics;
import dev.espalier.verify.TestTrees;
import dev.espalier.verify.TreeKind;
import dev.espalier.verify.Verdict;
import dev.espalier.verify.Verifier;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The numbers are those of the constraints in Stein and Benteler's paper. */
class BoxLayoutTest {
    private static final Layout LAYOUT = new BoxLayout();

    @TestFactory
    Stream<DynamicTest> contract() {
        return Stream.of(
                        Options.DEFAULTS,
                        Options.of(Layout.EDGES, EdgeStyle.ELBOW),
                        Options.of(BoxLayout.STACK, 2),
                        Options.of(BoxLayout.STACK, BoxLayout.STACK_AUTO).with(Layout.EDGES, EdgeStyle.ELBOW),
                        Options.of(BoxLayout.METHOD, Method.PIGGYBACK).with(Layout.EDGES, EdgeStyle.CURVED))
                .flatMap(options -> LayoutContract.of(LAYOUT, options).cases())
                .map(c -> dynamicTest(c.name(), c::run));
    }

    @ParameterizedTest
    @CsvSource({
        "EXACT, 5, PLANAR",
        "EXACT, 6, CONGRUENT",
        "EXACT, 7, ORDERED",
        "EXACT, 8, SYMMETRIC",
        "EXACT, 11, HANGING",
        "EXACT, 12, CENTERED",
        "EXACT, 13 and 14, PORTED",
        "EXACT, 15, NO_OVERLAP",
        "PIGGYBACK, 5, PLANAR",
        "PIGGYBACK, 6, CONGRUENT",
        "PIGGYBACK, 7, ORDERED",
        "PIGGYBACK, 8, SYMMETRIC",
        "PIGGYBACK, 11 13 and 14, PORTED",
        "PIGGYBACK, 15, NO_OVERLAP"
    })
    void keepsConstraint(Method method, String number, Guarantee guarantee) {
        drawings(method).forEach(drawing -> {
            assertThat(drawing.guarantees()).contains(guarantee);
            assertThat(Verifier.check(drawing, guarantee))
                    .as("constraint " + number)
                    .matches(Verdict::holds);
        });
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void constraint4BoxesSideBySideKeepTheGap(Method method) {
        drawings(method).forEach(drawing -> {
            List<Box> boxes = IntStream.range(0, drawing.tree().size())
                    .mapToObj(node -> drawing.boxAt(node).grown(5 - 1e-9))
                    .toList();
            assertThat(IntStream.range(0, boxes.size()))
                    .noneMatch(i -> boxes.subList(0, i).stream().anyMatch(boxes.get(i)::overlaps));
        });
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void constraints9And10EqualBoxesAreCentredAndSpreadEvenly(Method method) {
        Tree<Integer> tree = Trees.of(
                        0,
                        n -> n == 0
                                ? List.of(1, 2, 3, 4)
                                : n == 1 || n == 4
                                        ? IntStream.range(0, 7)
                                                .mapToObj(i -> 10 * n + i)
                                                .toList()
                                        : List.<Integer>of())
                .size(n -> new Size(20, 10))
                .build();
        Drawing<Integer> drawing = LAYOUT.draw(tree, Options.of(BoxLayout.METHOD, method));
        assertThat(IntStream.range(0, 5)
                        .mapToDouble(n -> drawing.box(n).center().x())
                        .toArray())
                .containsExactly(new double[] {0, -105, -35, 35, 105}, within(1e-9));
    }

    @Test
    void sixtyStackedLeavesHaveTheShapeOfAPage() {
        Tree<String> star = TreeKind.STAR.generate(61, 0).withSizes(node -> new Size(100, 24));
        Drawing<String> drawing =
                LayoutContract.assertGuarantees(LAYOUT, star, Options.DEFAULTS.withText(BoxLayout.STACK, ""));
        assertThat(Metrics.of(drawing).aspectRatio()).isBetween(0.7, 1.6);
    }

    @Test
    void theMirrorImageHoldsWhereBottomsTie() {
        for (int seed = 0; seed < 1500; seed++) {
            Random random = new Random(seed);
            Tree<String> tree = TreeKind.RANDOM
                    .generate(5 + seed % 40, seed)
                    .withSizes(node -> new Size(random.nextInt(60), 0.1 * random.nextInt(4)));
            LayoutContract.assertGuarantees(LAYOUT, tree, Options.of(Layout.LEVEL_GAP, 0.1));
        }
    }

    @Test
    void aFinerUnitIsTighterAndTheExactMethodTightest() {
        Tree<String> tree = TestTrees.withRandomSizes(TreeKind.BUSHY.generate(1000, 1), 1);
        Options piggyback = Options.of(BoxLayout.METHOD, Method.PIGGYBACK);
        assertThat(Stream.of(
                                Options.DEFAULTS,
                                piggyback.withText(BoxLayout.UNIT, "5x5"),
                                piggyback.withText(BoxLayout.UNIT, "110x130"))
                        .map(options -> Metrics.of(LAYOUT.draw(tree, options)).area()))
                .isSorted();
        assertThatThrownBy(() -> LAYOUT.draw(tree, piggyback.withText(BoxLayout.UNIT, "1e-9x1")))
                .hasMessageContaining("method=exact");
    }

    @Test
    void piggyBackRidesOnTheLayoutItIsGiven() {
        Layout roomy = new Layout() {
            @Override
            public String id() {
                return "roomy";
            }

            @Override
            public String summary() {
                return "Points two apart.";
            }

            @Override
            public Set<Guarantee> guarantees(Options options) {
                return Set.of(Guarantee.LAYERED, Guarantee.CENTERED);
            }

            @Override
            public void place(Tree<?> tree, Options options, Placement placement) {
                ExactBoxes.place(tree, Options.of(GAP, 2.0).with(LEVEL_GAP, 1.0), placement);
            }
        };
        Options options = Options.of(BoxLayout.METHOD, Method.PIGGYBACK).with(Layout.POINTS, true);
        Drawing<String> drawing =
                LayoutContract.assertGuarantees(new BoxLayout(roomy), TreeKind.STAR.generate(4, 0), options);
        assertThat(drawing.bounds().width()).isEqualTo(4);
        assertThat(drawing.guarantees()).doesNotContain(Guarantee.SYMMETRIC);
    }

    @Test
    void bidsForATreeWithSizesAndOffersItselfForOthersOnlyOnAPage() {
        Tree<String> tree = TreeKind.STAR.generate(3, 0);
        assertThat(LAYOUT.bid(tree).map(Layout.Bid::strength)).contains(0);
        assertThat(LAYOUT.bid(tree.withProperty(Attribute.GENRE, Genre.PHYLOGENY)))
                .isEmpty();
        assertThat(LAYOUT.bid(tree.withSizes(node -> new Size(5, 5))).map(Layout.Bid::strength))
                .contains(2);
    }

    @Test
    void promisesStraightEdgesOnlyWhereItDrawsThem() {
        assertThat(LAYOUT.guarantees(Options.DEFAULTS)).contains(Guarantee.STRAIGHT_EDGES);
        assertThat(LAYOUT.guarantees(Options.of(Layout.EDGES, EdgeStyle.ELBOW)))
                .doesNotContain(Guarantee.STRAIGHT_EDGES);
        assertThat(LAYOUT.guarantees(Options.of(BoxLayout.METHOD, Method.PIGGYBACK)))
                .doesNotContain(Guarantee.STRAIGHT_EDGES);
    }

    @Test
    void keepsItsReleasedOptions() {
        assertThat(LAYOUT.options())
                .extracting(Option::name)
                .contains("method", "unit", "stack", "edges", "gap", "level-gap");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-1", "0x5", "5x5x5", "5x", "NaNx1", "1xInfinity", "many"})
    void refusesAnImpossibleUnitOrStack(String text) {
        assertThatThrownBy(() -> BoxLayout.UNIT.parse(text)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> BoxLayout.STACK.parse(text)).isInstanceOf(InputException.class);
    }

    private static Stream<Drawing<String>> drawings(Method method) {
        return Stream.of(TreeKind.BUSHY, TreeKind.RANDOM, TreeKind.HUBS, TreeKind.STRINGY)
                .map(kind -> LAYOUT.draw(
                        TestTrees.withRandomSizes(kind.generate(1000, 7), 7), Options.of(BoxLayout.METHOD, method)));
    }
}
