package dev.espalier.model.reshape;

import com.google.common.base.Strings;
import com.google.common.collect.ImmutableMap;
import dev.espalier.model.Attribute;
import dev.espalier.model.Fold;
import dev.espalier.model.Genre;
import dev.espalier.model.Tree;
import dev.espalier.model.Weights;
import dev.espalier.model.internal.Support;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Collapses subtrees into their roots. In a parse tree the root keeps one child, labelled with all its words. */
final class Folding {
    private Folding() {}

    /** Folds the subtrees at {@code roots}. {@code names} has new labels for some of them. */
    static <N> Tree<N> folded(Tree<N> tree, BitSet roots, Map<Integer, String> names) {
        boolean parseTree = tree.property(Attribute.GENRE) == Genre.PARSE_TREE;
        TreeRebuilder<N> builder = new TreeRebuilder<>(tree, tree.size());
        int[] newIndex = new int[tree.size()];
        Map<Integer, Fold> folds = new HashMap<>();
        Map<Integer, Integer> hiddenCounts = new HashMap<>();
        Weights weights = tree.has(Weights.AMOUNT) ? Weights.of(tree) : null;
        Map<Integer, Double> amounts = new HashMap<>();
        Map<Integer, String> labels = new HashMap<>();
        Map<Integer, String> supports = new HashMap<>();
        for (int node = 0; node < tree.size(); ) {
            newIndex[node] = builder.add(tree.depth(node) == 0 ? Tree.NONE : newIndex[tree.parent(node)], node);
            if (!roots.get(node) || tree.subtreeSize(node) <= (parseTree ? 2 : 1)) {
                node++;
                continue;
            }
            Fold fold = summarize(tree, node);
            int marked = newIndex[node];
            labels.put(marked, names.getOrDefault(node, Support.name(tree, node)));
            supports.put(marked, Strings.nullToEmpty(Support.of(tree, node)));
            if (parseTree) {
                IntStream leaves = IntStream.range(node, tree.size()).filter(tree::isLeaf);
                marked = builder.add(marked, leaves.findFirst().orElseThrow());
                labels.put(marked, String.join(" ", fold.leaves()));
            }
            folds.put(marked, fold);
            if (weights != null) {
                amounts.put(marked, weights.total(node) - (parseTree ? weights.own(node) : 0));
            }
            hiddenCounts.put(marked, countDescendants(tree, node) - (parseTree ? 1 : 0));
            node = tree.subtreeEnd(node);
        }
        if (folds.isEmpty()) {
            return tree;
        }
        Tree<N> withFolds = override(builder.build(null), Attribute.FOLD, folds);
        withFolds = weights != null ? override(withFolds, Weights.AMOUNT, amounts) : withFolds;
        Tree<N> result = override(override(withFolds, Attribute.FOLDED, hiddenCounts), Attribute.LABEL, labels);
        return result.with(
                Attribute.DATA, node -> withSupport(result.get(Attribute.DATA, node), supports.getOrDefault(node, "")));
    }

    private static <N, T> Tree<N> override(Tree<N> tree, Attribute<T> column, Map<Integer, T> changes) {
        return tree.with(column, node -> changes.containsKey(node) ? changes.get(node) : tree.get(column, node));
    }

    /** A folded node is a leaf, and a leaf's label is never read as support, so the support moves to its data. */
    private static @Nullable Map<String, String> withSupport(@Nullable Map<String, String> data, String support) {
        return support.isEmpty()
                ? data
                : ImmutableMap.<String, String>builder()
                        .putAll(data == null ? Map.of() : data)
                        .put(Support.KEY, support)
                        .buildKeepingLast();
    }

    private static Fold summarize(Tree<?> tree, int root) {
        List<String> leaves = new ArrayList<>();
        double[] distances = new double[tree.subtreeSize(root)];
        double furthest = 0;
        for (int node = root + 1; node < tree.subtreeEnd(root); node++) {
            distances[node - root] = distances[tree.parent(node) - root] + tree.length(node);
            if (tree.isLeaf(node)) {
                Fold leafFold = Objects.requireNonNullElse(
                        tree.get(Attribute.FOLD, node), new Fold(List.of(tree.label(node)), 0));
                leaves.addAll(leafFold.leaves());
                furthest = Math.max(furthest, distances[node - root] + leafFold.length());
            }
        }
        return new Fold(leaves, furthest);
    }

    private static int countDescendants(Tree<?> tree, int root) {
        return IntStream.range(root + 1, tree.subtreeEnd(root))
                .map(node -> 1 + Objects.requireNonNullElse(tree.get(Attribute.FOLDED, node), 0))
                .sum();
    }
}
