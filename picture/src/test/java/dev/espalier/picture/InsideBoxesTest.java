package dev.espalier.picture;

import static dev.espalier.picture.readback.Figure.assertApart;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.collect.Iterables;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Size;
import dev.espalier.layout.layered.DendrogramLayout;
import dev.espalier.layout.layered.LayeredLayout;
import dev.espalier.model.Attribute;
import dev.espalier.model.Direction;
import dev.espalier.model.Drawing;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Shape;
import dev.espalier.model.Tree;
import dev.espalier.picture.look.Look;
import dev.espalier.picture.look.Style;
import dev.espalier.picture.look.Track;
import dev.espalier.picture.mark.Layer;
import dev.espalier.picture.readback.Figure;
import dev.espalier.picture.readback.Painted;
import dev.espalier.picture.readback.Specimens;
import dev.espalier.picture.readback.Writing;
import dev.espalier.picture.text.Face;
import dev.espalier.verify.TreeKind;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** How a node's box is divided among its outline, dot and text, and where edges end. */
class InsideBoxesTest {
    private static final double EM = Style.FONT_SIZE.defaultValue();

    @ParameterizedTest
    @EnumSource(names = {"BOX", "ROUNDED", "ELLIPSE", "DIAMOND"})
    void textOfAnyLengthStaysWithinAGivenOutlineOrElseGoesBesideIt(Shape shape) {
        Set<String> outcomes = new HashSet<>();
        for (int words = 1; words < 70; words += 1 + words / 3) {
            Tree<String> tree = Specimens.star("Word ".repeat(words).strip())
                    .withSizes(node -> new Size(110, 44))
                    .with(Attribute.SHAPE, node -> shape);
            Painted painted = Painted.of(Specimens.layered(tree));
            List<Writing> lines = painted.writings(Layer.LABELS);
            Figure outline = painted.figure(Layer.NODES, 0);
            assertThat(lines.stream()
                            .mapToInt(line -> line.text().split(" ").length)
                            .sum())
                    .isEqualTo(words);
            if (outline.outline()
                    .contains(lines.get(0).start().x(), lines.get(0).start().y())) {
                assertThat(lines)
                        .flatMap(line -> line.room().samples())
                        .allMatch(point -> outline.outline().contains(point.x(), point.y()));
                assertThat(lines.get(0).size()).isBetween(5.0, EM);
                outcomes.add(lines.get(0).size() < EM ? "shrunk" : "whole");
            } else {
                assertApart(painted.rooms(Layer.LABELS), List.of(outline));
                outcomes.add("beside");
            }
        }
        assertThat(outcomes).contains("whole", "shrunk");
    }

    @ParameterizedTest
    @EnumSource(names = {"BOX", "ELLIPSE", "DIAMOND", "TEXT"})
    void aBoxThatTheTypesetterMadeHoldsItsTextAtFullSizeWithLittleToSpare(Shape shape) {
        Tree<String> tree = Specimens.star("Some words\non two lines").with(Attribute.SHAPE, node -> shape);
        Painted painted = Painted.of(Specimens.layered(tree));
        assertThat(painted.writings(Layer.LABELS))
                .extracting(Writing::text, Writing::size)
                .containsExactly(tuple("Some words", EM), tuple("on two lines", EM));
        double stretch = shape == Shape.DIAMOND ? 2 : shape == Shape.ELLIPSE ? Math.sqrt(2) : 1;
        assertThat(painted.picture().boxAt(0).width() / stretch
                        - painted.writings(Layer.LABELS).get(0).width())
                .isBetween(EM / 5, 1.5 * EM);
        assertThat(painted.picture().boxAt(0).height() / stretch).isBetween(2.5 * EM, 3.3 * EM);
    }

    @Test
    void aSnugBoxOfTheUsersOwnMayUseItsPaddingAndOnlyAFarTooLongWordIsBroken() {
        double width = Face.REGULAR.width("Snug") * EM;
        assertThat(inBox("Snug", width + 0.8 * EM, 1.5 * EM))
                .extracting(Writing::size)
                .containsExactly(EM);
        assertThat(inBox("Snug", width + 0.5 * EM, 3 * EM).get(0).size()).isLessThan(EM);
        assertThat(inBox("m".repeat(9), 6 * EM, 9 * EM)).hasSize(1);
        assertThat(inBox("m".repeat(13), 6 * EM, 9 * EM)).hasSize(3).allMatch(line -> line.size() == EM);
    }

    private static List<Writing> inBox(String label, double width, double height) {
        return Painted.of(Specimens.layered(Specimens.star(label).withSizes(node -> new Size(width, height))))
                .writings(Layer.LABELS);
    }

    @ParameterizedTest
    @EnumSource(names = {"BOX", "ELLIPSE", "DIAMOND"})
    void anEdgeBetweenCentresStopsAtBothOutlinesAlsoWhenTheDrawingIsSpread(Shape shape) {
        Tree<String> tree =
                Specimens.star("", "", "").withSizes(node -> new Size(60, 30)).with(Attribute.SHAPE, node -> shape);
        for (double apart : new double[] {200, 20}) {
            Painted painted = Painted.of(new PinnedLayout(new double[][] {{0, 0}, {-apart, apart}, {apart, apart / 3}})
                    .draw(tree.with(Attribute.LABEL, node -> "x")));
            assertApart(painted.figures(Layer.NODES), painted.figures(Layer.NODES));
            for (int node = 1; node <= 2; node++) {
                List<Point> edge = painted.figure(Layer.EDGES, node).samples();
                assertThat(painted.figure(Layer.NODES, 0).distanceToFurthest(List.of(edge.get(0))))
                        .isLessThan(0.05);
                assertThat(painted.figure(Layer.NODES, node).distanceToFurthest(List.of(edge.get(edge.size() - 1))))
                        .isLessThan(0.05);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"RIGHT", "LEFT", "DOWN", "UP"})
    void aDotStandsWhereItsEdgeComesInAndItsTextJustBeyond(Direction direction) {
        Tree<String> tree = Look.of(Specimens.star("root", "small", "large"))
                .sizeBy("size", id -> id.equals("n2") || id.equals("2") ? 60 : 1)
                .dress();
        Drawing<String> drawing =
                new Typesetter().draw(new LayeredLayout(), tree, Options.of(Layout.DIRECTION, direction));
        Painted painted = Painted.of(drawing);
        for (int node = 1; node <= 2; node++) {
            Figure dot = painted.figure(Layer.NODES, node);
            Writing label = painted.writings(Layer.LABELS, node).get(0);
            Box room = label.room().bounds();
            double gap = switch (direction) {
                case RIGHT -> room.left() - dot.bounds().right();
                case LEFT -> dot.bounds().left() - room.right();
                case DOWN -> room.top() - dot.bounds().bottom();
                default -> dot.bounds().top() - room.bottom();
            };
            assertThat(gap).isBetween(EM / 4, EM / 2);
            assertThat(label.size()).isEqualTo(EM);
            assertThat(dot.distanceToFurthest(List.of(
                            Iterables.getLast(painted.figure(Layer.EDGES, node).samples()))))
                    .isLessThan(0.05);
            double along = direction.isHorizontal()
                    ? drawing.boxAt(node).width() - room.width()
                    : drawing.boxAt(node).height() - room.height();
            assertThat(along - dot.bounds().width())
                    .as("what is spare in its box")
                    .isBetween(EM / 2, EM);
        }
        List<Figure> marks = painted.rooms(Layer.NODES, Layer.LABELS);
        assertApart(marks, marks);
    }

    @Test
    void siblingCardsHaveOneWidthUnlessTheirSizeOrShapeIsTheirOwn() {
        Tree<String> tree = Specimens.star("a very wide root indeed", "a", "a wide one", "b")
                .with(Attribute.SHAPE, node -> node == 3 ? Shape.ELLIPSE : node == 1 ? Shape.BOX : null);
        Drawing<String> cards = Specimens.layered(Look.of(tree).text("{label}").dress());
        Drawing<String> plain = Specimens.layered(tree);
        assertThat(IntStream.range(0, 4).mapToObj(node -> cards.boxAt(node).width()))
                .isEqualTo(Stream.of(0, 2, 2, 3)
                        .map(node -> plain.boxAt(node).width())
                        .toList());
        assertThat(plain.boxAt(1).width()).isLessThan(plain.boxAt(2).width());
    }

    @Test
    void manyLeavesWithoutTextCloseUpUnlessATrackHasWords() {
        Tree<String> tree = TreeKind.STAR.generate(1001, 0).with(Attribute.LABEL, node -> "leaf");
        assertThat(height(Look.of(tree).text(""))).isCloseTo(250 * EM, withinPercentage(5));
        assertThat(height(Look.of(tree).text("").track("depth", Track.TEXT))).isGreaterThan(1200 * EM);
        assertThat(height(Look.of(tree).innerText(""))).isGreaterThan(1200 * EM);
        assertThat(height(Look.of(tree).text("").sizeBy("depth"))).isGreaterThan(1200 * EM);
    }

    private static double height(Look<String> look) {
        return new Typesetter()
                .draw(new DendrogramLayout(), look.dress())
                .bounds()
                .height();
    }

    @Test
    void aRendererGivenAnotherFontSizeTypesetsAgain() {
        Tree<String> tree = Specimens.star("root", "leaf");
        Options large = Options.of(Style.FONT_SIZE, 2 * EM);
        Picture again = Painted.of(Specimens.layered(tree), large).picture();
        assertThat(again.boxAt(1))
                .isEqualTo(Painted.of(new Typesetter(large).draw(new LayeredLayout(), tree))
                        .picture()
                        .boxAt(1));
        assertThat(List.of(again.fontSize(), again.caption(1))).containsExactly(2 * EM, "leaf");
        Tree<String> sized = Specimens.layered(tree).tree();
        assertThat(Painted.of(new PinnedLayout(new double[][] {{0, 0}, {0, 90}}).draw(sized), large)
                        .picture()
                        .boxAt(1)
                        .center())
                .as("a drawing of the caller's own stays")
                .isEqualTo(new Point(0, 90));
    }
}
