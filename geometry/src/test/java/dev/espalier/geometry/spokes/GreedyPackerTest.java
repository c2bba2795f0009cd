package dev.espalier.geometry.spokes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.espalier.geometry.Circle;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.spokes.Search.Costs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GreedyPackerTest {
    private static final Search STRAIGHT = Search.straight(Costs.TIGHT);
    private static final Search CURVED = Search.curved(Costs.TIGHT);
    private static final Search GRACEFUL = Search.curved(Costs.GRACEFUL);

    /** The limits are 3% above the mean radius reached, so that a search that gets worse is noticed. */
    @ParameterizedTest
    @CsvSource({
        "straight, false, 10.8",
        "straight, true, 23.3",
        "mirrored, false, 10.8",
        "mirrored, true, 21",
        "curved, false, 10.3",
        "curved, true, 20.9",
        "graceful, true, 20",
        "quick, false, 10.5"
    })
    void drawingsAreSoundAndSmall(String search, boolean labels, double limit) {
        double sum = 0;
        int count = 10;
        for (int seed = 0; seed < count; seed++) {
            TestSpokeTree tree = TestSpokeTree.random(10 + 4 * seed, seed % 2 == 0 ? 0.5 : 0.62, seed);
            Frames frames = pack(labels ? tree.labelled(seed) : tree, search);
            assertSound(frames);
            sum += frames.disk(0).radius();
        }
        assertThat(sum / count).isLessThan(limit);
    }

    @Test
    void childrenGoRoundInTheirOwnOrder() {
        TestSpokeTree tree = TestSpokeTree.random(40, 0.6, 1);
        Sketch sketch = new Sketch(Packings.inOrder(tree, CURVED));
        for (int node = 0; node < tree.size(); node++) {
            int[] children = tree.children(node);
            for (int i = 1; i < children.length; i++) {
                double turn = sketch.edge(children[i]).directionAt(0)
                        - sketch.edge(children[i - 1]).directionAt(0);
                assertThat(Math.IEEEremainder(turn - 2 * Math.PI / tree.degree(node), 2 * Math.PI))
                        .isCloseTo(0, within(1e-9));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 5, 12, 301})
    void theLeavesOfAStarAreAsCloseAsTheyCanBe(int leaves) {
        Frames frames = Packings.inOrder(TestSpokeTree.ofStars(new int[leaves]), CURVED);
        double ring = Math.max(2, 1 / Math.sin(Math.PI / leaves));
        Sketch sketch = new Sketch(frames);
        for (int leaf = 1; leaf <= leaves; leaf++) {
            assertThat(sketch.edge(leaf).length()).isCloseTo(ring, within(1e-9));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"straight", "mirrored", "curved", "graceful"})
    void aNodeOfHighDegreeIsSearchedLikeAnyOther(String search) {
        TestSpokeTree tree = TestSpokeTree.ofStars(new Random(1).ints(45, 0, 4).toArray());
        Frames frames = pack(search.equals("graceful") ? tree.labelled(1) : tree, search);
        assertThat(new Sketch(frames).faults()).isEmpty();
        assertThat(frames.edgesDrawnBy(Fallback.DISKS_ALONE)).isZero();
    }

    @Test
    void aBudgetThatRunsOutAnywhereLeavesASoundDrawing() {
        TestSpokeTree tree = TestSpokeTree.random(40, 0.6, 2);
        List<Integer> byDisks = new ArrayList<>();
        for (long budget = 1; budget < 100_000; budget *= 3) {
            Frames frames = Packings.onBudget(tree, CURVED, budget);
            assertThat(new Sketch(frames).faults()).isEmpty();
            byDisks.add(frames.edgesDrawnBy(Fallback.DISKS_ALONE));
        }
        assertThat(byDisks.get(0)).isGreaterThan(30);
        assertThat(byDisks).endsWith(0).anyMatch(edges -> edges > 0 && edges < 20);
    }

    @Test
    void equalSubtreesGetEqualEdges() {
        TestSpokeTree tree = TestSpokeTree.ofStars(4, 4, 4, 4, 4);
        Sketch sketch = new Sketch(Packings.inOrder(tree, STRAIGHT));
        for (int child : tree.children(0)) {
            assertThat(sketch.edge(child).length()).isCloseTo(sketch.edge(1).length(), within(1e-9));
        }
    }

    @Test
    void graceSweepsLeavesAwayFromTheParentOnBothSidesAlike() {
        Sketch sketch = new Sketch(Packings.inOrder(TestSpokeTree.ofStars(3), GRACEFUL));
        assertThat(sketch.edge(2).sweep())
                .isBetween(0.3, 0.8)
                .isCloseTo(-sketch.edge(4).sweep(), within(1e-9));
        assertThat(sketch.edge(3).sweep()).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "6 0 2 2 2 2 7 19 1 1, 0.79",
        "0 1 5 2 2 2 1 1, 0.82",
        "2 0 0 2 16 1 0 2, 0.83",
        "1 4 2 1 1 1 12 2, 0.87",
        "20 20 20 1 1 1 1 1, 1"
    })
    void aLargeSubtreeSwingsIntoTheRoomOfSmallOnesWhereThatHelps(String leaves, double share) {
        TestSpokeTree tree = TestSpokeTree.ofStars(
                Arrays.stream(leaves.split(" ")).mapToInt(Integer::parseInt).toArray());
        Search withoutFans = new Search(CURVED.variations(), false, Costs.TIGHT, CURVED.maxPairs());
        Frames fanned = Packings.inOrder(tree, CURVED);
        assertSound(fanned);
        assertThat(fanned.disk(0).radius())
                .isLessThanOrEqualTo(
                        share * Packings.inOrder(tree, withoutFans).disk(0).radius());
    }

    @Test
    void ofSeveralSearchesTheSmallestResultIsKept() {
        TestSpokeTree tree = TestSpokeTree.random(30, 0.5, 3);
        double straight = Packings.inOrder(tree, STRAIGHT).disk(0).radius();
        double curved = Packings.inOrder(tree, CURVED).disk(0).radius();
        assertThat(curved).isLessThan(straight);
        assertThat(Packings.inOrder(tree, STRAIGHT, CURVED, STRAIGHT).disk(0).radius())
                .isEqualTo(curved);
    }

    @Test
    void aHopelessPathIsLeftToTheLayoutAtItsHead() {
        TestSpokeTree tree = new TestSpokeTree(-1, 0, 1, 2, 3, 0, 5);
        Map<Integer, Boolean> givenUp = new HashMap<>();
        List<Integer> packed = new ArrayList<>();
        GreedyPacker.pack(tree, List.of(STRAIGHT), new GreedyPacker.Rules() {
            @Override
            public Spokes spokes(Frames frames, int node) {
                packed.add(node);
                return Spokes.inOrder(tree, node);
            }

            @Override
            public boolean shouldAbandon(Frames frames, int node) {
                return node == 2;
            }

            @Override
            public void review(Frames frames, Hulls hulls, int head) {
                givenUp.put(head, Double.isInfinite(frames.disk(head).radius()));
            }
        });
        assertThat(packed).containsExactly(5, 3, 2);
        assertThat(givenUp).isEqualTo(Map.of(5, false, 0, true));
    }

    private static Frames pack(TestSpokeTree tree, String search) {
        return switch (search) {
            case "straight" -> Packings.inOrder(tree, STRAIGHT);
            case "mirrored" -> Packings.reordered(tree, Search.mirroring(Costs.TIGHT.lengthTimes(3)));
            case "curved" -> Packings.inOrder(tree, CURVED);
            case "graceful" -> Packings.inOrder(tree, GRACEFUL);
            default -> Packings.inOrder(tree, CURVED.quick());
        };
    }

    private static void assertSound(Frames frames) {
        assertThat(new Sketch(frames).faults()).isEmpty();
        for (int node = 0; node < frames.tree().size(); node++) {
            Circle disk = frames.disk(node);
            assertThat(new Sketch(frames, node, Frame.ORIGIN).reachFrom(new Point(disk.x(), disk.y())))
                    .isBetween(0.75 * disk.radius() - 1, disk.radius() + 1e-9);
        }
    }
}
