package dev.espalier.app;

import com.google.common.collect.Lists;
import dev.espalier.model.InputException;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.reshape.Reshaper;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The flags that reshape a tree. Each is a spelling of one call of {@link Reshaper}, and they apply in a fixed order. */
final class ShapeFlags {
    static final Option<Integer> MAX_DEPTH =
            Option.integer("max-depth", 0, 0, Integer.MAX_VALUE, "Fold what lies deeper than this.");
    /** The flags that cut a tree down or order it, in the order in which they apply. */
    static final List<String> CUTS = List.of("--reroot", "--root", "--keep", "--drop", "--contract", "--sort");

    static final String MIDPOINT = "midpoint";
    private static final String NEW_ROOT = "";

    private ShapeFlags() {}

    static void declare(Arguments arguments) {
        arguments.section(Section.RESHAPING);
        arguments.value(
                "SELECTOR", "Put the root on the edge above a node, or halfway along the longest path.", "--reroot");
        arguments.offer(List.of(MIDPOINT), false);
        arguments.value("SELECTOR", "Keep only the subtree of this node.", "--root");
        arguments.repeatable("SELECTOR", "Keep only these nodes, with all above and below. Repeatable.", "--keep");
        arguments.repeatable("SELECTOR", "Remove these nodes, with all below. Repeatable.", "--drop");
        arguments.repeatable("SELECTOR", "Remove these inner nodes, as in 'support<70'. Repeatable.", "--contract");
        arguments.repeatable(
                "FIELD", "Order siblings; -FIELD the other way. 'leaves' ladderizes. Repeatable.", "--sort");
        arguments.repeatable("SELECTOR", "Fold these nodes; add ' as NAME' to name them. Repeatable.", "--fold");
        arguments.flags(List.of(MAX_DEPTH));
    }

    /** Refuses bad flags at once, before a large file is read. */
    static void check(Arguments arguments) {
        arguments.given(Options.DEFAULTS, List.of(MAX_DEPTH));
    }

    /** Returns the tree as all flags but those that fold leave it. */
    static Tree<String> cut(Tree<String> whole, Arguments arguments, Terminal terminal) {
        Tree<String> tree = whole;
        for (String flag : CUTS) {
            tree = apply(tree, flag, arguments.values(flag), terminal::note);
        }
        return tree;
    }

    static Tree<String> fold(Tree<String> whole, Arguments arguments, Terminal terminal) {
        Tree<String> tree = apply(whole, "--fold", arguments.values("--fold"), terminal::note);
        Options folding = arguments.given(Options.DEFAULTS, List.of(MAX_DEPTH));
        return folding.isSet(MAX_DEPTH)
                ? Reshaper.of(tree).foldAtDepth(folding.get(MAX_DEPTH)).tree()
                : tree;
    }

    /** Returns a tree as the values of one flag leave it. */
    static Tree<String> apply(Tree<String> tree, String flag, List<String> values, Consumer<String> notes) {
        if (values.isEmpty()) {
            return tree;
        }
        Reshaper<String> shape = Reshaper.of(tree, note -> notes.accept(flag + ": " + note));
        String[] given = values.toArray(new String[0]);
        try {
            Reshaper<String> changed = switch (flag) {
                case "--reroot" ->
                    given[0].equals(MIDPOINT) ? shape.rerootAtMidpoint(NEW_ROOT) : shape.reroot(given[0], NEW_ROOT);
                case "--root" -> shape.subtree(given[0]);
                case "--keep" -> shape.keep(given);
                case "--drop" -> shape.drop(given);
                case "--contract" -> shape.contract(given);
                case "--sort" -> sort(shape, values);
                case "--fold" -> fold(shape, values);
                default -> throw new IllegalArgumentException(flag);
            };
            return changed.tree();
        } catch (InputException fault) {
            throw new Failure(Failure.BAD_INPUT, flag + ": " + fault.getMessage(), fault);
        }
    }

    /** Sorting is stable, so the first field counts most if it goes last. */
    private static Reshaper<String> sort(Reshaper<String> shape, List<String> fields) {
        Reshaper<String> sorted = shape;
        for (String field : Lists.reverse(fields)) {
            sorted = sorted.sort(field);
        }
        return sorted;
    }

    private static Reshaper<String> fold(Reshaper<String> shape, List<String> values) {
        Map<String, String> names = new LinkedHashMap<>();
        values.stream()
                .map(value -> Naming.of(value, shape.tree()))
                .forEach(naming -> names.put(naming.selector(), naming.name()));
        return shape.fold(names);
    }
}
