package dev.espalier.picture.look;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Iterables;
import dev.espalier.geometry.Point;
import dev.espalier.layout.layered.IndentedLayout;
import dev.espalier.layout.layered.LayeredLayout;
import dev.espalier.layout.radial.RadialLayout;
import dev.espalier.model.Attribute;
import dev.espalier.model.Direction;
import dev.espalier.model.Drawing;
import dev.espalier.model.InputException;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Shape;
import dev.espalier.model.Tree;
import dev.espalier.model.TreeBuilder;
import dev.espalier.picture.Picture;
import dev.espalier.picture.Typesetter;
import dev.espalier.picture.mark.Layer;
import dev.espalier.picture.mark.Text;
import dev.espalier.picture.mark.TextLine;
import dev.espalier.picture.readback.Figure;
import dev.espalier.picture.readback.Painted;
import dev.espalier.picture.readback.Writing;
import dev.espalier.picture.text.Face;
import dev.espalier.picture.text.TextBlock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RuleTest {
    private static final Tree<String> TREE = tree();

    private static Tree<String> tree() {
        TreeBuilder tree = new TreeBuilder();
        int root = tree.add(Tree.NONE, "walnut as timber");
        tree.add(root, "a");
        tree.add(root, "a longer name");
        tree.add(root, "");
        tree.set(1, Attribute.DATA, Map.of("ink", "red", "wrong", "\"/><script>"));
        tree.set(2, Attribute.FILL, "teal");
        return tree.build();
    }

    private static Drawing<String> drawn(Look<String> look) {
        return new Typesetter().draw(new LayeredLayout(), look.dress(), Options.of(Layout.DIRECTION, Direction.DOWN));
    }

    private static Look<String> ruled(String... rules) {
        Look<String> look = Look.of(TREE);
        Stream.of(rules).forEach(look::style);
        return look;
    }

    private static List<Integer> fills(Look<String> look) {
        Painted painted = Painted.of(drawn(look));
        return IntStream.range(0, 3)
                .mapToObj(node -> painted.figure(Layer.NODES, node).fill())
                .toList();
    }

    @Test
    void aRuleWinsOverTheFileTheScalesAndEarlierRules() {
        assertThat(fills(ruled("depth>=0 as fill=blue", "depth=1 as fill={ink}")))
                .containsExactly(0x0000FF, 0xFF0000, 0x0000FF);
        List<Integer> overScale = fills(ruled("a as fill=lime").colorBy("depth"));
        assertThat(overScale.get(1)).isEqualTo(0x00FF00);
        assertThat(overScale.get(2)).as("the scale wins over the file").isNotEqualTo(0x008080);
    }

    @Test
    void typedPropertiesDoWhatTheTextDoes() {
        Look<String> typed = Look.of(TREE).style(id -> TREE.indexOf(id) == 1, Options.of(Property.FILL, "lime"));
        assertThat(fills(typed)).isEqualTo(fills(ruled("a as fill=lime")));
        assertThatThrownBy(() -> typed.style(id -> true, Options.of(Layout.GAP, 3.0)))
                .hasMessageContaining("no property");
    }

    @Test
    void aNameOrAQuotedValueMayHoldTheWordAs() {
        Painted painted =
                Painted.of(drawn(ruled("walnut as timber as text=\"used as \\\"wood\\\"\" font-style=italic")));
        assertThat(painted.writings(Layer.LABELS, 0)).singleElement().satisfies(line -> {
            assertThat(line.text()).isEqualTo("used as \"wood\"");
            assertThat(line.face()).isEqualTo(Face.ITALIC);
        });
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "a as fill=red fontsize=9; at character 15; did you mean 'font-size'",
                "a as fill=reddish; at character 6; a CSS name",
                "a as width=-3; at character 6; a number from 1",
                "a as fill={wrong}; at character 6; at 'a'",
                "a as text={nothing}; at character 6; there is no field",
                "a as cells=||; at character 6; one character"
            })
    void aWrongRuleIsAnErrorThatPointsIntoIt(String rule, String place, String cause) {
        assertThatThrownBy(() -> ruled(rule))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(place)
                .hasMessageContaining(cause);
    }

    @Test
    void sizesAreLeastOrEqualAndLargerTextGetsALargerBox() {
        Tree<String> sized = drawn(ruled(
                        "label~^a as shape=circle size=equal",
                        "#3 as shape=square width=7",
                        "#0 as width=300 font-size=30"))
                .tree();
        assertThat(List.of(sized.width(1), sized.height(1), sized.height(2))).containsOnly(sized.width(2));
        assertThat(List.of(sized.width(3), sized.height(3))).containsOnly(7.0);
        assertThat(sized.width(0)).isEqualTo(300);
        assertThat(Painted.of(drawn(ruled("#0 as font-size=30"))).writings(Layer.LABELS, 0))
                .extracting(Writing::size)
                .containsExactly(30.0);
    }

    @Test
    void aCardIsNoSmallerThanThoseBelowIt() {
        Tree<String> cards = drawn(Look.of(TREE).text("{label}").innerText("x").style("a as text=\"one\\ntwo\""))
                .tree();
        assertThat(cards.width(0)).isEqualTo(cards.width(2));
        assertThat(cards.height(0)).isEqualTo(cards.height(1)).isGreaterThan(cards.height(2));
    }

    @Test
    void aRuleThatHidesAScaleIsNoted() {
        List<String> notes = new ArrayList<>();
        ruled("a as fill=lime shape=square").colorBy("depth").sizeBy("leaves").dress(notes::add);
        assertThat(notes).hasSize(2).allMatch(note -> note.endsWith(": 1"));
    }

    @Test
    void whiteTextIsWhiteOnlyWhereItCanBeRead() {
        Tree<String> tree = ruled("a as fill=black color=white").dress();
        ToIntFunction<Layout> color = layout -> Painted.of(new Typesetter().draw(layout, tree))
                .writings(Layer.LABELS, 1)
                .get(0)
                .color();
        assertThat(color.applyAsInt(new LayeredLayout())).isEqualTo(0xFFFFFF);
        assertThat(color.applyAsInt(new RadialLayout())).isLessThan(0x404040);
    }

    @Test
    void edgesThatLeaveATriangleSidewaysDoNotCross() {
        Tree<String> tree = ruled("#0 as shape=triangle").dress();
        Painted painted = Painted.of(
                new Typesetter().draw(new LayeredLayout(), tree, Options.of(Layout.DIRECTION, Direction.RIGHT)));
        assertThat(painted.figure(Layer.EDGES, 1)
                        .samples()
                        .get(0)
                        .distanceTo(painted.figure(Layer.EDGES, 3).samples().get(0)))
                .isLessThan(0.02);
    }

    @Test
    void aFaintColourThatWasAskedForIsKept() {
        Painted painted = Painted.of(drawn(ruled("a as edge-color=#f4f4f4 edge-width=3 edge-dash=dashed")));
        assertThat(painted.figure(Layer.EDGES, 1).pen()).satisfies(pen -> {
            assertThat(pen.color()).isEqualTo(0xF4F4F4);
            assertThat(pen.width()).isCloseTo(3, within(1e-9));
        });
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"DOT", "TEXT", "ROUNDED"})
    void textIsInsideEveryShapeAndEdgesAndArrowsEndOnItsOutline(Shape shape) {
        for (Layout layout : List.of(new LayeredLayout(), new IndentedLayout(), new RadialLayout())) {
            for (Direction direction : List.of(Direction.DOWN, Direction.RIGHT)) {
                Tree<String> tree = Look.of(TREE)
                        .style(id -> true, Options.of(Property.SHAPE, shape))
                        .style("#2 as arrow=child text=\"two\\nshort lines\"")
                        .dress();
                Painted painted =
                        Painted.of(new Typesetter().draw(layout, tree, Options.of(Layout.DIRECTION, direction)));
                IntFunction<Figure> frame =
                        node -> painted.figures(Layer.NODES, node).get(0);
                assertThat(painted.writings(Layer.LABELS, 2)).hasSize(2).allSatisfy(line -> {
                    assertThat(line.size()).isEqualTo(12);
                    assertThat(line.room().samples())
                            .allMatch(point -> frame.apply(2).outline().contains(point.x(), point.y()));
                });
                List<Point> edge = painted.figure(Layer.EDGES, 1).samples();
                Point tip = painted.figures(Layer.EDGES, 2).get(0).samples().get(0);
                String what = layout.id() + " " + direction;
                assertThat(frame.apply(0).distanceToFurthest(List.of(edge.get(0))))
                        .as(what)
                        .isLessThan(0.1);
                assertThat(frame.apply(1).distanceToFurthest(List.of(Iterables.getLast(edge))))
                        .as(what)
                        .isLessThan(0.1);
                assertThat(frame.apply(2).distanceToFurthest(List.of(tip)))
                        .as(what)
                        .isLessThan(0.1);
            }
        }
    }

    @Test
    void aFieldCalledShapeCountsOnlyIfAllItsValuesAreShapes() {
        Function<String, Shape> shapeOfRoot = other -> new Typesetter()
                .draw(
                        new LayeredLayout(),
                        TREE.with(Attribute.DATA, node -> Map.of("shape", node == 0 ? "Hexagon" : other)))
                .tree()
                .get(Attribute.SHAPE, 0);
        assertThat(shapeOfRoot.apply("double-circle")).isEqualTo(Shape.HEXAGON);
        assertThat(shapeOfRoot.apply("lobed")).isEqualTo(Shape.ROUNDED);
    }

    @Test
    void aRepeatedNodeIsDimmed() {
        Painted painted = Painted.of(new Typesetter()
                .draw(
                        new IndentedLayout(),
                        TREE.with(Attribute.FILL, node -> null)
                                .with(Attribute.REPEATED, node -> node == 1 ? true : null)));
        assertThat(painted.writings(Layer.LABELS, 1).get(0).color())
                .isGreaterThan(painted.writings(Layer.LABELS, 2).get(0).color() + 0x300000);
    }

    @Test
    void aCallersOwnFontSizesTheBoxesAndTheLabelsSayWhereTheyStand() {
        Drawing<String> drawing = new Typesetter(Options.of(Style.PAGE, Page.A4))
                .measuringWith((text, bold, italic) -> text.length())
                .draw(new LayeredLayout(), TREE, Options.of(Layout.DIRECTION, Direction.DOWN));
        Picture picture = Picture.of(drawing);
        Text label = picture.labelAt(2);
        assertThat(label.width()).isCloseTo(label.lines().get(0).text().length() * picture.fontSize(), within(1e-9));
        assertThat(label.width())
                .isBetween(0.75 * picture.boxAt(2).width(), picture.boxAt(2).width());
        assertThat(label.at().distanceTo(picture.boxAt(2).center())).isLessThan(1e-9);
        assertThat(picture.labelAt(3)).isNull();
    }

    @ParameterizedTest
    @CsvSource({"well-known, well-|known", "2020-07-01, 2020-07-01", "Oak.tar.gz, Oak.tar.gz", "a -verbose, a|-verbose"
    })
    void aLineBreaksAtAHyphenBetweenWordsAndNotInNamesOrDates(String text, String lines) {
        assertThat(TextBlock.wrap(text, 3.5).lines()).extracting(TextLine::text).containsExactly(lines.split("\\|"));
    }
}
