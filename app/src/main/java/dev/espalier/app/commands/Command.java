package dev.espalier.app.commands;

import dev.espalier.app.cli.Arguments;
import dev.espalier.app.cli.Terminal;
import dev.espalier.app.cli.Usage;
import dev.espalier.app.plugins.Services;
import java.io.IOException;

/** A subcommand, such as {@code draw}. */
public interface Command {
    /** Returns its name, summary and examples. */
    Usage usage();

    /** Declares its flags and its operand. */
    void declare(Arguments arguments, Services services);

    /** Returns all that it takes, with the flags that every command has, ready to parse one command line. */
    default Arguments arguments(Services services, Terminal terminal) {
        Arguments arguments = new Arguments(usage(), services::ownerOf);
        declare(arguments, services);
        arguments.finishDeclaring(terminal);
        return arguments;
    }

    /** Returns the exit status. */
    int run(Arguments arguments, Services services, Terminal terminal) throws IOException;
}
