package dev.espalier.layout.boxes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.model.Assistants;
import dev.espalier.model.Direction;
import dev.espalier.model.Drawing;
import dev.espalier.model.EdgeStyle;
import dev.espalier.model.Guarantee;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.verify.LayoutContract;
import dev.espalier.verify.TestTrees;
import dev.espalier.verify.TreeKind;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class AssistantRowsTest {
    static Stream<Arguments> layouts() {
        Stream<Options> boxes = Arrays.stream(EdgeStyle.values())
                .map(style -> Options.of(Layout.EDGES, style))
                .flatMap(options -> Stream.of(options, options.with(BoxLayout.STACK, 3)))
                .flatMap(options -> Stream.of(options, options.with(BoxLayout.METHOD, BoxLayout.Method.PIGGYBACK)));
        return Stream.concat(
                boxes.map(options -> Arguments.of(new BoxLayout(), options)),
                Stream.of(Options.DEFAULTS, Options.of(Layout.STEM_GAP, 45.0), Options.of(Layout.POINTS, true))
                        .map(options -> Arguments.of(new CompactLayout(), options)));
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void assistantsStandBesideTheStemAndAllElseStillHolds(Layout layout, Options options) {
        for (int seed = 0; seed < 30; seed++) {
            Random random = new Random(seed);
            Tree<?> bare = (seed % 6 == 0 ? TreeKind.STAR : TreeKind.RANDOM).generate(2 + 3 * seed, seed);
            Tree<?> sized = seed % 2 == 0 ? CompactLayoutTest.cards(bare, seed) : TestTrees.withRandomSizes(bare, seed);
            Tree<?> tree = sized.with(Assistants.MARKED, node -> node == bare.size() - 1 || random.nextInt(3) == 0);
            Direction direction = Direction.values()[seed % Direction.values().length];
            Drawing<?> drawing =
                    LayoutContract.assertGuarantees(layout, tree, options.with(Layout.DIRECTION, direction));
            assertThat(drawing.warnings()).isEmpty();
            assertThat(drawing.guarantees()).contains(Guarantee.PLANAR, Guarantee.NO_OVERLAP);
            assertThat(drawing.guarantees().contains(Guarantee.ASSISTANTS_BESIDE))
                    .isEqualTo(direction != Direction.BOTH);
        }
    }

    @Test
    void aLayoutThatDoesNotPlaceThemWarns() {
        Tree<?> tree = Assistants.mark(TreeKind.STAR.generate(4, 0), node -> true);
        Drawing<?> drawing = new TreemapLayout().draw(tree);
        assertThat(drawing.warnings()).singleElement().asString().contains("assistants", "`layout=compact`");
        assertThat(drawing.guarantees()).doesNotContain(Guarantee.ASSISTANTS_BESIDE);
    }

    @Test
    void withoutAssistantsNoGuaranteeIsLost() {
        Tree<?> tree = TreeKind.STAR.generate(4, 0).with(Assistants.MARKED, node -> node == 0);
        assertThat(new BoxLayout().draw(tree).guarantees())
                .contains(Guarantee.CENTERED)
                .doesNotContain(Guarantee.ASSISTANTS_BESIDE);
    }
}
