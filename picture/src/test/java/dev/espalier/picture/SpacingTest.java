package dev.espalier.picture;

import static dev.espalier.picture.readback.Specimens.star;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.espalier.geometry.Box;
import dev.espalier.layout.layered.DendrogramLayout;
import dev.espalier.layout.layered.LayeredLayout;
import dev.espalier.model.Attribute;
import dev.espalier.model.Direction;
import dev.espalier.model.Drawing;
import dev.espalier.model.EdgeStyle;
import dev.espalier.model.Guarantee;
import dev.espalier.model.Layout;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Shape;
import dev.espalier.model.Side;
import dev.espalier.model.Tree;
import dev.espalier.picture.look.Style;
import dev.espalier.picture.readback.Painted;
import dev.espalier.picture.readback.WheelLayout;
import dev.espalier.picture.readback.Writing;
import dev.espalier.verify.TreeKind;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The gaps and edges that the typesetter chooses. */
class SpacingTest {
    private static final Layout LAYERED = new LayeredLayout();
    private static final Tree<String> TREE = star("trunk", "b", "c");
    private static final double EM = Style.FONT_SIZE.defaultValue();

    @ParameterizedTest
    @CsvSource({
        "ROUNDED, DOWN, ELBOW",
        "ROUNDED, RIGHT, ELBOW",
        "TEXT, DOWN, STRAIGHT",
        "TEXT, RIGHT, STRAIGHT",
        "DOT, DOWN, STRAIGHT",
        "DOT, RIGHT, CURVED"
    })
    void edgesSuitTheNodesAndGapsGrowWithTheFont(Shape shape, Direction direction, EdgeStyle edges) {
        Options style = Options.of(Style.SHAPE, shape);
        Options usual = draw(LAYERED, TREE, direction, style).options();
        Options doubled = draw(LAYERED, TREE, direction, style.with(Style.FONT_SIZE, 2 * EM))
                .options();
        assertThat(usual.get(Layout.EDGES)).isEqualTo(edges);
        assertThat(usual.get(Layout.GAP)).isBetween(1.0, 2 * EM);
        assertThat(usual.get(Layout.LEVEL_GAP)).isBetween(EM, 6 * EM);
        for (Option<Double> gap : List.of(Layout.GAP, Layout.LEVEL_GAP)) {
            assertThat(doubled.get(gap)).isCloseTo(2 * usual.get(gap), within(1e-9));
        }
    }

    @Test
    void aSearchTreeSlantsItsEdgesAndLabelledEdgesAreElbows() {
        Tree<String> sided = TREE.with(Attribute.SIDE, node -> node == 1 ? Side.LEFT : null);
        assertThat(chosen(LAYERED, sided, Direction.DOWN, Layout.EDGES)).isEqualTo(EdgeStyle.STRAIGHT);
        assertThat(chosen(LAYERED, TREE.with(Attribute.EDGE_LABEL, node -> "x"), Direction.RIGHT, Layout.EDGES))
                .isEqualTo(EdgeStyle.ELBOW);
    }

    @Test
    void rowsOfDotsAreCloserThanRowsOfFramesAndThoseThanColumns() {
        Tree<String> framed = TREE.with(Attribute.SHAPE, node -> Shape.BOX);
        double dots = chosen(LAYERED, TREE, Direction.RIGHT, Layout.GAP);
        assertThat(chosen(LAYERED, framed, Direction.RIGHT, Layout.GAP))
                .isStrictlyBetween(dots, chosen(LAYERED, framed, Direction.DOWN, Layout.GAP));
        assertThat(chosen(new DendrogramLayout(), TREE, Direction.DOWN, Layout.GAP))
                .isEqualTo(dots);
    }

    @Test
    void levelsOfBareTextAreCloserThanLevelsOfFramesAndThoseThanColumns() {
        Tree<String> bare = TREE.with(Attribute.SHAPE, node -> Shape.TEXT);
        assertThat(chosen(LAYERED, TREE, Direction.DOWN, Layout.LEVEL_GAP))
                .isStrictlyBetween(
                        chosen(LAYERED, bare, Direction.DOWN, Layout.LEVEL_GAP),
                        chosen(LAYERED, bare, Direction.RIGHT, Layout.LEVEL_GAP));
    }

    @Test
    void theLevelsOfADeepPhylogenyCloseUpToALine() {
        Layout layout = new DendrogramLayout();
        double shallow = chosen(layout, TREE, Direction.RIGHT, Layout.LEVEL_GAP);
        double deep = chosen(layout, TreeKind.PATH.generate(200, 0), Direction.RIGHT, Layout.LEVEL_GAP);
        assertThat(deep).isGreaterThanOrEqualTo(EM);
        assertThat(chosen(layout, TreeKind.PATH.generate(30, 0), Direction.RIGHT, Layout.LEVEL_GAP))
                .isStrictlyBetween(deep, shallow);
    }

    @ParameterizedTest
    @CsvSource({
        "DOWN, a rather long answer",
        "RIGHT, a rather long answer",
        "DOWN, first|next|then|last",
        "RIGHT, first|next|then|last"
    })
    void edgeLabelsGetRoomBesideEachOtherAndBeyondTheBar(Direction direction, String lines) {
        Tree<String> tree = TREE.with(Attribute.EDGE_LABEL, node -> node == 0 ? null : lines.replace('|', '\n'));
        Drawing<String> drawing = draw(LAYERED, tree, direction, Options.DEFAULTS);
        Box text = painted(drawing, lines);
        Box first = drawing.boxAt(1);
        double across = direction.isHorizontal() ? text.height() : text.width();
        double along = direction.isHorizontal() ? text.width() : text.height();
        assertThat(first.center().distanceTo(drawing.boxAt(2).center())).isBetween(across + EM / 4, across + 2 * EM);
        assertThat(drawing.options().get(Layout.LEVEL_GAP) / 2).isBetween(along + EM / 2, along + 2 * EM);
    }

    @Test
    void anEdgeThatMayRunAnyWayIsLongerThanItsLabelIsWide() {
        String label = "a rather long answer";
        Tree<String> tree = TREE.with(Attribute.EDGE_LABEL, node -> node == 0 ? null : label);
        double width = painted(draw(LAYERED, tree, Direction.DOWN, Options.DEFAULTS), label)
                .width();
        assertThat(chosen(new GridLayout(2, Guarantee.HV), tree, Direction.DOWN, Layout.LEVEL_GAP))
                .isBetween(width + EM, width + 3 * EM);
    }

    @Test
    void theCallersChoicesStandAndALayoutGetsNoOptionThatItLacks() {
        Options given = Options.of(Layout.GAP, 77.0).with(Layout.LEVEL_GAP, 5.0).with(Layout.EDGES, EdgeStyle.CURVED);
        Options used = new Typesetter().draw(LAYERED, TREE, given).options();
        assertThat(given.given()).allMatch(option -> used.get(option).equals(given.get(option)));
        assertThat(new Typesetter().draw(new WheelLayout(), TREE).warnings()).isEmpty();
    }

    /** Returns the size of one edge's label, as painted. */
    private static Box painted(Drawing<String> drawing, String lines) {
        List<String> wanted = List.of(lines.split("\\|"));
        List<Writing> all = Painted.of(drawing).sheet().writings();
        List<Writing> label = all.subList(0, wanted.size());
        assertThat(label).extracting(Writing::text).isEqualTo(wanted);
        Writing top = label.get(0);
        return new Box(
                0,
                0,
                top.width(),
                label.get(label.size() - 1).start().y() - top.start().y() + top.size());
    }

    private static <T> T chosen(Layout layout, Tree<String> tree, Direction direction, Option<T> option) {
        return draw(layout, tree, direction, Options.DEFAULTS).options().get(option);
    }

    private static Drawing<String> draw(Layout layout, Tree<String> tree, Direction direction, Options style) {
        return new Typesetter(style).draw(layout, tree, Options.of(Layout.DIRECTION, direction));
    }
}
