package dev.espalier.geometry.spokes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.geometry.Circle;
import dev.espalier.geometry.EnclosingCircle;
import dev.espalier.geometry.Point;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FramesTest {
    private final Random random = new Random(1);

    @Test
    void composedFramesPutAPointWhereEachFrameInTurnWould() {
        TestSpokeTree tree = TestSpokeTree.random(30, 0.4, 1);
        Frames frames = new Frames(tree);
        Frame[] own = new Frame[tree.size()];
        for (int node = 1; node < tree.size(); node++) {
            own[node] = Frame.along(angle(), 3, angle(), random.nextBoolean());
            frames.set(node, own[node]);
        }
        frames.compose();
        for (int node = 0; node < tree.size(); node++) {
            Point expected = new Point(2, 5);
            for (int above = node; above > 0; above = tree.parent(above)) {
                expected = seenFromOutside(own[above], expected);
            }
            assertThat(seenFromOutside(frames.get(node), new Point(2, 5)).distanceTo(expected))
                    .isLessThan(1e-9);
        }
    }

    @Test
    void anAttachedSubtreeHasItsDiskWhereAskedAndAnEdgeThatLeavesAsAsked() {
        Frames frames = new Frames(new TestSpokeTree(-1, 0, 1));
        for (int round = 0; round < 100; round++) {
            Point disk = Point.polar(random.nextDouble(3), angle());
            Point along = Point.polar(1, angle());
            double direction = Math.atan2(along.y(), along.x());
            Point center = Point.polar(random.nextDouble(5, 20), direction + random.nextDouble(-1.5, 1.5));
            frames.setDisk(1, disk.x(), disk.y(), 4);
            frames.attach(1, along.x(), along.y(), center.x(), center.y());
            assertThat(seenFromOutside(frames.get(1), disk).distanceTo(center)).isLessThan(1e-9);
            assertThat(Point.polar(1, new Sketch(frames).edge(1).directionAt(0)).distanceTo(along))
                    .isLessThan(1e-9);
        }
    }

    /** So many leaves make a hull that has to be simplified. */
    @ParameterizedTest
    @ValueSource(ints = {2, 7, 150, 400})
    void aSubtreesDiskIsNearlyTheSmallestRoundIt(int leaves) {
        Frames frames = new Frames(TestSpokeTree.ofStars(leaves));
        frames.set(1, Frame.along(1, 30, 0, true));
        double[] xs = new double[leaves + 1];
        double[] ys = new double[leaves + 1];
        for (int leaf = 0; leaf < leaves; leaf++) {
            double angle = 2 * Math.PI * (leaf + random.nextDouble(0.5)) / leaves;
            xs[leaf] = 100 * Math.cos(angle);
            ys[leaf] = 90 * Math.sin(angle);
            frames.set(leaf + 2, Frame.along(Math.atan2(ys[leaf], xs[leaf]), Math.hypot(xs[leaf], ys[leaf]), 0, false));
        }
        frames.setDisk(0, 0, 0, 1e9);
        new Hulls(frames).encloseAgain(0);
        double smallest = EnclosingCircle.of(xs, ys, leaves + 1).radius() + 1;
        assertThat(frames.disk(1).radius()).isBetween(smallest - 1e-9, 1.003 * smallest);
        Circle whole = frames.disk(0);
        assertThat(new Sketch(frames).reachFrom(new Point(whole.x(), whole.y())))
                .isBetween(0.99 * whole.radius(), whole.radius() + 1e-9);
    }

    @Test
    void aDiskHoldsAnEdgeThatBulgesPastItsEnds() {
        Frames frames = new Frames(new TestSpokeTree(-1, 0));
        Hulls hulls = new Hulls(frames);
        for (int round = 0; round < 100; round++) {
            frames.set(1, Frame.along(angle(), 100, random.nextDouble(-2.5, 2.5), false));
            hulls.enclose(0);
            Circle disk = frames.disk(0);
            assertThat(new Sketch(frames).reachFrom(new Point(disk.x(), disk.y())))
                    .isBetween(0.85 * disk.radius(), disk.radius() + 1e-9);
        }
    }

    @Test
    void theSmallerOfTwoDisksIsKept() {
        Frames frames = new Frames(new TestSpokeTree(-1, 0));
        frames.set(1, Frame.along(0, 10, 0, false));
        Hulls hulls = new Hulls(frames);
        hulls.enclose(0);
        hulls.offer(0, new Circle(0, 0, 11));
        assertThat(frames.disk(0)).isEqualTo(new Circle(5, 0, 6));
        hulls.offer(0, new Circle(5, 0, 5.5));
        hulls.encloseAgain(0);
        assertThat(frames.disk(0)).isEqualTo(new Circle(5, 0, 5.5));
    }

    private static Point seenFromOutside(Frame frame, Point local) {
        double axis = Math.atan2(frame.sin(), frame.cos());
        return new Point(frame.x(), frame.y())
                .toward(axis, local.x())
                .toward(axis + (frame.mirrored() ? -1 : 1) * Math.PI / 2, local.y());
    }

    private double angle() {
        return random.nextDouble(2 * Math.PI);
    }
}
