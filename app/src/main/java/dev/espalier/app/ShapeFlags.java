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
import java.util.function.BiFunction;

/** The flags that reshape a tree. Each is a spelling of one call of {@link Reshaper}, and they apply in a fixed order. */
final class ShapeFlags {
    private static final Option<Integer> MAX_DEPTH =
            Option.integer("max-depth", 0, 0, Integer.MAX_VALUE, "Fold what lies deeper than this.");
    private static final String MIDPOINT = "midpoint";
    private static final String NEW_ROOT = "";

    private final Arguments arguments;
    private final Options folding;
    private final Terminal terminal;

    /** Refuses bad flags at once, before a large file is read. */
    ShapeFlags(Arguments arguments, Terminal terminal) {
        this.arguments = arguments;
        this.terminal = terminal;
        folding = arguments.given(Options.DEFAULTS, List.of(MAX_DEPTH));
    }

    static void declare(Arguments arguments) {
        arguments.section(Section.RESHAPING);
        arguments.value("SELECTOR", "Put the root on the edge above a node, or at the 'midpoint'.", "--reroot");
        arguments.value("SELECTOR", "Keep only the subtree of this node.", "--root");
        arguments.repeatable("SELECTOR", "Keep only these nodes, with all above and below. Repeatable.", "--keep");
        arguments.repeatable("SELECTOR", "Remove these nodes, with all below. Repeatable.", "--drop");
        arguments.repeatable("SELECTOR", "Remove these inner nodes, as in 'support<70'. Repeatable.", "--contract");
        arguments.repeatable(
                "FIELD", "Order siblings; -FIELD the other way. 'leaves' ladderizes. Repeatable.", "--sort");
        arguments.repeatable("SELECTOR", "Fold these nodes; add ' as NAME' to name them. Repeatable.", "--fold");
        arguments.flags(List.of(MAX_DEPTH));
    }

    /** Returns the tree as all flags but those that fold leave it. */
    Tree<String> cut(Tree<String> whole) {
        Tree<String> tree = apply(
                whole,
                "--reroot",
                (shape, given) -> given[0].equals(MIDPOINT)
                        ? shape.rerootAtMidpoint(NEW_ROOT)
                        : shape.reroot(given[0], NEW_ROOT));
        tree = apply(tree, "--root", (shape, given) -> shape.subtree(given[0]));
        tree = apply(tree, "--keep", Reshaper::keep);
        tree = apply(tree, "--drop", Reshaper::drop);
        tree = apply(tree, "--contract", Reshaper::contract);
        return apply(tree, "--sort", ShapeFlags::sort);
    }

    /** Sorting is stable, so the first field counts most if it goes last. */
    private static Reshaper<String> sort(Reshaper<String> shape, String[] fields) {
        Reshaper<String> sorted = shape;
        for (String field : Lists.reverse(List.of(fields))) {
            sorted = sorted.sort(field);
        }
        return sorted;
    }

    Tree<String> fold(Tree<String> whole) {
        Map<String, String> names = new LinkedHashMap<>();
        arguments.values("--fold").stream()
                .map(value -> Naming.of(value, whole))
                .forEach(naming -> names.put(naming.selector(), naming.name()));
        Tree<String> tree = apply(whole, "--fold", (shape, given) -> shape.fold(names));
        return folding.isSet(MAX_DEPTH)
                ? Reshaper.of(tree).foldAtDepth(folding.get(MAX_DEPTH)).tree()
                : tree;
    }

    private Tree<String> apply(
            Tree<String> tree, String flag, BiFunction<Reshaper<String>, String[], Reshaper<String>> step) {
        String[] given = arguments.values(flag).toArray(new String[0]);
        try {
            return given.length == 0
                    ? tree
                    : step.apply(Reshaper.of(tree, note -> terminal.note(flag + ": " + note)), given)
                            .tree();
        } catch (InputException fault) {
            throw new Failure(Failure.BAD_INPUT, flag + ": " + fault.getMessage(), fault);
        }
    }
}
