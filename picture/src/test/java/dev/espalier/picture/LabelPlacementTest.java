package dev.espalier.picture;

import static dev.espalier.picture.readback.Figure.assertApart;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Point;
import dev.espalier.layout.layered.DendrogramLayout;
import dev.espalier.layout.layered.LayeredLayout;
import dev.espalier.layout.radial.RadialLayout;
import dev.espalier.model.Attribute;
import dev.espalier.model.Direction;
import dev.espalier.model.EdgeStyle;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.TreeBuilder;
import dev.espalier.picture.look.Style;
import dev.espalier.picture.mark.Layer;
import dev.espalier.picture.mark.Painter;
import dev.espalier.picture.readback.Figure;
import dev.espalier.picture.readback.Painted;
import dev.espalier.picture.readback.Specimens;
import dev.espalier.picture.readback.Writing;
import dev.espalier.verify.TreeKind;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Labels that the layout made no room for. */
class LabelPlacementTest {
    private static final double EM = Style.FONT_SIZE.defaultValue();

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aSmallDrawingIsSpreadUntilEveryLabelStandsByItsNodeAndCoversNothing(int seed) {
        Tree<String> tree = TreeKind.RANDOM.generate(30, seed).with(Attribute.LABEL, node -> "node " + node);
        Painted painted = Painted.of(new RadialLayout().draw(tree, Options.of(Layout.POINTS, true)));
        assertThat(painted.notes()).isEmpty();
        assertApart(labels(painted, Layer.LABELS), painted.rooms(Layer.NODES));
        List<Figure> labels = labels(painted, Layer.LABELS);
        assertApart(labels, labels);
        for (int node = 0; node < tree.size(); node++) {
            assertThat(labels.get(node).distanceToFurthest(List.of(center(painted, node))))
                    .isLessThan(EM);
        }
        assertThat(Math.max(painted.sheet().width(), painted.sheet().height())).isLessThan(2500);
    }

    @ParameterizedTest
    @CsvSource({"200, 0", "-200, 0", "0, 200", "0, -200"})
    void aLeafsLabelIsLevelAndAheadOfItsEdgeAndAForksKeepsOffItsEdges(double x, double y) {
        Painted painted = pinned(Specimens.star("root", "leaf"), new double[][] {{0, 0}, {x, y}});
        Writing leaf = painted.writings(Layer.LABELS, 1).get(0);
        assertThat(leaf.angle()).isZero();
        assertThat(Math.cos(center(painted, 1).directionTo(leaf.at(0.5)) - Math.atan2(y, x)))
                .isGreaterThan(0.99);
        assertApart(labels(painted, Layer.LABELS), painted.rooms(Layer.EDGES, Layer.NODES));
    }

    @ParameterizedTest
    @CsvSource({"200, 90", "-200, 90", "-200, -90"})
    void anInnerLabelRunsAboveTheEdgeIntoItsNode(double x, double y) {
        Tree<String> path = TreeKind.PATH.generate(3, 0).with(Attribute.LABEL, node -> node == 1 ? "inner" : "");
        Painted painted = pinned(path, new double[][] {{0, 0}, {x, y}, {2 * x, 2 * y}});
        Writing label = painted.writings(Layer.LABELS, 1).get(0);
        Figure edge = painted.figure(Layer.EDGES, 1);
        assertThat(label.angle()).isCloseTo(Math.atan(y / x), within(1e-6));
        assertThat(edge.distanceToFurthest(List.of(label.at(0), label.at(1)))).isBetween(EM / 2, 0.75 * EM);
        assertThat(edge.distanceToFurthest(List.of(label.start())))
                .as("the baseline is the nearer side")
                .isLessThan(EM / 3);
    }

    @Test
    void whereAllCannotFitTheLargerSubtreesKeepTheirsAndTheRestAreCounted() {
        Tree<String> tree = TreeKind.RANDOM.generate(3001, 1).with(Attribute.LABEL, node -> "node " + node);
        Painted painted = Painted.of(new LayeredLayout().draw(tree, Options.of(Layout.POINTS, true)));
        List<String> shown = painted.words(Layer.LABELS);
        assertThat(shown).contains("node 0", "node 1").hasSizeBetween(100, 3000);
        assertThat(painted.notes())
                .singleElement()
                .asString()
                .contains("left out " + (tree.size() - shown.size()) + " labels");
    }

    @Test
    void aLabelThatCannotStayOnItsSpotSlidesOutAlongALeader() {
        Tree<String> tree = Specimens.star("", "first", "second");
        Painted painted = Painted.of(new Typesetter()
                .draw(new PinnedLayout(new double[][] {{0, 0}, {7000, 0, 0}, {7000, 5, 0}}), tree));
        Writing first = painted.writings(Layer.LABELS, 1).get(0);
        Writing second = painted.writings(Layer.LABELS, 2).get(0);
        assertThat(second.start().x() - first.at(1).x()).isBetween(0.0, EM);
        Box leader = painted.figure(Layer.GUIDES, Painter.NO_NODE).bounds();
        assertThat(leader.left() - center(painted, 2).x()).isBetween(0.0, EM);
        assertThat(second.start().x() - leader.right()).isBetween(1.0, EM / 2);
        assertThat(leader.top()).isCloseTo(center(painted, 2).y(), within(0.01));
    }

    @Test
    void spreadingOutIsPreferredToLeadersWhereALittleIsEnough() {
        Painted painted =
                pinned(Specimens.star("", "first", "second"), new double[][] {{0, 0}, {100, 0, 0}, {100, 8, 0}});
        assertThat(painted.figures(Layer.GUIDES)).isEmpty();
        assertThat(center(painted, 2).y() - center(painted, 1).y()).isBetween(1.2 * EM, 1.5 * EM);
    }

    @ParameterizedTest
    @EnumSource(EdgeStyle.class)
    void edgeLabelsStandOnTheirOwnEdgesOnPaperAndCoverNoText(EdgeStyle edges) {
        Tree<String> tree = TreeKind.COMPLETE
                .generate(7, 0)
                .with(Attribute.LABEL, node -> "n" + node)
                .with(Attribute.EDGE_LABEL, node -> "edge " + node);
        Painted painted = Painted.of(new Typesetter()
                .draw(
                        new LayeredLayout(),
                        tree,
                        Options.of(Layout.EDGES, edges).with(Layout.DIRECTION, Direction.DOWN)));
        List<Figure> labels = labels(painted, Layer.EDGE_LABELS);
        assertApart(labels, labels);
        assertApart(labels, painted.rooms(Layer.NODES));
        for (int node = 1; node < tree.size(); node++) {
            Writing label = painted.writings(Layer.EDGE_LABELS, node).get(0);
            Figure edge = painted.figure(Layer.EDGES, node);
            assertThat(edges == EdgeStyle.CURVED ? List.of(0.0, 0.5, 1.0) : List.of(0.5))
                    .anyMatch(share -> edge.distanceToFurthest(List.of(label.at(share))) < EM / 3);
            assertThat(label.size()).isLessThan(EM);
            assertThat(painted.figures(Layer.EDGE_LABELS))
                    .anyMatch(back -> back.fill() == painted.picture().paper()
                            && label.room().samples().stream()
                                    .allMatch(back.bounds().grown(0.01)::contains));
        }
    }

    @Test
    void aFoldedDotIsHollowAndAFoldedFrameHasAnotherBehindIt() {
        Tree<String> tree = Specimens.star("a", "b").with(Attribute.FOLDED, node -> node == 1 ? 3 : null);
        Painted dots = Painted.of(new Typesetter().draw(new DendrogramLayout(), tree));
        assertThat(dots.figure(Layer.NODES, 1).fill()).isEqualTo(dots.picture().paper());
        assertThat(dots.figure(Layer.NODES, 1).pen().color())
                .isEqualTo(dots.figure(Layer.NODES, 0).fill());
        List<Figure> frames = Painted.of(Specimens.layered(tree)).figures(Layer.NODES, 1);
        assertThat(frames.get(0).bounds().left() - frames.get(1).bounds().left())
                .isBetween(1.0, 4.0)
                .isCloseTo(frames.get(0).bounds().top() - frames.get(1).bounds().top(), within(1e-6));
    }

    private static Painted pinned(Tree<String> tree, double[][] places) {
        return Painted.of(new Typesetter().draw(new PinnedLayout(places), tree));
    }

    private static List<Figure> labels(Painted painted, Layer layer) {
        return painted.writings(layer).stream().map(Writing::room).toList();
    }

    private static Point center(Painted painted, int node) {
        return painted.figure(Layer.NODES, node).bounds().center();
    }

    @Test
    void anInnerLabelChangesSidesToKeepOffAnotherEdge() {
        Tree<String> tree =
                TreeKind.COMPLETE.generate(4, 0).with(Attribute.LABEL, node -> node == 1 ? "a long inner label" : "");
        for (double side : new double[] {-1, 1}) {
            Painted painted = pinned(tree, new double[][] {{0, 0}, {200, 0}, {300, 0}, {400, 16 * side}});
            assertThat(Math.signum(
                            painted.writings(Layer.LABELS, 1).get(0).at(0).y()
                                    - center(painted, 1).y()))
                    .isEqualTo(-side);
        }
    }

    @Test
    void aLabelPrefersAnEdgeAcrossItToOneAlongIt() {
        TreeBuilder tree = new TreeBuilder();
        int root = tree.add(Tree.NONE);
        int inner = tree.add(root, "a long inner label");
        IntStream.range(0, 8).forEach(spoke -> tree.add(inner));
        tree.add(root);
        double[][] places = new double[11][];
        places[0] = new double[] {0, 0};
        places[1] = new double[] {200, 0};
        Arrays.setAll(
                places,
                node -> node < 2
                        ? places[node]
                        : node == 10
                                ? new double[] {400, -14}
                                : new double[] {
                                    200 + 150 * Math.cos(0.4 + node * Math.PI / 4),
                                    150 * Math.sin(0.4 + node * Math.PI / 4)
                                });
        Painted painted = pinned(tree.build(), places);
        assertApart(labels(painted, Layer.LABELS), painted.figures(Layer.EDGES, 10));
    }

    @Test
    void pointsGetAFewEmForEachUnitAndFewerInAWideDrawing() {
        assertThat(Stream.of(3, 41, 201).map(nodes -> {
                    Painted painted = Painted.of(new LayeredLayout()
                            .draw(
                                    TreeKind.STAR.generate(nodes, 0).with(Attribute.LABEL, node -> ""),
                                    Options.of(Layout.POINTS, true)));
                    return Math.round(
                            10 * (center(painted, 2).x() - center(painted, 1).x()) / EM);
                }))
                .containsExactly(40L, 21L, 7L);
    }

    @Test
    void aScaleBarsCaptionIsBelowALevelBarAndRightOfAnUprightOne() {
        Tree<String> tree = Specimens.dressed().get(1).getPayload().tree();
        for (Direction direction : List.of(Direction.RIGHT, Direction.DOWN)) {
            Painted painted = Painted.of(new DendrogramLayout().draw(tree, Options.of(Layout.DIRECTION, direction)));
            Box bar = painted.figures(Layer.GUIDES).get(0).bounds();
            Box caption = painted.writings(Layer.EDGE_LABELS).get(0).room().bounds();
            assertThat(direction == Direction.RIGHT ? caption.top() - bar.bottom() : caption.left() - bar.right())
                    .isBetween(1.0, EM);
        }
    }
}
