package dev.espalier.app.view;

import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import com.google.common.base.Suppliers;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import dev.espalier.app.cli.Failure;
import dev.espalier.app.commands.NamedSelector;
import dev.espalier.app.commands.ReshapeFlags;
import dev.espalier.model.Attribute;
import dev.espalier.model.Genre;
import dev.espalier.model.InputException;
import dev.espalier.model.Tree;
import dev.espalier.model.data.Fields;
import java.util.BitSet;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads and spells the selectors of one tree. */
final class Selectors {
    private static final Pattern SUPPORT = Pattern.compile("[\\d./]+");
    private static final Pattern TEST = Pattern.compile("(?i)[=~<>&]|^\\s*+(?:[!*:(]|under\\()");

    final Tree<String> tree;
    private final Fields<String> fields;
    private final Supplier<Map<Integer, Integer>> indices;
    private final Supplier<Multiset<String>> names;

    Selectors(Tree<String> tree) {
        this.tree = tree;
        fields = Fields.of(tree);
        indices = Suppliers.memoize(() -> NodeKeys.indices(tree));
        names = Suppliers.memoize(() -> IntStream.range(0, tree.size())
                .mapToObj(this::name)
                .collect(Collectors.toCollection(HashMultiset::create)));
    }

    /** Returns the node with one of the {@link NodeKeys}, or {@link Tree#NONE}. */
    int withKey(int key) {
        return indices.get().getOrDefault(key, Tree.NONE);
    }

    /** Returns the nodes that a selector picks; null if it is an error in this tree. */
    @Nullable
    BitSet picks(String selector) {
        try {
            return fields.select(selector, note -> {});
        } catch (InputException unknown) {
            return null;
        }
    }

    /** Returns the one node that a selector names; {@link Tree#NONE} if it names none or several, or is a test. */
    int named(String selector) {
        BitSet picked = picks(selector);
        if (picked == null || picked.cardinality() != 1) {
            return Tree.NONE;
        }
        int node = picked.nextSetBit(0);
        boolean test = TEST.matcher(selector).find()
                && !selector.startsWith("mrca(")
                && !selector.equals(tree.label(node))
                && !selector.equals(tree.id(node));
        return test ? Tree.NONE : node;
    }

    /** Returns a selector for just one node: its name, or else two of its leaves, or else its place. */
    String spell(int node) {
        Stream<Supplier<String>> candidates = Stream.of(
                () -> isSupport(node) ? "" : tree.label(node),
                () -> Strings.nullToEmpty(tree.get(Attribute.ID, node)),
                () -> byLeaves(node));
        return Stream.concat(candidates.map(Supplier::get), Stream.of("#" + node, "#0" + node))
                .filter(selector -> !selector.isBlank()
                        && !selector.equals(ReshapeFlags.MIDPOINT)
                        && CharMatcher.javaIsoControl().matchesNoneOf(selector)
                        && NamedSelector.of(selector, tree).name().isEmpty()
                        && named(selector) == node)
                .findFirst()
                .orElseThrow(
                        () -> new Failure("every selector for that node fits another too; give it a name of its own"));
    }

    private boolean isSupport(int node) {
        return tree.property(Attribute.GENRE) == Genre.PHYLOGENY
                && !tree.isLeaf(node)
                && SUPPORT.matcher(tree.label(node)).matches();
    }

    private String byLeaves(int node) {
        int[] leaves = IntStream.range(node + 1, tree.subtreeEnd(node))
                .filter(below -> tree.isLeaf(below)
                        && !name(below).isEmpty()
                        && names.get().count(name(below)) == 1)
                .toArray();
        return leaves.length < 2 ? "" : "mrca(" + name(leaves[0]) + "," + name(leaves[leaves.length - 1]) + ")";
    }

    private String name(int node) {
        return tree.label(node).isEmpty() ? Strings.nullToEmpty(tree.get(Attribute.ID, node)) : tree.label(node);
    }
}
