package dev.espalier.app.commands;

import dev.espalier.app.cli.Arguments;
import dev.espalier.app.cli.Failure;
import dev.espalier.app.cli.Terminal;
import dev.espalier.app.plugins.Services;
import dev.espalier.model.InputException;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Subtrees;
import dev.espalier.model.Tree;
import dev.espalier.model.data.Fields;
import dev.espalier.model.internal.Rule;
import dev.espalier.model.text.Names;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/** The flag that gives subtrees layouts of their own. It stands for {@link Subtrees#drawnBy}. */
final class SubtreeFlags {
    private static final String SUBTREE = "--subtree";

    private final List<Map.Entry<String, Subtrees.Choice>> rules = new ArrayList<>();

    /** Refuses bad rules at once, before a large file is read. */
    SubtreeFlags(Arguments arguments, Services services) {
        for (String text : arguments.values(SUBTREE)) {
            try {
                Rule rule = Rule.parse(text, "depth=1 as indented columns=2");
                rules.add(Map.entry(rule.what(), choiceOf(rule, services)));
            } catch (InputException fault) {
                throw failure(fault);
            }
        }
    }

    static void declare(Arguments arguments) {
        arguments.repeatable(
                "RULE", "Draw subtrees with another layout: 'SELECTOR as LAYOUT NAME=VALUE...'. Repeatable.", SUBTREE);
    }

    private static Subtrees.Choice choiceOf(Rule rule, Services services) {
        Rule.Setting first = rule.settings().get(0);
        if (!first.value().isEmpty()) {
            throw rule.wrong(first, "name a layout before its options, such as indented");
        }
        Layout layout = services.layout(first.name());
        Options options = Options.DEFAULTS;
        for (Rule.Setting setting : rule.settings().subList(1, rule.settings().size())) {
            try {
                options = options.withText(LayoutChoice.option(layout, setting.name()), setting.value());
            } catch (InputException | Failure fault) {
                throw rule.wrong(setting, String.valueOf(fault.getMessage()));
            }
        }
        return new Subtrees.Choice(layout, options);
    }

    Tree<String> applyTo(Tree<String> whole, Terminal terminal) {
        Tree<String> tree = whole;
        for (Map.Entry<String, Subtrees.Choice> rule : rules) {
            BitSet picked;
            try {
                picked = Fields.of(whole).select(rule.getKey(), note -> terminal.note(SUBTREE + ": " + note));
            } catch (InputException fault) {
                throw failure(fault);
            }
            if (!picked.isEmpty() && picked.stream().allMatch(whole::isLeaf)) {
                terminal.note(SUBTREE + ": " + Names.quote(rule.getKey())
                        + " picks only leaves, which have nothing to lay out");
            }
            tree = Subtrees.with(tree, picked::get, rule.getValue());
        }
        return tree;
    }

    private static Failure failure(InputException fault) {
        return new Failure(Failure.BAD_INPUT, SUBTREE + ": " + fault.getMessage(), fault);
    }
}
