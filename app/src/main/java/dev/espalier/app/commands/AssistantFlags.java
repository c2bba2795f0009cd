package dev.espalier.app.commands;

import dev.espalier.app.cli.Arguments;
import dev.espalier.app.cli.Failure;
import dev.espalier.app.cli.Terminal;
import dev.espalier.model.Assistants;
import dev.espalier.model.InputException;
import dev.espalier.model.Tree;
import dev.espalier.model.data.Fields;
import java.util.BitSet;

/** The flag that marks assistants. It stands for {@link Assistants#mark}. */
final class AssistantFlags {
    private static final String ASSISTANT = "--assistant";

    private AssistantFlags() {}

    static void declare(Arguments arguments) {
        arguments.repeatable(
                "SELECTOR",
                "Put these leaves beside their parent's stem, above its other children. Repeatable.",
                ASSISTANT);
    }

    static Tree<String> apply(Tree<String> tree, Arguments arguments, Terminal terminal) {
        BitSet picked = new BitSet();
        try {
            for (String selector : arguments.values(ASSISTANT)) {
                picked.or(Fields.of(tree).select(selector, note -> terminal.note(ASSISTANT + ": " + note)));
            }
        } catch (InputException fault) {
            throw new Failure(Failure.BAD_INPUT, ASSISTANT + ": " + fault.getMessage(), fault);
        }
        if (picked.isEmpty()) {
            return tree;
        }
        Tree<String> marked = tree.with(Assistants.MARKED, node -> picked.get(node) && tree.isLeaf(node));
        int[] refused =
                picked.stream().filter(node -> !Assistants.is(marked, node)).toArray();
        if (refused.length > 0) {
            terminal.note(ASSISTANT + ": only a leaf that has a parent can be an assistant, so "
                    + tree.describe(refused[0])
                    + (refused.length == 1 ? " is" : " and " + (refused.length - 1) + " more are") + " drawn as usual");
        }
        return marked;
    }
}
