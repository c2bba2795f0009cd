package dev.espalier.verify;

import static dev.espalier.verify.CellSketch.CENTER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Transform;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CellTest {
    /** Returns a box, a circle, a sector or a triangle near the origin. */
    private static Cell random(Random random, double size) {
        double x = random.nextDouble(-5, 5);
        double y = random.nextDouble(-5, 5);
        double from = random.nextDouble();
        Curve shape = switch (random.nextInt(4)) {
            case 0 -> null;
            case 1 -> Curve.circle(x, y, size);
            case 2 ->
                CellSketch.sector(size * random.nextDouble(0.7), size, from, from + random.nextDouble(0.1, 1))
                        .transformed(Transform.translation(x - CENTER.x(), y - CENTER.y()));
            default -> CellSketch.polygon(x - size, y - size * from, x + size, y - size, x + size * from, y + size);
        };
        return new Cell(Box.around(x, y, 2 * size, size), shape, 1e-11);
    }

    /** Returns a grid of points in a cell, and many along its outline. */
    private static List<Point> samples(Cell cell) {
        return Stream.concat(
                        IntStream.range(0, 400)
                                .mapToObj(i -> new Point(
                                        cell.box.left() + cell.box.width() * (i % 20 + 0.5) / 20,
                                        cell.box.top() + cell.box.height() * (Math.floorDiv(i, 20) + 0.5) / 20))
                                .filter(cell::encloses),
                        cell.pieces().stream()
                                .flatMap(piece -> IntStream.range(0, 200).mapToObj(i -> piece.pointAt(i / 200.0))))
                .toList();
    }

    @Test
    void overlapAndContainmentAgreeWithTryingManyPoints() {
        Random random = new Random(1);
        int overlapping = 0;
        int contained = 0;
        for (int round = 0; round < 400; round++) {
            Cell large = random(random, 8);
            Cell small = random(random, 2);
            List<Point> inSmall = samples(small);
            boolean intrudes = large.pieces().stream().anyMatch(piece -> small.encloses(piece.start()));
            boolean overlaps = intrudes || inSmall.stream().anyMatch(large::encloses);
            boolean contains = !intrudes && inSmall.stream().allMatch(large::encloses);
            assertThat(List.of(large.overlaps(small), small.overlaps(large), large.contains(small)))
                    .as("round %s", round)
                    .containsExactly(overlaps, overlaps, contains);
            overlapping += overlaps ? 1 : 0;
            contained += contains ? 1 : 0;
        }
        assertThat(contained).isBetween(30, overlapping - 30);
        assertThat(overlapping).isLessThan(370);
    }
}
