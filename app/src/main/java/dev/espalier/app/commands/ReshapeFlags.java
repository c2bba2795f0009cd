package dev.espalier.app.commands;

import com.google.common.collect.Lists;
import dev.espalier.app.cli.Arguments;
import dev.espalier.app.cli.Failure;
import dev.espalier.app.cli.Section;
import dev.espalier.app.cli.Terminal;
import dev.espalier.model.InputException;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.reshape.Reshaper;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The flags that reshape a tree. Each stands for one method of {@link Reshaper}, and they apply in a fixed order. */
public final class ReshapeFlags {
    public static final Option<Integer> MAX_DEPTH =
            Option.integer("max-depth", 0, 0, Integer.MAX_VALUE, "Fold what lies deeper than this.");
    /** The flags that cut a tree down or order it, in the order in which they apply. */
    public static final List<String> BEFORE_FOLDING =
            List.of("--reroot", "--root", "--keep", "--drop", "--contract", "--sort");

    public static final String MIDPOINT = "midpoint";
    private static final String NEW_ROOT = "";

    private ReshapeFlags() {}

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
    public static void check(Arguments arguments) {
        arguments.options(Options.DEFAULTS, List.of(MAX_DEPTH));
    }

    static Tree<String> applyAllButFolds(Tree<String> whole, Arguments arguments, Terminal terminal) {
        Tree<String> tree = whole;
        for (String flag : BEFORE_FOLDING) {
            tree = apply(tree, flag, arguments.values(flag), terminal::note);
        }
        return tree;
    }

    static Tree<String> applyFolds(Tree<String> whole, Arguments arguments, Terminal terminal) {
        Tree<String> tree = apply(whole, "--fold", arguments.values("--fold"), terminal::note);
        Options folding = arguments.options(Options.DEFAULTS, List.of(MAX_DEPTH));
        return folding.isSet(MAX_DEPTH)
                ? Reshaper.of(tree).foldAtDepth(folding.get(MAX_DEPTH)).tree()
                : tree;
    }

    /** Applies the values of one flag to a tree. */
    public static Tree<String> apply(Tree<String> tree, String flag, List<String> values, Consumer<String> notes) {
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

    /** Sorting is stable, so the field that counts most is sorted by last. */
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
                .map(value -> NamedSelector.of(value, shape.tree()))
                .forEach(named -> names.put(named.selector(), named.name()));
        return shape.fold(names);
    }
}
