package dev.espalier.verify;

import dev.espalier.geometry.Size;
import dev.espalier.model.Attribute;
import dev.espalier.model.Tree;
import dev.espalier.model.TreeBuilder;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Exhaustive and dressed-up trees for tests; {@link TreeKind} has the random families. */
public final class TestTrees {
    private TestTrees() {}

    /** Returns every ordered tree with up to {@code nodes} nodes, smallest first: 2,056 up to 9, 6,918 up to 10. */
    public static Stream<Tree<String>> allUpTo(int nodes) {
        return IntStream.rangeClosed(1, nodes)
                .boxed()
                .flatMap(size -> Stream.iterate(starDepths(size), depths -> depths.length > 0, TestTrees::nextDepths))
                .map(TestTrees::ofDepths);
    }

    private static int[] starDepths(int size) {
        return IntStream.range(0, size).map(node -> Math.min(node, 1)).toArray();
    }

    /** Counts through the depth sequences, where a node is at most one deeper than the one before; none at the end. */
    private static int[] nextDepths(int[] depths) {
        int[] next = depths.clone();
        for (int node = next.length - 1; node > 0; node--) {
            if (next[node] <= next[node - 1]) {
                next[node]++;
                return next;
            }
            next[node] = 1;
        }
        return new int[0];
    }

    private static Tree<String> ofDepths(int[] depths) {
        TreeBuilder tree = new TreeBuilder();
        int[] lastAtDepth = new int[depths.length];
        for (int depth : depths) {
            lastAtDepth[depth] = tree.add(depth == 0 ? Tree.NONE : lastAtDepth[depth - 1]);
        }
        return tree.build();
    }

    /** Returns the tree with boxes whose sides are whole numbers from 1 to 100. */
    public static <N> Tree<N> withRandomSizes(Tree<N> tree, long seed) {
        Random random = new Random(seed);
        return tree.withSizes(node -> new Size(1 + random.nextInt(100), 1 + random.nextInt(100)));
    }

    /** Returns a tree's shape with lengths below 1, of which a share are 0. */
    public static Tree<String> withRandomLengths(Tree<?> tree, double shareOfZeros, long seed) {
        Random random = new Random(seed);
        return forest(List.of(tree), node -> random.nextDouble() < shareOfZeros ? 0 : 1 - random.nextDouble());
    }

    /** Returns the shapes of some trees as one forest, with the edge above each node as long as {@code length} says. */
    public static Tree<String> forest(List<? extends Tree<?>> trees, IntToDoubleFunction length) {
        TreeBuilder forest = new TreeBuilder();
        for (Tree<?> tree : trees) {
            int first = forest.size();
            for (int node = 0; node < tree.size(); node++) {
                int added = forest.add(tree.parent(node) == Tree.NONE ? Tree.NONE : first + tree.parent(node));
                forest.set(added, Attribute.SIDE, tree.get(Attribute.SIDE, node));
                forest.setLength(added, length.applyAsDouble(added));
            }
        }
        return forest.build();
    }

    /** Returns a tree's shape in Newick notation, such as {@code ((,),);}, to show which tree a test failed on. */
    public static String shapeOf(Tree<?> tree) {
        StringBuilder text = new StringBuilder();
        for (int node = 0; node < tree.size(); node++) {
            int nextDepth = node + 1 < tree.size() ? tree.depth(node + 1) : 0;
            text.append(
                    tree.isLeaf(node) ? ")".repeat(tree.depth(node) - nextDepth) + (nextDepth == 0 ? ";" : ",") : "(");
        }
        return text.toString();
    }

    /** Returns a text that is the same for two small trees just when they differ only in the order of children. */
    public static String unorderedShapeOf(Tree<?> tree) {
        String[] shapes = new String[tree.size()];
        for (int node = tree.size() - 1; node >= 0; node--) {
            shapes[node] = IntStream.iterate(tree.firstChild(node), child -> child != Tree.NONE, tree::nextSibling)
                    .mapToObj(child -> shapes[child])
                    .sorted()
                    .collect(Collectors.joining("", "(", ")"));
        }
        return shapes[0];
    }
}
