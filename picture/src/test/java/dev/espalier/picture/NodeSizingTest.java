package dev.espalier.picture;

import static dev.espalier.picture.readback.Specimens.star;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.espalier.geometry.Size;
import dev.espalier.layout.layered.DendrogramLayout;
import dev.espalier.layout.layered.LayeredLayout;
import dev.espalier.model.Attribute;
import dev.espalier.model.Direction;
import dev.espalier.model.Drawing;
import dev.espalier.model.Guarantee;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Shape;
import dev.espalier.model.Tree;
import dev.espalier.picture.look.Style;
import dev.espalier.picture.readback.Painted;
import dev.espalier.picture.readback.Writing;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The shapes and sizes that the typesetter gives nodes. */
class NodeSizingTest {
    private static final Layout INLINE = new LayeredLayout();
    private static final Layout INSIDE = new GridLayout(3, Guarantee.DOWNWARD);
    private static final Layout OUTSIDE = new DendrogramLayout();
    private static final Tree<String> NAMED_AND_BLANK = star("trunk", "leaf", "");
    private static final double EM = Style.FONT_SIZE.defaultValue();

    private Options style = Options.DEFAULTS;

    @Test
    void labelsAreFramedExceptWhereADotCanStandBesideThem() {
        assertThat(shapes(INLINE, NAMED_AND_BLANK, Direction.DOWN))
                .containsExactly(Shape.ROUNDED, Shape.ROUNDED, Shape.DOT);
        assertThat(shapes(INSIDE, NAMED_AND_BLANK, Direction.RIGHT))
                .containsExactly(Shape.ROUNDED, Shape.ROUNDED, Shape.DOT);
        assertThat(shapes(INLINE, NAMED_AND_BLANK, Direction.RIGHT)).containsOnly(Shape.DOT);
        assertThat(shapes(OUTSIDE, NAMED_AND_BLANK, Direction.DOWN)).containsOnly(Shape.DOT);
    }

    @Test
    void fillsAndLabelsOfThreeLinesAskForFrames() {
        assertThat(shapes(INLINE, star("a", "b").with(Attribute.FILL, node -> "red"), Direction.RIGHT))
                .containsOnly(Shape.ROUNDED);
        assertThat(shapes(INLINE, star("a\nb\nc", "d"), Direction.RIGHT)).containsOnly(Shape.ROUNDED);
        assertThat(shapes(INLINE, star("a\nb", "d"), Direction.RIGHT)).containsOnly(Shape.DOT);
    }

    @Test
    void theNamedCenterOfAMindMapIsFramed() {
        assertThat(shapes(INLINE, NAMED_AND_BLANK, Direction.BOTH))
                .containsExactly(Shape.ROUNDED, Shape.DOT, Shape.DOT);
        assertThat(shapes(INLINE, star("", "a", "b"), Direction.BOTH)).containsOnly(Shape.DOT);
        assertThat(shapes(OUTSIDE, NAMED_AND_BLANK, Direction.BOTH)).containsOnly(Shape.DOT);
    }

    @Test
    void aNodesOwnShapeWinsOverTheStyles() {
        style = Options.of(Style.SHAPE, Shape.ELLIPSE);
        Tree<String> tree = NAMED_AND_BLANK.with(Attribute.SHAPE, node -> node == 1 ? Shape.BOX : null);
        for (Direction direction : Direction.values()) {
            assertThat(shapes(INLINE, tree, direction)).containsExactly(Shape.ELLIPSE, Shape.BOX, Shape.ELLIPSE);
        }
    }

    @Test
    void bareTextAndDotsStandInForEachOtherWhereOneCannotWork() {
        style = Options.of(Style.SHAPE, Shape.TEXT);
        assertThat(shapes(INLINE, NAMED_AND_BLANK, Direction.DOWN)).containsExactly(Shape.TEXT, Shape.TEXT, Shape.DOT);
        assertThat(shapes(OUTSIDE, NAMED_AND_BLANK, Direction.DOWN)).containsOnly(Shape.DOT);
        style = Options.of(Style.SHAPE, Shape.DOT);
        assertThat(shapes(INLINE, NAMED_AND_BLANK, Direction.DOWN)).containsExactly(Shape.TEXT, Shape.TEXT, Shape.DOT);
    }

    @Test
    void aGivenBoxIsKeptAndShown() {
        Tree<String> tree = NAMED_AND_BLANK
                .withSizes(node -> new Size(70, 30))
                .with(Attribute.SHAPE, node -> node == 1 ? Shape.DIAMOND : null);
        assertThat(shapes(OUTSIDE, tree, Direction.RIGHT)).containsExactly(Shape.ROUNDED, Shape.DIAMOND, Shape.ROUNDED);
        Tree<String> sized = draw(OUTSIDE, tree, Direction.RIGHT).tree();
        assertThat(List.of(sized.width(1), sized.height(1), sized.labelWidth(1)))
                .containsExactly(70.0, 30.0, 0.0);
        style = Options.of(Style.SHAPE, Shape.BOX);
        assertThat(shapes(OUTSIDE, tree, Direction.RIGHT)).containsExactly(Shape.BOX, Shape.DIAMOND, Shape.BOX);
    }

    @Test
    void dotsAreAlikeButForTheJointOfANamelessFork() {
        Tree<String> named = draw(OUTSIDE, NAMED_AND_BLANK, Direction.RIGHT).tree();
        double dot = named.width(0);
        assertThat(dot).isBetween(EM / 4, EM);
        assertThat(List.of(named.width(1), named.width(2), named.height(2))).containsOnly(dot);
        assertThat(draw(INLINE, star("", "a"), Direction.RIGHT).tree().width(0)).isEqualTo(dot);
        assertThat(draw(OUTSIDE, star("", "a"), Direction.RIGHT).tree().width(0))
                .isStrictlyBetween(0.0, dot);
    }

    @Test
    void aLabelOutsideItsNodeGetsTheRoomThatItsTextTakes() {
        Drawing<String> drawing = draw(OUTSIDE, star("", "Homo sapiens"), Direction.RIGHT);
        Writing line = lines(drawing).get(0);
        assertThat(drawing.tree().labelWidth(1)).isCloseTo(line.width(), within(0.5));
        assertThat(drawing.tree().labelHeight(1)).isBetween(line.size(), 1.5 * line.size());
    }

    @Test
    void labelsWrapSoonerInAFrameUnlessAWidthIsGiven() {
        Tree<String> tree = star("on and ".repeat(30).strip());
        assertThat(widestLineInEm(tree, Direction.DOWN)).isBetween(13.0, 16.0);
        assertThat(widestLineInEm(tree, Direction.RIGHT)).isBetween(27.0, 30.0);
        style = Options.of(Style.WRAP, 8.0);
        assertThat(widestLineInEm(tree, Direction.DOWN)).isBetween(5.0, 8.0);
        assertThat(widestLineInEm(tree, Direction.RIGHT)).isBetween(5.0, 8.0);
    }

    private double widestLineInEm(Tree<String> tree, Direction direction) {
        return lines(draw(INLINE, tree, direction)).stream()
                .mapToDouble(line -> line.width() / EM)
                .max()
                .orElseThrow();
    }

    private static List<Writing> lines(Drawing<?> drawing) {
        return Painted.of(drawing).sheet().writings();
    }

    private List<Shape> shapes(Layout layout, Tree<String> tree, Direction direction) {
        Tree<String> sized = draw(layout, tree, direction).tree();
        return IntStream.range(0, sized.size())
                .mapToObj(node -> sized.get(Attribute.SHAPE, node))
                .toList();
    }

    private Drawing<String> draw(Layout layout, Tree<String> tree, Direction direction) {
        return new Typesetter(style).draw(layout, tree, Options.of(Layout.DIRECTION, direction));
    }
}
