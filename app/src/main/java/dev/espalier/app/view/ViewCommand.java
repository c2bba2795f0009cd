package dev.espalier.app.view;

import dev.espalier.app.cli.Arguments;
import dev.espalier.app.cli.Failure;
import dev.espalier.app.cli.Terminal;
import dev.espalier.app.cli.Usage;
import dev.espalier.app.commands.Command;
import dev.espalier.app.commands.DrawCommand;
import dev.espalier.app.plugins.Services;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import java.io.IOException;
import java.net.BindException;
import java.util.List;

/** {@code espalier view}. */
public final class ViewCommand implements Command {
    private static final Option<Integer> PORT =
            Option.integer("port", 0, 0, 65_535, "The port to listen on; by default any free one.");

    @Override
    public Usage usage() {
        return new Usage(
                "view",
                "Find the figure in your browser, and take the command that draws it.",
                List.of(
                        "espalier view primates.nwk --data primates.csv",
                        "espalier view staff.csv --page slide --port 8123 --no-open"));
    }

    @Override
    public void declare(Arguments arguments, Services services) {
        arguments.flags(List.of(PORT));
        arguments.toggle("Only print the address, and open no browser.", "--no-open");
        new DrawCommand().declare(arguments, services);
    }

    @Override
    public int run(Arguments arguments, Services services, Terminal terminal) throws IOException {
        try (LocalServer server = listen(
                        arguments.options(Options.DEFAULTS, List.of(PORT)).get(PORT));
                SupersedingExecutor executor = new SupersedingExecutor()) {
            terminal.progress.show("drawing");
            server.serve(new LiveView(arguments, services, terminal, executor));
            // Ctrl-C is the way to end this command, and no failure.
            Thread quit = new Thread(() -> Runtime.getRuntime().halt(0));
            Runtime.getRuntime().addShutdownHook(quit);
            try {
                terminal.print(server.address() + "\n");
                terminal.say("showing " + arguments.operand().orElseThrow() + " until Ctrl-C");
                if (!arguments.isOn("--no-open")) {
                    Browser.open(
                            server.address(),
                            () -> terminal.note("no browser opened; open the address yourself, or set BROWSER"));
                }
                Thread.sleep(Long.MAX_VALUE);
            } catch (InterruptedException ended) {
                Thread.currentThread().interrupt();
            } finally {
                Runtime.getRuntime().removeShutdownHook(quit);
            }
        }
        return 0;
    }

    private static LocalServer listen(int port) throws IOException {
        try {
            return new LocalServer(port);
        } catch (BindException taken) {
            throw new Failure(
                    Failure.BAD_INPUT,
                    "cannot listen on port " + port + ", which is taken or not yours to use (" + taken.getMessage()
                            + "); give another --port, or leave it out for any free one",
                    taken);
        }
    }
}
