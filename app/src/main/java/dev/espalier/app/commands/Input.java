package dev.espalier.app.commands;

import dev.espalier.app.cli.Arguments;
import dev.espalier.app.cli.Failure;
import dev.espalier.app.cli.Flag;
import dev.espalier.app.cli.Section;
import dev.espalier.app.cli.Terminal;
import dev.espalier.app.plugins.Services;
import dev.espalier.model.InputException;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.data.DataTable;
import dev.espalier.model.io.Loaded;
import dev.espalier.model.io.TreeLoader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The tree that a command was given.
 *
 * @param name the file, for messages
 * @param format the id of its reader
 * @param tree with its joined data; after {@link #prepared}, also reshaped and styled
 */
public record Input(String name, String format, Tree<String> tree) {
    private static final Pattern UNUSED_OPTION = Pattern.compile("`[\\w-]++` does not apply");
    private static final Set<String> FOR_TABLES = Set.of("encoding", "max-size", "max-nodes", "sheet");
    public static final List<Option<String>> JOINING = List.of(DataTable.KEY, DataTable.MATCH);

    static void declare(Arguments arguments, Services services) {
        ReshapeFlags.declare(arguments);
        arguments.section(Section.READING);
        arguments.flags(services.loader().options());
        arguments.section(Section.DATA);
        arguments.repeatable(Flag.FILE, "A table whose rows describe the nodes. Repeatable.", "--data");
        arguments.flags(JOINING);
        arguments.operand("FILE", true, "The tree: a file in any known format, a folder, or - for standard input.");
    }

    /** Returns the tree's file and those of its data. */
    public static List<Path> files(Arguments arguments) {
        return Stream.concat(arguments.operand().stream(), arguments.values("--data").stream())
                .map(Arguments::path)
                .toList();
    }

    static Input read(Arguments arguments, Services services, Terminal terminal) {
        ReshapeFlags.check(arguments);
        return load(arguments, services, terminal).prepared(arguments, terminal);
    }

    /** Returns the whole tree with its data. Only the flags of reading and joining, and {@code --root}, affect it. */
    public static Input load(Arguments arguments, Services services, Terminal terminal) {
        String file = arguments.operand().orElseThrow();
        String name = file.equals("-") ? "standard input" : file;
        TreeLoader loader = services.loader();
        Options options = arguments.options(Options.DEFAULTS, loader.options()).with(TreeLoader.UNCUT, true);

        terminal.progress.show("reading");
        Loaded loaded;
        try {
            loaded = file.equals("-")
                    ? loader.load(terminal.in, "", options)
                    : loader.load(Arguments.path(file), options);
        } catch (InputException fault) {
            throw Failure.in(name, fault);
        } catch (IOException fault) {
            throw Failure.of("read", name, fault);
        }
        // A sheet that the tree's file has no use for is meant for a workbook of data.
        Consumer<String> notes = terminal::note;
        Consumer<String> warnings = terminal::warn;
        boolean dataHasSheets = arguments.values("--data").stream().anyMatch(data -> data.matches("(?is).*\\.xls[xm]"));
        loaded.notes().stream()
                .filter(note -> !(dataHasSheets && note.startsWith("`sheet` does not apply")))
                .forEach(note ->
                        (UNUSED_OPTION.matcher(note).lookingAt() ? warnings : notes).accept(name + ": " + note));
        return new Input(name, loaded.format(), withData(loaded.tree(), loader, arguments, terminal));
    }

    /**
     * Weighs, reshapes and styles the tree. Totals are read before anything is cut from them. Folding comes last, because a folded node shows the sums and colours of all that
     * it hides.
     */
    public Input prepared(Arguments arguments, Terminal terminal) {
        Tree<String> weighed = WeightFlags.apply(tree, arguments, terminal);
        Tree<String> styled =
                LookFlags.apply(ReshapeFlags.applyAllButFolds(weighed, arguments, terminal), arguments, terminal);
        Tree<String> marked = AssistantFlags.apply(styled, arguments, terminal);
        return new Input(name, format, ReshapeFlags.applyFolds(marked, arguments, terminal));
    }

    private static Tree<String> withData(Tree<String> bare, TreeLoader loader, Arguments arguments, Terminal terminal) {
        List<String> files = arguments.values("--data");
        Options joining = arguments.options(Options.DEFAULTS, JOINING);
        if (files.isEmpty()) {
            joining.given().forEach(option -> terminal.warn("--" + option.name() + " does not apply without --data"));
        }
        Options reading = arguments.options(
                Options.DEFAULTS,
                loader.options().stream()
                        .filter(option -> FOR_TABLES.contains(option.name()))
                        .toList());
        boolean hasImages = arguments.value(LookFlags.IMAGE).isPresent();
        Tree<String> tree =
                hasImages ? DataFolders.begin(bare, arguments.operand().orElseThrow()) : bare;
        for (String file : files) {
            Consumer<String> notes = note -> terminal.note(file + ": " + note);
            try {
                DataTable table = loader.loadTable(Arguments.path(file), reading, notes);
                boolean keyIsForAnotherTable = files.size() > 1
                        && joining.isSet(DataTable.KEY)
                        && table.headers().stream().noneMatch(joining.get(DataTable.KEY)::equalsIgnoreCase);
                if (keyIsForAnotherTable) {
                    notes.accept("no column is called as --key says, so the one that matches most is the key");
                }
                Tree<String> joined = table.joinTo(
                        tree,
                        keyIsForAnotherTable ? arguments.options(Options.DEFAULTS, List.of(DataTable.MATCH)) : joining,
                        notes);
                tree = hasImages ? DataFolders.record(tree, joined, file) : joined;
            } catch (InputException fault) {
                throw Failure.in(file, fault);
            } catch (IOException fault) {
                throw Failure.of("read", file, fault);
            }
        }
        return tree;
    }
}
