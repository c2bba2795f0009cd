package dev.espalier.app.view;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import dev.espalier.app.cli.Failure;
import dev.espalier.app.commands.NamedSelector;
import dev.espalier.app.commands.ReshapeFlags;
import dev.espalier.model.Tree;
import dev.espalier.model.text.Names;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Turns a click on a node into flags. */
final class NodeClick {
    private static final List<String> ACTIONS =
            List.of("--reroot", "--root", "--keep", "--drop", "--highlight", "--shade", "--fold");
    private static final List<String> NARROWING = List.of("--root", "--keep");

    /** The most folds that one click may list. Each selector costs a pass over the tree, and lengthens the command. */
    private static final int MOST_SPELT_OUT = 200;

    private final FlagEdit edit;
    private final ListMultimap<String, String> flags;
    private final Selectors shown;
    private final String action;
    private final int key;

    /** {@code action} is the flag to apply, and {@code key} is the node's number from {@link NodeKeys}. */
    NodeClick(FlagEdit edit, String action, int key) {
        this.edit = edit;
        this.action = action;
        this.key = key;
        flags = edit.flags;
        shown = edit.before("--fold");
        if (!ACTIONS.contains(action)) {
            throw new Failure("a click cannot give " + Names.quote(action) + "; set it in the panel");
        } else if (shown.withKey(key) == Tree.NONE) {
            throw new Failure("that node is no longer in the tree; choose it again");
        }
    }

    /** Returns all the flags after the click. */
    ListMultimap<String, String> flags() {
        ListMultimap<String, String> unfolded = LinkedListMultimap.create(flags);
        if (action.equals("--fold") && unfoldFromRule(unfolded)) {
            return unfolded;
        }
        List<String> values = valuesAfterClick(edit.before(action));
        if (!action.equals("--reroot") || NARROWING.stream().noneMatch(this::selectsAnAncestor)) {
            return edit.with(action, values);
        }
        return edit.with(
                action,
                values,
                (flag, rewritten, stage) -> NARROWING.contains(flag)
                        ? List.of()
                        : flag.equals("--drop") ? plusHiddenSubtrees(rewritten, stage) : rewritten);
    }

    /**
     * If {@code --max-depth} or a test folded the node, replaces that rule by one {@code --fold} for each other node
     * that it folds. Returns whether it did.
     */
    private boolean unfoldFromRule(ListMultimap<String, String> edited) {
        Tree<String> tree = shown.tree;
        int node = shown.withKey(key);
        Map<Integer, NamedSelector> others = new TreeMap<>();
        boolean byDepth = flags.containsKey("--max-depth")
                && ReshapeFlags.MAX_DEPTH.parse(requireNonNull(Iterables.getLast(flags.get("--max-depth"))))
                        == tree.depth(node);
        if (byDepth) {
            edited.removeAll("--max-depth");
            IntStream.range(0, tree.size())
                    .filter(other -> tree.depth(other) == tree.depth(node))
                    .forEach(other -> others.put(other, new NamedSelector("", "")));
        }
        for (String value : flags.get(action)) {
            NamedSelector named = FlagEdit.parse(action, value, shown);
            BitSet picked = Objects.requireNonNullElse(shown.picks(named.selector()), new BitSet());
            if (picked.get(node)) {
                edited.remove(action, value);
                picked.stream().forEach(other -> others.put(other, named));
            } else if (picked.cardinality() == 1) {
                others.remove(picked.nextSetBit(0));
            }
        }
        if (others.remove(node) == null) {
            return false;
        }
        others.keySet().removeIf(tree::isLeaf);
        if (others.size() > MOST_SPELT_OUT) {
            throw new Failure(
                    "that node is folded with " + others.size()
                            + " others, too many to name each; change --fold or --max-depth in the panel, or show only this subtree");
        }
        others.forEach((other, named) -> edited.put(action, named.withSelector(shown.spell(other))));
        return true;
    }

    private List<String> valuesAfterClick(Selectors stage) {
        if (action.equals("--reroot")) {
            int node = shown.withKey(key);
            if (shown.tree.depth(node) == 0) {
                throw new Failure("that node is the root already; choose one below it");
            }
            return List.of(stage.spell(stage.withKey(NodeKeys.ofEdge(shown.tree, node))));
        }
        int node = stage.withKey(key);
        List<String> values = new ArrayList<>(NARROWING.contains(action) ? List.of() : flags.get(action));
        // A second click takes a mark off.
        if (FlagEdit.MARKS.contains(action)
                && values.removeIf(value ->
                        stage.named(FlagEdit.parse(action, value, stage).selector()) == node)) {
            return values;
        }
        values.add(stage.spell(node));
        return values;
    }

    /**
     * Returns whether a flag selects an ancestor of the clicked node. After rerooting at that node, the flag would
     * keep the part that it used to hide.
     */
    private boolean selectsAnAncestor(String flag) {
        Selectors then = edit.before(flag);
        int node = then.withKey(key);
        return flags.get(flag).stream()
                .map(then::picks)
                .filter(Objects::nonNull)
                .flatMapToInt(BitSet::stream)
                .anyMatch(top -> top < node && node < then.tree.subtreeEnd(top));
    }

    /** Adds to the values of {@code --drop} each largest subtree that was wholly hidden before the click. */
    private List<String> plusHiddenSubtrees(List<String> values, Selectors stage) {
        Tree<String> tree = stage.tree;
        BitSet wanted = new BitSet();
        for (int node = tree.size() - 1; node >= 0; node--) {
            int old = shown.withKey(NodeKeys.of(tree, node));
            wanted.set(node, wanted.get(node) || (old != Tree.NONE && shown.tree.isLeaf(old)));
            if (wanted.get(node) && tree.depth(node) > 0) {
                wanted.set(tree.parent(node));
            }
        }
        BitSet dropped = new BitSet();
        values.stream().map(stage::picks).filter(Objects::nonNull).forEach(dropped::or);
        List<String> all = new ArrayList<>(values);
        for (int node = 0; node < tree.size(); node = wanted.get(node) ? node + 1 : tree.subtreeEnd(node)) {
            if (!wanted.get(node) && !dropped.get(node)) {
                all.add(stage.spell(node));
            }
        }
        return all;
    }
}
