package dev.espalier.geometry.spokes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.geometry.Arc;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Predicates;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CollisionsTest {
    private final Random random = new Random(1);

    @Test
    void aWireIsAsFarFromAPointAsTheNearestOfItsOwnPoints() {
        for (int round = 0; round < 300; round++) {
            Point start = point();
            Frame end = edgeFrom(start);
            EdgeArc edge = new EdgeArc(0, start.x(), start.y(), 1, end);
            Arc arc = Sketch.arcTo(start, end);
            List<Point> samples = Sketch.samples(arc, 400);
            Point probe = point();
            double nearest =
                    samples.stream().mapToDouble(probe::distanceTo).min().orElseThrow();
            double step = arc.length() / 400;
            assertThat(edge.distanceTo(probe.x(), probe.y())).isBetween(nearest - step, nearest + 1e-9);
            assertThat(edge.isWithin(probe.x(), probe.y(), nearest + 1e-6)).isTrue();
            assertThat(edge.isWithin(probe.x(), probe.y(), nearest - step)).isFalse();
            assertThat(samples)
                    .allMatch(on -> on.distanceTo(new Point(edge.centerX, edge.centerY)) < edge.boundingRadius + 1e-9);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"apart", "siblings", "parent first", "child first"})
    void wiresCrossAsTheirArcsDoButForTheNodeTheyShare(String relation) {
        for (int round = 0; round < 600; round++) {
            Point start = point();
            Frame end = edgeFrom(start);
            int from = relation.equals("apart") ? 2 : relation.equals("siblings") ? 0 : 1;
            Point otherStart = from == 2 ? point() : from == 0 ? start : new Point(end.x(), end.y());
            Frame otherEnd = edgeFrom(otherStart);
            EdgeArc one = new EdgeArc(0, start.x(), start.y(), 1, end);
            EdgeArc other = new EdgeArc(from, otherStart.x(), otherStart.y(), 3, otherEnd);
            assertThat(relation.equals("child first") ? other.crosses(one) : one.crosses(other))
                    .isEqualTo(Predicates.meet(
                            Sketch.arcTo(start, end),
                            Sketch.arcTo(otherStart, otherEnd).part(1e-5, 1),
                            1e-10));
        }
    }

    /** Long heavy paths are split into their sections, and the probe is small enough to fit between their parts. */
    @ParameterizedTest
    @CsvSource({"0.3, false", "0.4, true", "0.55, true"})
    void subtreesCollideIfAnyOfTheirPartsDo(double climb, boolean labels) {
        int size = 40;
        TestSpokeTree large = TestSpokeTree.random(size, climb, 5);
        int[] parents = IntStream.range(0, size + 3)
                .map(node ->
                        node <= size ? (node == 0 ? -1 : large.parent(node - 1) + 1) : node == size + 1 ? 0 : size + 1)
                .toArray();
        TestSpokeTree tree = labels ? new TestSpokeTree(parents).labelled(5) : new TestSpokeTree(parents);
        Frames frames = Packings.inOrder(tree, Search.curved(new Search.Costs(3, 0.1, true)));
        PathSections sections = new PathSections(frames);
        new Hulls(frames, sections::update).encloseAgain(0);
        Collisions collisions = new Collisions(frames, sections, Long.MAX_VALUE);
        Frame where = Frame.along(1, 5, 0.3, labels);
        Sketch sketch = new Sketch(frames, 1, where);
        int hits = 0;
        for (int round = 0; round < 300; round++) {
            Point near = sketch.edge(2 + random.nextInt(size - 1)).pointAt(random.nextDouble());
            Frame probe = new Frame(near.x(), near.y(), 1, 0, false)
                    .then(Frame.along(angle(), random.nextDouble(14), angle(), false));
            int top = size + 1 + round % 2;
            Sketch other = new Sketch(frames, top, probe);
            boolean collide = collisions.collide(Solid.of(frames, top, probe), Solid.of(frames, 1, where), 100_000);
            assertThat(sketch.meets(other, collide ? 1.02 : 0.98)).isEqualTo(collide);
            hits += collide ? 1 : 0;
        }
        assertThat(hits).isBetween(30, 270);
    }

    private Frame edgeFrom(Point start) {
        double bend = random.nextInt(4) == 0 ? 0 : random.nextDouble(-2.2, 2.2);
        return new Frame(start.x(), start.y(), 1, 0, false)
                .then(Frame.along(angle(), random.nextDouble(1, 15), bend, false));
    }

    private Point point() {
        return new Point(random.nextDouble(10), random.nextDouble(10));
    }

    private double angle() {
        return random.nextDouble(2 * Math.PI);
    }
}
