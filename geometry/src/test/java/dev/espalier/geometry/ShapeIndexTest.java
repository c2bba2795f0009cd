package dev.espalier.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShapeIndexTest {
    private static final IntUnaryOperator UNGROUPED = shape -> ShapeIndex.ALONE;

    private final RandomShapes randomShapes = new RandomShapes(6);

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 8, 9, 17, 100, 300})
    void findsOnceEachPairThatComparingAllPairsFinds(int count) {
        List<IntUnaryOperator> groupings =
                List.of(UNGROUPED, i -> i % 50 < 20 ? i / 50 : ShapeIndex.ALONE, i -> i / 23, i -> 0);
        for (List<TiltedBox> boxes : List.of(scattered(count), trail(count))) {
            for (IntUnaryOperator group : groupings) {
                for (double reach : new double[] {0, 3}) {
                    List<Pair> allowed = allPairs(count)
                            .filter(pair -> group.applyAsInt(pair.first) == ShapeIndex.ALONE
                                    || group.applyAsInt(pair.first) != group.applyAsInt(pair.second))
                            .filter(pair -> boxes.get(pair.first).separation(boxes.get(pair.second)) <= reach)
                            .toList();
                    List<Pair> visited = visited(new ShapeIndex(count, boxes::get, group), reach);
                    Set<Pair> found = new HashSet<>(visited);
                    assertThat(visited)
                            .isEqualTo(allowed.stream().filter(found::contains).toList());
                    assertThat(allowed)
                            .filteredOn(pair -> !found.contains(pair))
                            .noneMatch(pair -> boxes.get(pair.first).overlaps(boxes.get(pair.second))
                                    || RandomShapes.distance(boxes.get(pair.first), boxes.get(pair.second)) < reach);
                }
            }
        }
    }

    @Test
    void boxesThatOnlyTouchAreWithinNoReach() {
        ShapeIndex row = new ShapeIndex(100, i -> TiltedBox.of(new Box(2 * i, 0, 2, 2)), UNGROUPED);
        assertThat(visited(row, 0))
                .isEqualTo(
                        IntStream.range(0, 99).mapToObj(i -> new Pair(i, i + 1)).toList());
    }

    @Test
    void aShrinkingReachFindsTheClosestPair() {
        for (int round = 0; round < 10; round++) {
            List<Point> points = Stream.generate(randomShapes::point).limit(120).toList();
            double[] closest = {Double.POSITIVE_INFINITY};
            int[] visits = {0};
            new ShapeIndex(points.size(), i -> TiltedBox.along(points.get(i), 0, 0, 0), UNGROUPED)
                    .visitPairs(closest[0], (first, second, reach) -> {
                        visits[0]++;
                        closest[0] = Math.min(reach, points.get(first).distanceTo(points.get(second)));
                        return closest[0];
                    });
            assertThat(closest[0])
                    .isEqualTo(allPairs(points.size())
                            .mapToDouble(pair -> points.get(pair.first).distanceTo(points.get(pair.second)))
                            .min()
                            .orElseThrow());
            assertThat(visits[0]).isLessThan(points.size());
        }
    }

    @Test
    void aNegativeReachStopsTheSearch() {
        List<Pair> found = new ArrayList<>();
        new ShapeIndex(50, i -> TiltedBox.of(new Box(0, 0, 9, 9)), UNGROUPED).visitPairs(0, (first, second, reach) -> {
            found.add(new Pair(first, second));
            return -1;
        });
        assertThat(found).hasSize(1);
    }

    @Test
    void arcsThatWindRoundOtherShapesAreStillPairedWithAllThatTheyReach() {
        for (int round = 0; round < 60; round++) {
            double reach = round % 3;
            Point center = randomShapes.point();
            List<Arc> arcs = new ArrayList<>();
            for (int ring = 0; ring < 8; ring++) {
                arcs.add(ring(center, 10 + round % 5 + randomShapes.between(0, 3)));
            }
            while (arcs.size() < 64) {
                Point start = center.toward(randomShapes.angle(), randomShapes.between(0, 7));
                arcs.add(new Arc(
                        start,
                        start.toward(randomShapes.angle(), randomShapes.between(0.1, 4)),
                        randomShapes.below(2) * randomShapes.between(-3, 3)));
            }
            // In every other round the small shapes are boxes.
            int known = round % 2 == 0 ? arcs.size() : 8;
            ShapeIndex index = new ShapeIndex(
                    arcs.size(), i -> arcs.get(i).hull(), i -> i < 8 ? 0 : 1, i -> i < known ? arcs.get(i) : null);
            assertThat(visited(index, reach))
                    .containsAll(allPairs(arcs.size())
                            .filter(pair -> pair.first < 8 && pair.second >= 8)
                            .filter(pair -> pair.second < known
                                    ? Predicates.meet(arcs.get(pair.first), arcs.get(pair.second), 1e-6)
                                            || arcs.get(pair.first)
                                                            .minDistanceTo(arcs.get(pair.second)
                                                                    .end())
                                                    < reach
                                    : RandomShapes.corners(arcs.get(pair.second).hull()).stream()
                                            .anyMatch(corner ->
                                                    arcs.get(pair.first).minDistanceTo(corner) < reach))
                            .toList());
        }
    }

    @Test
    void aSpiralOfArcsCostsFarFewerVisitsThanAllPairs() {
        List<Arc> arcs = IntStream.range(0, 512)
                .mapToObj(i -> ring(new Point(40, -70), 600 - i))
                .toList();
        assertThat(visited(new ShapeIndex(arcs.size(), i -> arcs.get(i).hull(), UNGROUPED, arcs::get), 0)
                        .size())
                .isLessThan(512 * 511 / 2 / 2);
    }

    @Test
    void offersInOrderTheShapesThatMeetARectangleWithoutTestingAll() {
        List<Arc> arcs = trail(400).stream()
                .map(box -> new Arc(
                        RandomShapes.corners(box).get(0),
                        RandomShapes.corners(box).get(2),
                        randomShapes.between(-4, 4)))
                .toList();
        ShapeIndex index =
                new ShapeIndex(arcs.size(), i -> arcs.get(i).hull(), UNGROUPED, i -> i % 3 == 0 ? null : arcs.get(i));
        for (Arc near : arcs.subList(100, 200)) {
            TiltedBox box =
                    TiltedBox.along(near.end(), randomShapes.angle(), 3, 1).grown(0.5);
            List<Integer> found = new ArrayList<>();
            assertThat(index.visitMeeting(box, found::add)).isBetween(found.size(), arcs.size() / 4);
            assertThat(found)
                    .isSorted()
                    .allMatch(i -> arcs.get(i).hull().separation(box) <= 0)
                    .containsAll(IntStream.range(0, arcs.size())
                            .filter(i -> Predicates.meet(arcs.get(i), box.grown(-1e-6), 1e-9))
                            .boxed()
                            .toList());
            List<Integer> first = new ArrayList<>();
            index.visitMeeting(box, shape -> !first.add(shape));
            assertThat(first).containsExactly(found.get(0));
        }
    }

    private Arc ring(Point center, double radius) {
        double first = randomShapes.angle();
        return new Arc(center.toward(first, radius), center.toward(first + 5, radius), 5);
    }

    private List<TiltedBox> scattered(int count) {
        return Stream.generate(() ->
                        TiltedBox.along(randomShapes.point(), randomShapes.angle(), randomShapes.between(0, 20), 1))
                .limit(count)
                .toList();
    }

    /** Neighbours in the list are neighbours in the plane, so most ranges are rejected without testing their shapes. */
    private List<TiltedBox> trail(int count) {
        return Stream.iterate(randomShapes.point(), point -> point.toward(randomShapes.between(-1, 2.5), 3))
                .limit(count)
                .map(point -> TiltedBox.along(
                        point, randomShapes.angle(), randomShapes.between(0, 9), randomShapes.between(0, 4)))
                .toList();
    }

    private static List<Pair> visited(ShapeIndex index, double reach) {
        List<Pair> found = new ArrayList<>();
        index.visitPairs(reach, (first, second, current) -> {
            found.add(new Pair(first, second));
            return current;
        });
        found.sort(Comparator.comparingInt(Pair::first).thenComparingInt(Pair::second));
        return found;
    }

    private static Stream<Pair> allPairs(int count) {
        return IntStream.range(0, count)
                .boxed()
                .flatMap(i -> IntStream.range(i + 1, count).mapToObj(j -> new Pair(i, j)));
    }

    private record Pair(int first, int second) {}
}
