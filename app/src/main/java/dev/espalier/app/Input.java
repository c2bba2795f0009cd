package dev.espalier.app;

import dev.espalier.model.InputException;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.io.Loaded;
import dev.espalier.model.io.TreeLoader;
import java.io.IOException;
import java.util.List;

/**
 * The tree that a command was given.
 *
 * @param name the file, for messages
 * @param format the id of its reader
 * @param tree as cut down by the flags
 */
record Input(String name, String format, Tree<String> tree) {
    private static final Option<Integer> MAX_DEPTH =
            Option.integer("max-depth", 0, 0, Integer.MAX_VALUE, "Fold what lies deeper than this.");

    static void declare(Arguments arguments, Services services) {
        arguments.flags(services.loader().options());
        arguments.flags(List.of(MAX_DEPTH));
        arguments.operand("FILE", true, "The tree: a file in any known format, a folder, or - for standard input.");
    }

    static Input read(Arguments arguments, Services services, Terminal terminal) {
        String file = arguments.operand().orElseThrow();
        String name = file.equals("-") ? "standard input" : file;
        TreeLoader loader = services.loader();
        Options options = arguments.given(Options.DEFAULTS, loader.options());
        Options folding = arguments.given(Options.DEFAULTS, List.of(MAX_DEPTH));
        terminal.progress.show("reading");
        Loaded loaded;
        try {
            loaded = file.equals("-") ? loader.load(terminal.in, "", options) : loader.load(Output.path(file), options);
        } catch (InputException fault) {
            throw Failure.in(name, fault);
        } catch (IOException fault) {
            throw Failure.of("read", name, fault);
        }
        loaded.notes().forEach(note -> terminal.note(name + ": " + note));
        Tree<String> tree =
                folding.isSet(MAX_DEPTH) ? loaded.tree().foldedBelow(folding.get(MAX_DEPTH)) : loaded.tree();
        return new Input(name, loaded.format(), tree);
    }
}
