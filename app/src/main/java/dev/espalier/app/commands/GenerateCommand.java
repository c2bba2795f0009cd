package dev.espalier.app.commands;

import dev.espalier.app.cli.Arguments;
import dev.espalier.app.cli.Terminal;
import dev.espalier.app.cli.Usage;
import dev.espalier.app.plugins.Services;
import dev.espalier.model.Attribute;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.verify.TreeKind;
import java.io.IOException;
import java.util.List;

/** {@code espalier generate}. */
public final class GenerateCommand implements Command {
    private static final Option<TreeKind> KIND = Option.choice("kind", TreeKind.RANDOM, "The family of the tree.");
    private static final Option<Integer> NODES =
            Option.integer("nodes", 100, 1, 50_000_000, "The number of nodes; by default 100.");
    private static final Option<Long> SEED = Option.custom(
            "seed",
            1L,
            "a whole number",
            Long::valueOf,
            String::valueOf,
            "The seed of the random choices; by default 1.");
    private static final Option<Boolean> UNLABELED = Option.flag("unlabeled", "Leave the names out.");
    private static final List<Option<?>> OPTIONS = List.of(NODES, SEED, UNLABELED);

    @Override
    public Usage usage() {
        return new Usage(
                "generate",
                "Write a test tree, with its nodes named n0, n1, ... in preorder.",
                List.of(
                        "espalier generate random --nodes 1000 --seed 7 -o random.nwk",
                        "espalier generate binary --nodes 50 --to json"));
    }

    @Override
    public void declare(Arguments arguments, Services services) {
        arguments.operand("KIND", true, "One of " + String.join(", ", KIND.choices()) + ".");
        arguments.completeWith("KIND", KIND.choices()::stream);
        arguments.flags(OPTIONS);
        TreeOutput.declare(arguments, services);
    }

    @Override
    public int run(Arguments arguments, Services services, Terminal terminal) throws IOException {
        Options options = arguments.options(Options.DEFAULTS, OPTIONS);
        TreeOutput target = TreeOutput.chosen(arguments, services, terminal);
        Tree<String> tree =
                KIND.parse(arguments.operand().orElseThrow()).generate(options.get(NODES), options.get(SEED));
        target.write(options.get(UNLABELED) ? tree : tree.with(Attribute.LABEL, node -> "n" + node), terminal);
        return 0;
    }
}
