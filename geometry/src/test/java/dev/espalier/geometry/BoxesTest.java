package dev.espalier.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BoxesTest {
    private final RandomShapes randomShapes = new RandomShapes(3);

    @Test
    void uprightBoxesOverlapOnlyIfTheyShareMoreThanABorder() {
        for (int round = 0; round < 500; round++) {
            Box one = onGrid();
            Box other = onGrid();
            boolean expected = rectangle(one).intersects(rectangle(other));
            assertThat(one.overlaps(other)).isEqualTo(expected);
            assertThat(TiltedBox.of(one).overlaps(TiltedBox.of(other))).isEqualTo(expected);
        }
    }

    @Test
    void aBoxContainsItsBorder() {
        for (int round = 0; round < 500; round++) {
            Box box = onGrid();
            Point point = new Point(randomShapes.below(8), randomShapes.below(8));
            assertThat(box.contains(point)).isEqualTo(rectangle(box).outcode(point.x(), point.y()) == 0);
        }
    }

    @Test
    void aMarginIsAddedOnAllSides() {
        Box box = Box.around(10, 20, 6, 8);
        assertThat(box).isEqualTo(new Box(7, 16, 6, 8));
        assertThat(box.grown(3)).isEqualTo(new Box(4, 13, 12, 14));
        assertThat(box.grown(-1).center()).isEqualTo(new Point(10, 20));
        assertThat(TiltedBox.of(box).grown(3).bounds()).isEqualTo(box.grown(3));
    }

    @Test
    void boundsOfNothingAreAtTheOriginAndThoseOfAPointAreAtIt() {
        Bounds bounds = new Bounds();
        assertThat(bounds.box()).isEqualTo(new Box(0, 0, 0, 0));
        bounds.add(3, 4);
        assertThat(bounds.box()).isEqualTo(new Box(3, 4, 0, 0));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1e-9, Double.NaN, Double.POSITIVE_INFINITY})
    void aSizeRefusesWhatCannotBeDrawn(double extent) {
        assertThatIllegalArgumentException().isThrownBy(() -> new Size(extent, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> new Size(1, extent));
        assertThat(new Size(0, 0)).isEqualTo(Size.ZERO);
    }

    @Test
    void aBoxAlongARayBeginsAtItsStart() {
        for (int round = 0; round < 50; round++) {
            Point start = randomShapes.point();
            double angle = randomShapes.angle();
            List<Point> corners = Stream.of(start, start.toward(angle, 30))
                    .flatMap(end -> Stream.of(end.toward(angle + Math.PI / 2, 4), end.toward(angle - Math.PI / 2, 4)))
                    .toList();
            assertThat(RandomShapes.sides(TiltedBox.along(start, angle, 30, 8).bounds()))
                    .containsExactly(RandomShapes.sides(corners), within(1e-9));
        }
    }

    @Test
    void tiltedBoxesOverlapAsTheirPolygonsDoAndSeparationBoundsTheirDistance() {
        for (int round = 0; round < 500; round++) {
            TiltedBox one = randomShapes.tiltedBox();
            TiltedBox other = randomShapes.tiltedBox();
            Area shared = new Area(polygon(one));
            shared.intersect(new Area(polygon(other)));
            assertThat(one.overlaps(other)).isEqualTo(!shared.isEmpty());
            if (shared.isEmpty()) {
                double distance = RandomShapes.distance(one, other);
                assertThat(one.separation(other)).isBetween(distance / Math.sqrt(2) - 1e-9, distance + 1e-9);
            }
        }
    }

    private static Path2D polygon(TiltedBox box) {
        List<Point> corners = RandomShapes.corners(box);
        Path2D path = new Path2D.Double();
        path.moveTo(corners.get(3).x(), corners.get(3).y());
        corners.forEach(corner -> path.lineTo(corner.x(), corner.y()));
        return path;
    }

    /** On a small grid, borders often coincide. */
    private Box onGrid() {
        return new Box(
                randomShapes.below(5), randomShapes.below(5), 1 + randomShapes.below(3), 1 + randomShapes.below(3));
    }

    private static Rectangle2D rectangle(Box box) {
        return new Rectangle2D.Double(box.left(), box.top(), box.width(), box.height());
    }
}
