package dev.espalier.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ContourPackerTest {
    private static final double GAP = 3;

    private final RandomShapes randomShapes = new RandomShapes(7);

    @Test
    void boxesSideBySideKeepTheirOrderAndTheGap() {
        trees().forEach(tree -> {
            double[] x = ContourPacker.pack(tree, GAP);
            assertThat(x[0]).isZero();
            for (int node = 0; node < tree.size(); node++) {
                assertThat(tree.room(x, node, tree.subtreeEnd(node), tree.size()))
                        .isGreaterThan(GAP - 1e-9);
            }
        });
    }

    @Test
    void aParentIsCentredOverChildrenThatAreAsCloseAsComparingAllBoxesAllows() {
        trees().forEach(tree -> {
            double[] x = ContourPacker.pack(tree, GAP);
            for (int node = 0; node < tree.size(); node++) {
                int[] children = tree.children(node);
                if (children.length > 0) {
                    int first = children[0];
                    int last = children[children.length - 1];
                    assertThat(x[last] - x[first]).isCloseTo(leastSpan(tree, x, children), within(1e-9));
                    assertThat(x[node] - (x[first] - tree.width(first) / 2))
                            .isCloseTo(x[last] + tree.width(last) / 2 - x[node], within(1e-9));
                }
            }
        });
    }

    @Test
    void theReversedTreeGivesTheMirrorImage() {
        trees().forEach(tree -> {
            int[] order = tree.reversedPreorder();
            double[] x = ContourPacker.pack(tree, GAP);
            assertThat(ContourPacker.pack(tree.reordered(order), GAP))
                    .containsExactly(
                            Arrays.stream(order).mapToDouble(node -> -x[node]).toArray(), within(1e-9));
        });
    }

    @Test
    void smallSubtreesBetweenLargeOnesAreSpreadEvenly() {
        Sample tree = new Sample(new int[] {-1, 0, 1, 0, 0, 0, 0, 6}, new double[] {1, 1, 97, 1, 1, 1, 1, 97}, ones(8));
        assertThat(ContourPacker.pack(tree, GAP))
                .containsExactly(new double[] {0, -50, -50, -25, 0, 25, 50, 50}, within(1e-9));
    }

    @Test
    void anOnlyChildMayStandAsideAndSiblingsSnapToAGrid() {
        Sample tree = new Sample(new int[] {-1, 0, 1, 1}, ones(4), ones(4)) {
            @Override
            public double onlyChildOffset(int child) {
                return 7;
            }

            @Override
            public double snap(double least) {
                return 10 * Math.ceil(least / 10);
            }
        };
        assertThat(ContourPacker.pack(tree, GAP)).containsExactly(0, 7, 2, 12);
    }

    /** Pushes each child's subtree, as it was drawn, just clear of all before it. */
    private static double leastSpan(Sample tree, double[] x, int[] children) {
        double[] at = new double[children.length];
        for (int rank = 1; rank < children.length; rank++) {
            int child = children[rank];
            for (int before = 0; before < rank; before++) {
                int other = children[before];
                double room = IntStream.range(other, tree.subtreeEnd(other))
                        .mapToDouble(node -> tree.room(x, node, child, tree.subtreeEnd(child)))
                        .min()
                        .orElseThrow();
                at[rank] = Math.max(at[rank], at[before] + x[child] - x[other] - room + GAP);
            }
        }
        return at[children.length - 1];
    }

    /** There are few distinct heights, so bottoms often tie. The last tree is a wide fan of ever shorter boxes. */
    private Stream<Sample> trees() {
        Sample fan = new Sample(
                IntStream.range(0, 100).map(node -> node == 0 ? -1 : 0).toArray(),
                ones(100),
                IntStream.range(0, 100).mapToDouble(node -> 100 - node).toArray());
        return Stream.concat(IntStream.range(0, 200).mapToObj(round -> random(1 + round % 70)), Stream.of(fan));
    }

    private Sample random(int size) {
        int[] parents = new int[size];
        parents[0] = -1;
        for (int node = 1; node < size; node++) {
            parents[node] = node - 1;
            while (parents[node] > 0 && randomShapes.below(5) < 3) {
                parents[node] = parents[parents[node]];
            }
        }
        return new Sample(
                parents,
                DoubleStream.generate(() -> Math.pow(randomShapes.below(7), 2))
                        .limit(size)
                        .toArray(),
                DoubleStream.generate(() -> 1 + randomShapes.below(3))
                        .limit(size)
                        .toArray());
    }

    private static double[] ones(int count) {
        return DoubleStream.generate(() -> 1).limit(count).toArray();
    }

    private static class Sample implements ContourPacker.Boxes {
        private final int[] parents;
        private final double[] widths;
        private final double[] heights;
        private final double[] bottoms;
        private final int[] ends;

        Sample(int[] parents, double[] widths, double[] heights) {
            this.parents = parents;
            this.widths = widths;
            this.heights = heights;
            bottoms = heights.clone();
            ends = IntStream.rangeClosed(1, parents.length).toArray();
            for (int node = 1; node < parents.length; node++) {
                bottoms[node] += bottoms[parents[node]];
            }
            for (int node = parents.length - 1; node > 0; node--) {
                ends[parents[node]] = Math.max(ends[parents[node]], ends[node]);
            }
        }

        /** Returns the smallest gap from a box to those on its right, within a range, that overlap it vertically. */
        double room(double[] x, int node, int from, int to) {
            double least = Double.POSITIVE_INFINITY;
            for (int other = from; other < to; other++) {
                if (bottoms[other] - heights[other] < bottoms[node] && bottoms[node] - heights[node] < bottoms[other]) {
                    least = Math.min(least, x[other] - x[node] - (widths[node] + widths[other]) / 2);
                }
            }
            return least;
        }

        int[] children(int node) {
            return IntStream.range(node, ends[node])
                    .filter(child -> parents[child] == node)
                    .toArray();
        }

        int[] reversedPreorder() {
            IntStream.Builder order = IntStream.builder();
            Deque<Integer> pending = new ArrayDeque<>(List.of(0));
            while (!pending.isEmpty()) {
                int node = pending.pop();
                order.add(node);
                Arrays.stream(children(node)).forEach(pending::push);
            }
            return order.build().toArray();
        }

        Sample reordered(int[] order) {
            List<Integer> places = Arrays.stream(order).boxed().toList();
            return new Sample(
                    Arrays.stream(order)
                            .map(node -> places.indexOf(parents[node]))
                            .toArray(),
                    Arrays.stream(order).mapToDouble(node -> widths[node]).toArray(),
                    Arrays.stream(order).mapToDouble(node -> heights[node]).toArray());
        }

        @Override
        public int size() {
            return parents.length;
        }

        @Override
        public int subtreeEnd(int node) {
            return ends[node];
        }

        @Override
        public int parent(int node) {
            return parents[node];
        }

        @Override
        public double width(int node) {
            return widths[node];
        }

        @Override
        public double bottom(int node) {
            return bottoms[node];
        }
    }
}
