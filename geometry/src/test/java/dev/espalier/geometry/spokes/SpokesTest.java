package dev.espalier.geometry.spokes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpokesTest {
    @Test
    void heavyPathsFollowTheFirstLargestChildAndCoverTheTreeOnce() {
        for (int seed = 0; seed < 40; seed++) {
            TestSpokeTree tree = TestSpokeTree.random(1 + 2 * seed, 0.55, seed);
            byte[] light = tree.lightEdgesAbove();
            List<Integer> covered = new ArrayList<>();
            tree.heads().stream().forEach(head -> {
                int[] path = tree.heavyPath(head);
                for (int i = 0; i < path.length; i++) {
                    covered.add(path[i]);
                    assertThat((int) light[path[i]]).isEqualTo(head == 0 ? 0 : light[tree.parent(head)] + 1);
                    assertThat(largestChild(tree, path[i])).isEqualTo(i + 1 < path.length ? path[i + 1] : -1);
                }
            });
            assertThat(covered).hasSize(tree.size()).doesNotHaveDuplicates();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void largeSubtreesAreSpreadOutWithTheHeavyOneOppositeTheParent(int node) {
        Random random = new Random(node);
        for (int count = 1; count < 40; count++) {
            // A stem of zero or one edges leads to several paths of two nodes. The first of them is the heavy one.
            int[] parents = IntStream.range(0, node + 1 + 2 * count)
                    .map(i -> i > node && (i - node) % 2 == 1 ? node : i - 1)
                    .toArray();
            Frames frames = new Frames(new TestSpokeTree(parents));
            Arrays.stream(frames.tree().children(node))
                    .forEach(child -> frames.setDisk(child, 0, 0, random.nextDouble()));
            Spokes spokes = Spokes.spreadOut(frames, node);
            assertThat(spokes.children).endsWith(node + 1);
            assertThat(spokes.spokes)
                    .endsWith(spokes.degree / 2)
                    .containsExactlyInAnyOrder(
                            IntStream.range(node, node + count).toArray());
            assertThat(Arrays.stream(spokes.children, 0, count - 1)
                            .mapToDouble(child -> frames.disk(child).radius())
                            .toArray())
                    .isSorted();
            for (int i = 0; i < count - 1; i++) {
                int rank = count - 1 - i;
                double nearestLarger = node == 0 ? Math.PI : between(spokes.angle(i), Math.PI);
                for (int larger = i + 1; larger < count; larger++) {
                    nearestLarger = Math.min(nearestLarger, between(spokes.angle(i), spokes.angle(larger)));
                }
                assertThat(spokes.clearAngle(i)).isCloseTo(nearestLarger, within(1e-9));
                assertThat(nearestLarger).isGreaterThan(2 * Math.PI / (3 * (rank + 1)) - 1e-9);
                spokes.release(i);
            }
        }
    }

    private static double between(double one, double other) {
        return Math.abs(Math.IEEEremainder(one - other, 2 * Math.PI));
    }

    private static int largestChild(TestSpokeTree tree, int node) {
        return IntStream.range(0, tree.size())
                .filter(child -> tree.parent(child) == node)
                .boxed()
                .min(Comparator.comparingInt(child -> child - tree.subtreeEnd(child)))
                .orElse(-1);
    }
}
