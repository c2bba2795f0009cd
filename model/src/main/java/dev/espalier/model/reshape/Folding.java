package dev.espalier.model.reshape;

import com.google.common.base.Strings;
import com.google.common.collect.ImmutableMap;
import dev.espalier.model.Attribute;
import dev.espalier.model.Fold;
import dev.espalier.model.Genre;
import dev.espalier.model.Tree;
import dev.espalier.model.internal.Support;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Replaces subtrees by their tops. In a parse tree a top keeps one child, which has all its words. */
final class Folding {
    private Folding() {}

    /** {@code names} has the new label of each top that is to get one. */
    static <N> Tree<N> folded(Tree<N> tree, BitSet tops, Map<Integer, String> names) {
        boolean roofs = tree.property(Attribute.GENRE) == Genre.PARSE_TREE;
        TreeRebuilder<N> draft = new TreeRebuilder<>(tree, tree.size());
        int[] placed = new int[tree.size()];
        Map<Integer, Fold> folds = new HashMap<>();
        Map<Integer, Integer> hidden = new HashMap<>();
        Map<Integer, String> labels = new HashMap<>();
        Map<Integer, String> supports = new HashMap<>();
        for (int node = 0; node < tree.size(); ) {
            placed[node] = draft.add(tree.depth(node) == 0 ? Tree.NONE : placed[tree.parent(node)], node);
            if (!tops.get(node) || tree.subtreeSize(node) <= (roofs ? 2 : 1)) {
                node++;
                continue;
            }
            Fold fold = describe(tree, node);
            int bearer = placed[node];
            labels.put(bearer, names.getOrDefault(node, Support.name(tree, node)));
            supports.put(bearer, Strings.nullToEmpty(Support.of(tree, node)));
            if (roofs) {
                bearer = draft.add(
                        bearer,
                        IntStream.range(node, tree.size())
                                .filter(tree::isLeaf)
                                .findFirst()
                                .orElseThrow());
                labels.put(bearer, String.join(" ", fold.leaves()));
            }
            folds.put(bearer, fold);
            hidden.put(bearer, count(tree, node) - (roofs ? 1 : 0));
            node = tree.subtreeEnd(node);
        }
        if (folds.isEmpty()) {
            return tree;
        }
        Tree<N> cut = draft.build(null);
        return over(over(over(cut, Attribute.FOLD, folds), Attribute.FOLDED, hidden), Attribute.LABEL, labels)
                .with(
                        Attribute.DATA,
                        node -> withSupport(cut.get(Attribute.DATA, node), supports.getOrDefault(node, "")));
    }

    private static <N, T> Tree<N> over(Tree<N> tree, Attribute<T> column, Map<Integer, T> changes) {
        return tree.with(column, node -> changes.containsKey(node) ? changes.get(node) : tree.get(column, node));
    }

    /** A top is now a leaf, whose label is a name whatever it looks like. */
    private static @Nullable Map<String, String> withSupport(@Nullable Map<String, String> data, String support) {
        return support.isEmpty()
                ? data
                : ImmutableMap.<String, String>builder()
                        .putAll(data == null ? Map.of() : data)
                        .put(Support.KEY, support)
                        .buildKeepingLast();
    }

    private static Fold describe(Tree<?> tree, int top) {
        List<String> leaves = new ArrayList<>();
        double[] distances = new double[tree.subtreeSize(top)];
        double furthest = 0;
        for (int node = top + 1; node < tree.subtreeEnd(top); node++) {
            distances[node - top] = distances[tree.parent(node) - top] + tree.length(node);
            if (tree.isLeaf(node)) {
                Fold own = Objects.requireNonNullElse(
                        tree.get(Attribute.FOLD, node), new Fold(List.of(tree.label(node)), 0));
                leaves.addAll(own.leaves());
                furthest = Math.max(furthest, distances[node - top] + own.length());
            }
        }
        return new Fold(leaves, furthest);
    }

    private static int count(Tree<?> tree, int top) {
        return IntStream.range(top + 1, tree.subtreeEnd(top))
                .map(node -> 1 + Objects.requireNonNullElse(tree.get(Attribute.FOLDED, node), 0))
                .sum();
    }
}
