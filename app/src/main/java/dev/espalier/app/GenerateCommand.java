package dev.espalier.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.verify.TestTrees;
import dev.espalier.verify.TreeKind;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;

/** {@code espalier generate}. */
final class GenerateCommand implements Command {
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
    private static final Option<TreeNotation> TO =
            Option.choice("to", TreeNotation.NEWICK, "The format; by default as the output's name says, or newick.");
    private static final Option<Boolean> UNLABELED = Option.flag("unlabeled", "Leave the names out; for newick only.");
    private static final List<Option<?>> OPTIONS = List.of(NODES, SEED, TO, UNLABELED);

    @Override
    public String name() {
        return "generate";
    }

    @Override
    public String summary() {
        return "Write a test tree, with its nodes named n0, n1, ... in preorder.";
    }

    @Override
    public List<String> examples() {
        return List.of(
                "espalier generate random --nodes 1000 --seed 7 -o random.nwk",
                "espalier generate binary --nodes 50 --to json");
    }

    @Override
    public void declare(Arguments arguments, Services services) {
        arguments.operand("KIND", true, "One of " + String.join(", ", KIND.choices()) + ".");
        arguments.flags(OPTIONS);
        Output.declare(arguments);
    }

    @Override
    public int run(Arguments arguments, Services services, Terminal terminal) throws IOException {
        Options options = arguments.given(Options.DEFAULTS, OPTIONS);
        Output output = new Output(arguments, terminal);
        TreeNotation notation = !options.isSet(TO) && TO.choices().contains(output.extension())
                ? TO.parse(output.extension())
                : options.get(TO);
        if (options.get(UNLABELED) && notation != TreeNotation.NEWICK) {
            throw new Failure("--unlabeled applies only to newick; leave it out, or give --to newick");
        }
        Tree<String> tree =
                KIND.parse(arguments.operand().orElseThrow()).generate(options.get(NODES), options.get(SEED));
        output.write(out -> {
            Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
            if (options.get(UNLABELED)) {
                text.append(TestTrees.shapeOf(tree)).append('\n');
            } else {
                notation.write(tree, text);
            }
            text.flush();
        });
        return 0;
    }
}
