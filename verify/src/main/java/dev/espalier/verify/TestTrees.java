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

/** Enumerates all small trees, and gives trees sizes and lengths, for tests. {@link TreeKind} has random families. */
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

    /** Returns the next preorder depth sequence (each depth at most one more than the previous), or an empty array. */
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

    /** Returns a tree of the same shape with random branch lengths up to 1, of which about the given fraction are 0. */
    public static Tree<String> withRandomLengths(Tree<?> tree, double shareOfZeros, long seed) {
        Random random = new Random(seed);
        return forest(List.of(tree), node -> random.nextDouble() < shareOfZeros ? 0 : 1 - random.nextDouble());
    }

    /** Joins the shapes of some trees into one forest. {@code length} gives the branch length above each node. */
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

    /** Returns a text that is equal for two small trees exactly when they are the same up to the order of children. */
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
