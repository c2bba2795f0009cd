package dev.espalier.picture.readback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Point;
import dev.espalier.model.Drawing;
import dev.espalier.model.Guide;
import dev.espalier.model.Shape;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Nodes, edges and guides are where the drawing has them, on a page that fits. */
public interface GeometryContract extends Showing {
    @ParameterizedTest
    @MethodSource(Specimens.ALL)
    default void eachNodeHasItsShapeInItsBox(Drawing<?> drawing) {
        Sheet sheet = sheet(drawing);
        Overlay overlay = new Overlay(drawing, sheet);
        for (int node = 0; node < drawing.tree().size(); node++) {
            if (overlay.shape(node) == Shape.TEXT) {
                assertThat(sheet.figures()).extracting(Figure::fill).doesNotContain(Specimens.fill(node));
                continue;
            }
            Figure mark = overlay.mark(node);
            Box box = overlay.box(node);
            Box painted = mark.bounds();
            if (overlay.isDotBesideText(node)) {
                assertThat(mark.samples()).allMatch(box.grown(TOLERANCE)::contains);
            } else {
                assertThat(painted.center().distanceTo(box.center())).isLessThan(TOLERANCE);
            }
            if (overlay.shape(node) == Shape.DOT) {
                assertThat(painted.width()).isGreaterThan(1).isCloseTo(painted.height(), within(TOLERANCE));
            } else {
                assertThat(painted.width()).isCloseTo(box.width(), within(TOLERANCE));
                assertThat(painted.height()).isCloseTo(box.height(), within(TOLERANCE));
                assertThat(mark.pen().color()).isEqualTo(Specimens.outline(node));
            }
            assertThat(mark.isClosed()).as("node %d is closed", node).isTrue();
            assertThat(shapeOf(mark)).isEqualTo(overlay.shape(node) == Shape.DOT ? Shape.ELLIPSE : overlay.shape(node));
        }
    }

    @ParameterizedTest
    @MethodSource(Specimens.ALL)
    default void eachEdgeFollowsItsCurveBehindItsNodes(Drawing<?> drawing) {
        Sheet sheet = sheet(drawing);
        Overlay overlay = new Overlay(drawing, sheet);
        for (int node = 1; node < drawing.tree().size(); node++) {
            Figure edge = overlay.edge(node);
            Box from = overlay.box(drawing.tree().parent(node));
            Box to = overlay.box(node);
            List<Point> course = new ArrayList<>(overlay.course(drawing.edgeAt(node)));
            // An edge may stop at a node's outline, or run on toward its centre.
            List<Point> inTheOpen = course.stream()
                    .filter(point ->
                            !from.grown(-1).contains(point) && !to.grown(-1).contains(point))
                    .toList();
            course.add(0, from.center());
            course.add(to.center());
            assertThat(edge.distanceToFurthest(inTheOpen))
                    .as("what is missing of the edge to %d", node)
                    .isLessThan(TOLERANCE);
            assertThat(Overlay.through(course).distanceToFurthest(edge.samples()))
                    .as("how far the edge to %d strays", node)
                    .isLessThan(TOLERANCE);
            assertThat(edge.fill()).isEqualTo(Mark.NO_COLOR);
            assertThat(edge.pen().width()).isBetween(0.5, 4.0);
            assertThat(edge.pen().dashes()).isEmpty();
            assertThat(overlay.shape(node) == Shape.TEXT || sheet.isBehind(edge, overlay.mark(node)))
                    .isTrue();
        }
    }

    @ParameterizedTest
    @MethodSource("dev.espalier.picture.readback.Specimens#withGuides")
    default void eachGuideIsPaintedBehindTheTree(Drawing<?> drawing) {
        Sheet sheet = sheet(drawing);
        Overlay overlay = new Overlay(drawing, sheet);
        for (Guide guide : drawing.guides()) {
            List<Point> course = overlay.course(guide.curve());
            Figure figure =
                    sheet.onlyFigure(guide.toString(), candidate -> candidate.distanceToFurthest(course) < TOLERANCE);
            boolean region = guide.kind() == Guide.Kind.REGION;
            assertThat(region ? figure.fill() : figure.pen().color()).isNotIn(Mark.NO_COLOR, sheet.paper());
            assertThat(region ? figure.pen().color() : figure.fill()).isEqualTo(Mark.NO_COLOR);
            assertThat(sheet.isBehind(figure, overlay.edge(1))).isTrue();
            double stray = Overlay.through(course).distanceToFurthest(figure.samples());
            if (guide.kind() == Guide.Kind.SCALE_BAR) {
                Writing caption = sheet.onlyWriting(guide.text());
                assertThat(stray).as("the length of its ticks").isLessThan(caption.size());
                assertThat(figure.distanceToFurthest(List.of(caption.at(0.5))))
                        .isBetween(caption.size() / 2, caption.width() + 2 * caption.size());
            } else {
                assertThat(stray).isLessThan(TOLERANCE);
            }
        }
    }

    @ParameterizedTest
    @MethodSource(Specimens.ALL)
    default void thePageHoldsEverythingWithAMargin(Drawing<?> drawing) {
        Sheet sheet = sheet(drawing);
        List<Point> ink = new ArrayList<>();
        sheet.figures().forEach(figure -> ink.addAll(figure.samples()));
        sheet.writings().forEach(line -> ink.addAll(line.room().samples()));
        Box inked = Overlay.through(ink).bounds();
        assertThat(List.of(inked.left(), inked.top(), sheet.width() - inked.right(), sheet.height() - inked.bottom()))
                .allSatisfy(margin -> assertThat(margin).isBetween(2.0, 60.0));
        Box paper = sheet.background().bounds();
        assertThat(new double[] {paper.left(), paper.top(), paper.right(), paper.bottom()})
                .containsExactly(new double[] {0, 0, sheet.width(), sheet.height()}, within(TOLERANCE));
    }

    /** Names an outline by the equation that all its points satisfy within its bounds. */
    private static Shape shapeOf(Figure figure) {
        Box box = figure.bounds();
        List<Point> unit = figure.samples().stream()
                .map(point -> new Point(
                        Math.abs(point.x() - box.center().x()) / (box.width() / 2),
                        Math.abs(point.y() - box.center().y()) / (box.height() / 2)))
                .toList();
        if (unit.stream().allMatch(point -> Math.abs(point.x() + point.y() - 1) < 0.02)) {
            return Shape.DIAMOND;
        }
        if (unit.stream().allMatch(point -> Math.abs(Math.hypot(point.x(), point.y()) - 1) < 0.02)) {
            return Shape.ELLIPSE;
        }
        assertThat(unit).as("a box").allMatch(point -> Math.hypot(point.x(), point.y()) > 0.99);
        return unit.stream().allMatch(point -> Math.max(point.x(), point.y()) > 0.999) ? Shape.BOX : Shape.ROUNDED;
    }
}
