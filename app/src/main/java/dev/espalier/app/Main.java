package dev.espalier.app;

import dev.espalier.app.cli.Arguments;
import dev.espalier.app.cli.Failure;
import dev.espalier.app.cli.FlagFiles;
import dev.espalier.app.cli.Help;
import dev.espalier.app.cli.Resources;
import dev.espalier.app.cli.Terminal;
import dev.espalier.app.commands.CheckCommand;
import dev.espalier.app.commands.Command;
import dev.espalier.app.commands.CompareCommand;
import dev.espalier.app.commands.ConvertCommand;
import dev.espalier.app.commands.DrawCommand;
import dev.espalier.app.commands.GenerateCommand;
import dev.espalier.app.commands.InfoCommand;
import dev.espalier.app.commands.LayoutsCommand;
import dev.espalier.app.commands.Output;
import dev.espalier.app.commands.ShellCommand;
import dev.espalier.app.plugins.Services;
import dev.espalier.app.view.ViewCommand;
import dev.espalier.geometry.Progress;
import dev.espalier.model.text.Names;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ServiceConfigurationError;

/** Picks the command, runs it, and turns whatever goes wrong into one line and an exit status. */
public final class Main {
    private static final List<Command> COMMANDS = List.of(
            new DrawCommand(),
            new ViewCommand(),
            new CheckCommand(),
            new CompareCommand(),
            new InfoCommand(),
            new ConvertCommand(),
            new LayoutsCommand(),
            new GenerateCommand(),
            ShellCommand.completion(Main::commands),
            ShellCommand.man(Main::commands));

    private final Terminal terminal;
    private boolean debug;

    Main(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Runs one command and exits with its status. */
    public static void main(String[] args) {
        // System.out would hide a failed write.
        Terminal terminal = new Terminal(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                System.err,
                Boolean.getBoolean("espalier.interactive"));
        System.exit(new Main(terminal).run(args));
    }

    int run(String... args) {
        debug = Arrays.asList(args).contains("--debug");
        try {
            return dispatch(args);
        } catch (IOException
                | RuntimeException
                | OutOfMemoryError
                | StackOverflowError
                | LinkageError
                | ServiceConfigurationError fault) {
            if (fault instanceof IOException write && Output.isClosedPipe(write)) {
                return 0;
            }
            Failure failure = Failure.explain(fault);
            terminal.say(String.valueOf(failure.getMessage()));
            if (debug) {
                fault.printStackTrace(terminal.errors);
            }
            return failure.status;
        }
    }

    private int dispatch(String[] args) throws IOException {
        if (args.length == 0) {
            terminal.errors.print(overview());
            return Failure.BAD_INPUT;
        }
        switch (args[0]) {
            case "--version", "-V" -> terminal.print("espalier ".concat(Resources.text("version.txt")));
            case "--help", "-h" -> terminal.print(overview());
            case "help" -> {
                if (args.length > 1) {
                    return execute(named(args[1]), "--help");
                }
                terminal.print(overview());
            }
            default -> {
                return execute(named(args[0]), Arrays.copyOfRange(args, 1, args.length));
            }
        }
        return 0;
    }

    private int execute(Command command, String... typed) throws IOException {
        List<String> words = FlagFiles.expand(
                List.of(typed),
                (line, word) -> command.arguments(new Services(line, Terminal.silent()), Terminal.silent())
                        .takesValue(word));
        debug = words.contains("--debug");
        Services services = new Services(words, terminal);
        terminal.spellWith(DrawCommand.spelling(services)::spell);
        Arguments arguments = command.arguments(services, terminal);
        arguments.parse(words);
        if (arguments.asksForHelp()) {
            terminal.print(Help.of(arguments, terminal::spell));
            return 0;
        }
        try {
            return terminal.progress.isInteractive()
                    ? Progress.watching(terminal.progress, () -> command.run(arguments, services, terminal))
                    : command.run(arguments, services, terminal);
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError fault) {
            Optional<Failure> blamed = services.blame(fault);
            if (blamed.isPresent()) {
                throw blamed.get();
            }
            throw fault;
        } finally {
            terminal.progress.stop();
        }
    }

    private static List<Command> commands() {
        return COMMANDS;
    }

    private static Command named(String name) {
        for (Command command : COMMANDS) {
            if (command.usage().name().equals(name)) {
                return command;
            }
        }
        String choices = Names.suggest(
                name, COMMANDS.stream().map(command -> command.usage().name()).toList());
        throw new Failure(
                name.startsWith("-") || name.startsWith("@")
                        ? "the command comes first, then flags such as " + Names.quote(name) + "; " + choices
                        : "unknown command " + Names.quote(name) + "; " + choices);
    }

    private static String overview() {
        StringBuilder text =
                new StringBuilder("Espalier draws trees.\n\nUsage: espalier COMMAND [FLAGS]\n\nCommands:\n");
        COMMANDS.forEach(command -> text.append(String.format(
                Locale.ROOT,
                "  %-12s%s\n",
                command.usage().name(),
                command.usage().summary())));
        text.append("\nExamples:\n");
        COMMANDS.forEach(command ->
                text.append("  ").append(command.usage().examples().get(0)).append('\n'));
        return text.append(
                        "\n'espalier COMMAND --help' lists a command's flags; 'espalier --version' gives the version.\n")
                .toString();
    }
}
