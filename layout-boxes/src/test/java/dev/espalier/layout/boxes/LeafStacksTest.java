package dev.espalier.layout.boxes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Size;
import dev.espalier.model.Drawing;
import dev.espalier.model.Guarantee;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.verify.TreeKind;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LeafStacksTest {
    private static final Layout LAYOUT = new BoxLayout();

    @ParameterizedTest
    @CsvSource({"2, off, 1 1", "2, 2, 2", "7, 3, 3 3 1", "2, auto, 1 1", "3, auto, 3", "11, auto, 11", "13, auto, 7 6"})
    void leavesFillColumnsFromTheLeft(int leaves, String stack, String lengths) {
        Drawing<String> drawing = star(leaves, new Size(40, 24), stack);
        Map<Double, Long> columns = IntStream.rangeClosed(1, leaves)
                .boxed()
                .collect(Collectors.groupingBy(drawing::xAt, TreeMap::new, Collectors.counting()));
        assertThat(columns.values().stream().map(String::valueOf)).containsExactly(lengths.split(" "));
    }

    @ParameterizedTest
    @CsvSource({"400, 100, 24", "400, 20, 20", "900, 10, 40", "1000, 300, 12"})
    void manyLeavesOfAnyShapeFillAboutAPage(int leaves, double width, double height) {
        Box bounds = star(leaves, new Size(width, height), "auto").bounds();
        assertThat(bounds.width() / bounds.height()).isBetween(0.9, 1.4);
    }

    @Test
    void stackedLeavesKeepTheGapAndAreReachedFromTheLeft() {
        Drawing<String> drawing = star(4, new Size(40, 24), "4");
        for (int leaf = 2; leaf <= 4; leaf++) {
            Box box = drawing.boxAt(leaf);
            assertThat(box.top() - drawing.boxAt(leaf - 1).bottom()).isEqualTo(10);
            assertThat(drawing.edgeAt(leaf).end())
                    .isEqualTo(new Point(box.left(), box.center().y()));
        }
        assertThat(drawing.guarantees())
                .contains(Guarantee.PLANAR, Guarantee.NO_OVERLAP)
                .doesNotContain(Guarantee.CENTERED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"off", "2"})
    void aUnitWithoutThePiggyBackMethodIsWarnedOfOnce(String stack) {
        Tree<String> tree = TreeKind.STAR.generate(5, 0);
        Options options = Options.DEFAULTS.withText(BoxLayout.STACK, stack);
        assertThat(LAYOUT.draw(tree, options).warnings()).isEmpty();
        assertThat(LAYOUT.draw(tree, options.withText(BoxLayout.UNIT, "5x5")).warnings())
                .containsExactly("unit applies only to method=piggyback");
    }

    private static Drawing<String> star(int leaves, Size size, String stack) {
        return LAYOUT.draw(
                TreeKind.STAR.generate(leaves + 1, 0).withSizes(node -> size),
                Options.DEFAULTS.withText(BoxLayout.STACK, stack));
    }
}
