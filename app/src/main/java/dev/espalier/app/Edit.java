package dev.espalier.app;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import dev.espalier.model.Tree;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Changes one flag of a figure, and keeps the others true. Each flag sees the tree as those before it left it, so after a cut
 * a later selector may name another node, or none. It is then spelt anew, or taken out.
 */
final class Edit {
    static final List<String> MARKS = List.of("--highlight", "--shade", "--fold");
    private static final List<String> ORDER =
            Stream.concat(ShapeFlags.CUTS.stream(), MARKS.stream()).toList();

    final ListMultimap<String, String> flags;

    /** The tree that each flag sees before the change. */
    private final Map<String, Selectors> before = new HashMap<>();

    Edit(Tree<String> whole, ListMultimap<String, String> flags) {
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
                : new Selectors(ShapeFlags.apply(stage.tree, flag, values, note -> {}));
    }

    Selectors before(String flag) {
        return requireNonNull(before.get(flag));
    }

    /** Returns all the flags, once one has other values. */
    ListMultimap<String, String> with(String flag, List<String> values) {
        return with(flag, values, (later, carried, stage) -> carried);
    }

    /** As the other, with the last word on each later flag left to the caller. */
    ListMultimap<String, String> with(String flag, List<String> values, Amendment amendment) {
        ListMultimap<String, String> edited = LinkedListMultimap.create(flags);
        edited.replaceValues(flag, values);
        if (ShapeFlags.CUTS.contains(flag)) {
            Selectors stage = after(before(flag), flag, values);
            for (String later : ORDER.subList(ORDER.indexOf(flag) + 1, ORDER.size())) {
                edited.replaceValues(later, amendment.of(later, carried(later, stage), stage));
                stage = after(stage, later, edited.get(later));
            }
        }
        return edited;
    }

    /** Such a flag takes a subtree as a whole, and may give it a name. */
    private static boolean takesClades(String flag) {
        return flag.equals("--fold") || flag.equals("--shade");
    }

    static Naming naming(String flag, String value, Selectors stage) {
        return takesClades(flag) ? Naming.of(value, stage.tree) : new Naming(value, "");
    }

    /** Returns the values of a flag for a tree that has changed under them. */
    private List<String> carried(String flag, Selectors now) {
        if (flag.equals("--sort")) {
            return List.copyOf(flags.get(flag));
        }
        Selectors then = before(flag);
        Set<String> values = new LinkedHashSet<>();
        for (String value : flags.get(flag)) {
            Naming naming = naming(flag, value, then);
            int node = then.named(naming.selector());
            int heir = node == Tree.NONE ? Tree.NONE : heir(then, node, now);
            if (node == Tree.NONE && now.picks(naming.selector()) != null) {
                values.add(value);
            } else if (heir != Tree.NONE && !(takesClades(flag) && isTurnedOver(then, node, now, heir))) {
                values.add(now.named(naming.selector()) == heir ? value : naming.spelt(now.spell(heir)));
            }
        }
        return List.copyOf(values);
    }

    /** Returns a node's new index, or that of the only child that it has made way for, or {@link Tree#NONE}. */
    private static int heir(Selectors then, int node, Selectors now) {
        return IntStream.range(node, then.tree.subtreeEnd(node))
                .map(old -> now.withKey(Keys.of(then.tree, old)))
                .filter(heir -> heir != Tree.NONE)
                .findFirst()
                .orElse(Tree.NONE);
    }

    /** A new root below a clade leaves its node above all that the clade was not. */
    private static boolean isTurnedOver(Selectors then, int node, Selectors now, int heir) {
        return IntStream.range(heir, now.tree.subtreeEnd(heir))
                .map(below -> then.withKey(Keys.of(now.tree, below)))
                .anyMatch(old -> old != Tree.NONE && (old < node || old >= then.tree.subtreeEnd(node)));
    }

    /** Decides the values of a later flag, given those that were carried over and the tree that they will see. */
    interface Amendment {
        List<String> of(String flag, List<String> carried, Selectors stage);
    }
}
