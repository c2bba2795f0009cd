package dev.espalier.app.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.espalier.app.cli.Arguments;
import dev.espalier.app.cli.Help;
import dev.espalier.app.cli.ManPage;
import dev.espalier.app.cli.Terminal;
import dev.espalier.app.cli.Usage;
import dev.espalier.app.plugins.Services;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** {@code espalier completion} and {@code espalier man}, which describe all commands with the flags of any plugins. */
public final class ShellCommand implements Command {
    private final Usage usage;
    private final Supplier<List<Command>> commands;
    private final Format format;

    private ShellCommand(Usage usage, Supplier<List<Command>> commands, Format format) {
        this.usage = usage;
        this.commands = commands;
        this.format = format;
    }

    /** Returns the command that writes the completion script. */
    public static Command completion(Supplier<List<Command>> commands) {
        Usage usage = new Usage(
                "completion",
                "Write the completion script for bash and zsh.",
                List.of("source <(espalier completion)"));
        return new ShellCommand(usage, commands, (all, spelling) -> Help.completion(all));
    }

    /** Returns the command that writes the man page. */
    public static Command man(Supplier<List<Command>> commands) {
        return new ShellCommand(
                new Usage("man", "Write the man page.", List.of("espalier man | man -l -")), commands, ManPage::of);
    }

    @Override
    public Usage usage() {
        return usage;
    }

    @Override
    public void declare(Arguments arguments, Services services) {
        Output.declare(arguments);
    }

    @Override
    public int run(Arguments arguments, Services services, Terminal terminal) throws IOException {
        List<Arguments> all = commands.get().stream()
                .map(command -> command.arguments(services, Terminal.silent()))
                .toList();
        new Output(arguments, terminal)
                .write(out -> out.write(format.write(all, terminal::spell).getBytes(UTF_8)));
        return 0;
    }

    private interface Format {
        String write(List<Arguments> commands, UnaryOperator<String> spelling) throws IOException;
    }
}
