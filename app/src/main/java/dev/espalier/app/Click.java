package dev.espalier.app;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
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
final class Click {
    private static final List<String> ACTIONS =
            List.of("--reroot", "--root", "--keep", "--drop", "--highlight", "--shade", "--fold");
    private static final List<String> NARROWING = List.of("--root", "--keep");

    /** Each selector takes a pass over the tree, and room in the command. */
    private static final int MOST_SPELT_OUT = 200;

    private final Edit edit;
    private final ListMultimap<String, String> flags;
    private final Selectors shown;
    private final String action;
    private final int key;

    /** {@code action} is the flag to give the node with one of the {@link Keys}. */
    Click(Edit edit, String action, int key) {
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
        List<String> values = clicked(edit.before(action));
        if (!action.equals("--reroot") || NARROWING.stream().noneMatch(this::picksAboveTheClick)) {
            return edit.with(action, values);
        }
        return edit.with(
                action,
                values,
                (flag, carried, stage) -> NARROWING.contains(flag)
                        ? List.of()
                        : flag.equals("--drop") ? withAllThatWasHidden(carried, stage) : carried);
    }

    /** If a depth or a test has folded the node, that rule gives way to a fold for each of its other nodes. */
    private boolean unfoldFromRule(ListMultimap<String, String> edited) {
        Tree<String> tree = shown.tree;
        int node = shown.withKey(key);
        Map<Integer, Naming> others = new TreeMap<>();
        boolean byDepth = flags.containsKey("--max-depth")
                && ShapeFlags.MAX_DEPTH.parse(requireNonNull(Iterables.getLast(flags.get("--max-depth"))))
                        == tree.depth(node);
        if (byDepth) {
            edited.removeAll("--max-depth");
            IntStream.range(0, tree.size())
                    .filter(other -> tree.depth(other) == tree.depth(node))
                    .forEach(other -> others.put(other, new Naming("", "")));
        }
        for (String value : flags.get(action)) {
            Naming naming = Edit.naming(action, value, shown);
            BitSet picked = Objects.requireNonNullElse(shown.picks(naming.selector()), new BitSet());
            if (picked.get(node)) {
                edited.remove(action, value);
                picked.stream().forEach(other -> others.put(other, naming));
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
        others.forEach((other, naming) -> edited.put(action, naming.spelt(shown.spell(other))));
        return true;
    }

    private List<String> clicked(Selectors stage) {
        if (action.equals("--reroot")) {
            int node = shown.withKey(key);
            if (shown.tree.depth(node) == 0) {
                throw new Failure("that node is the root already; choose one below it");
            }
            return List.of(stage.spell(stage.withKey(Keys.ofEdge(shown.tree, node))));
        }
        int node = stage.withKey(key);
        List<String> values = new ArrayList<>(NARROWING.contains(action) ? List.of() : flags.get(action));
        // A second click takes a mark off.
        if (Edit.MARKS.contains(action)
                && values.removeIf(
                        value -> stage.named(Edit.naming(action, value, stage).selector()) == node)) {
            return values;
        }
        values.add(stage.spell(node));
        return values;
    }

    /** Rerooting below such a node turns it over, so that it would keep the very part that it hid. */
    private boolean picksAboveTheClick(String flag) {
        Selectors then = edit.before(flag);
        int node = then.withKey(key);
        return flags.get(flag).stream()
                .map(then::picks)
                .filter(Objects::nonNull)
                .flatMapToInt(BitSet::stream)
                .anyMatch(top -> top < node && node < then.tree.subtreeEnd(top));
    }

    /** Adds to some selectors each largest subtree that they miss, and in which no leaf was shown. */
    private List<String> withAllThatWasHidden(List<String> values, Selectors stage) {
        Tree<String> tree = stage.tree;
        BitSet wanted = new BitSet();
        for (int node = tree.size() - 1; node >= 0; node--) {
            int old = shown.withKey(Keys.of(tree, node));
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
