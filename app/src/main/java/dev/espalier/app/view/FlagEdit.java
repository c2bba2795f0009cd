package dev.espalier.app.view;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import dev.espalier.app.commands.NamedSelector;
import dev.espalier.app.commands.ReshapeFlags;
import dev.espalier.model.Tree;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Changes one flag of a figure, and rewrites the others so that they still mean the same nodes. Each flag sees the
 * tree as the earlier flags left it, so after a change a later selector may name another node, or none. Such a
 * selector is rewritten or removed.
 */
final class FlagEdit {
    static final List<String> MARKS = List.of("--highlight", "--shade", "--fold");
    private static final List<String> ORDER =
            Stream.concat(ReshapeFlags.BEFORE_FOLDING.stream(), MARKS.stream()).toList();

    final ListMultimap<String, String> flags;

    /** The tree that each flag sees before the change. */
    private final Map<String, Selectors> before = new HashMap<>();

    FlagEdit(Tree<String> whole, ListMultimap<String, String> flags) {
        this.flags = flags;
        Selectors stage = new Selectors(whole);
        for (String flag : ORDER) {
            before.put(flag, stage);
            stage = after(stage, flag, flags.get(flag));
        }
    }

    private static Selectors after(Selectors stage, String flag, List<String> values) {
        return values.isEmpty() || MARKS.contains(flag)
                ? stage
                : new Selectors(ReshapeFlags.apply(stage.tree, flag, values, note -> {}));
    }

    Selectors before(String flag) {
        return requireNonNull(before.get(flag));
    }

    /** Returns all the flags, with new values for one of them. */
    ListMultimap<String, String> with(String flag, List<String> values) {
        return with(flag, values, (later, rewritten, stage) -> rewritten);
    }

    /** The same, but the caller may adjust the rewritten values of each later flag. */
    ListMultimap<String, String> with(String flag, List<String> values, Adjustment adjustment) {
        ListMultimap<String, String> edited = LinkedListMultimap.create(flags);
        edited.replaceValues(flag, values);
        if (ReshapeFlags.BEFORE_FOLDING.contains(flag)) {
            Selectors stage = after(before(flag), flag, values);
            for (String later : ORDER.subList(ORDER.indexOf(flag) + 1, ORDER.size())) {
                edited.replaceValues(later, adjustment.of(later, rewritten(later, stage), stage));
                stage = after(stage, later, edited.get(later));
            }
        }
        return edited;
    }

    /** Such a flag applies to a whole subtree, and may give it a name. */
    private static boolean takesNamedSubtree(String flag) {
        return flag.equals("--fold") || flag.equals("--shade");
    }

    static NamedSelector parse(String flag, String value, Selectors stage) {
        return takesNamedSubtree(flag) ? NamedSelector.of(value, stage.tree) : new NamedSelector(value, "");
    }

    /** Returns values of a flag that mean the same nodes in the changed tree. */
    private List<String> rewritten(String flag, Selectors newTree) {
        if (flag.equals("--sort")) {
            return List.copyOf(flags.get(flag));
        }
        Selectors oldTree = before(flag);
        Set<String> values = new LinkedHashSet<>();
        for (String value : flags.get(flag)) {
            NamedSelector named = parse(flag, value, oldTree);
            int node = oldTree.named(named.selector());
            int successor = node == Tree.NONE ? Tree.NONE : successor(oldTree, node, newTree);
            if (node == Tree.NONE && newTree.picks(named.selector()) != null) {
                values.add(value);
            } else if (successor != Tree.NONE
                    && !(takesNamedSubtree(flag) && isInverted(oldTree, node, newTree, successor))) {
                values.add(
                        newTree.named(named.selector()) == successor
                                ? value
                                : named.withSelector(newTree.spell(successor)));
            }
        }
        return List.copyOf(values);
    }

    /**
     * Returns a node's new index. If it was removed, returns that of its first remaining descendant, or {@link
     * Tree#NONE}.
     */
    private static int successor(Selectors oldTree, int node, Selectors newTree) {
        return IntStream.range(node, oldTree.tree.subtreeEnd(node))
                .map(old -> newTree.withKey(NodeKeys.of(oldTree.tree, old)))
                .filter(successor -> successor != Tree.NONE)
                .findFirst()
                .orElse(Tree.NONE);
    }

    /** Returns whether rerooting inside a subtree has put nodes from outside it below its top node. */
    private static boolean isInverted(Selectors oldTree, int node, Selectors newTree, int successor) {
        return IntStream.range(successor, newTree.tree.subtreeEnd(successor))
                .map(below -> oldTree.withKey(NodeKeys.of(newTree.tree, below)))
                .anyMatch(old -> old != Tree.NONE && (old < node || old >= oldTree.tree.subtreeEnd(node)));
    }

    /** Decides the values of a later flag, given the rewritten ones and the tree that they will see. */
    interface Adjustment {
        List<String> of(String flag, List<String> rewritten, Selectors stage);
    }
}
