package dev.espalier.geometry.spokes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.espalier.geometry.Circle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RingsTest {
    /** The limits are 3% above the mean radius reached. */
    @ParameterizedTest
    @CsvSource({"true, 37.3", "false, 79.6"})
    void placingByDisksAloneIsSoundAndNotWasteful(boolean inGroups, double limit) {
        int count = 30;
        double sum = 0;
        for (int seed = 0; seed < count; seed++) {
            TestSpokeTree tree = seed % 5 == 0
                    ? TestSpokeTree.ofStars(2, 2, 0, 2, 0, 0, 0, 0, 5, 5, seed)
                    : TestSpokeTree.random(5 + seed, 0.65, seed);
            Frames frames = draw(seed % 2 == 0 ? tree.labelled(seed) : tree, inGroups);
            assertThat(new Sketch(frames).faults()).isEmpty();
            sum += frames.disk(0).radius();
        }
        assertThat(sum / count).isLessThan(limit);
    }

    @Test
    void anEdgeOfTheLengthAskedForPutsTheDiskAtThatDistance() {
        Circle disk = new Circle(2, -3, 4);
        Frame frame = Frame.along(1, Rings.lengthFor(disk, 11), 0, false);
        assertThat(Math.hypot(frame.x(2, -3), frame.y(2, -3))).isCloseTo(11, within(1e-12));
    }

    private static Frames draw(TestSpokeTree tree, boolean inGroups) {
        Frames frames = new Frames(tree);
        Hulls hulls = new Hulls(frames);
        for (int node = tree.size() - 1; node >= 0; node--) {
            if (tree.isLeaf(node)) {
                continue;
            }
            if (inGroups) {
                Rings.placeInGroups(frames, Spokes.inOrder(tree, node));
            } else {
                Spokes spokes = Spokes.spreadOut(frames, node);
                double taken = Rings.placeAllButLast(frames, spokes, frames::set);
                Circle heavy = frames.disk(tree.heavyChild(node));
                frames.set(
                        tree.heavyChild(node),
                        Rings.placeLast(spokes, Rings.lengthFor(heavy, taken + heavy.radius()), node % 2 == 0));
            }
            hulls.enclose(node);
        }
        return frames;
    }
}
