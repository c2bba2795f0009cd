package dev.espalier.app;

import java.io.IOException;
import java.util.List;

/** One of the words after {@code espalier}. */
interface Command {
    String name();

    String summary();

    /** Returns whole command lines, for the help. */
    List<String> examples();

    void declare(Arguments arguments, Services services);

    /** Returns the exit status. */
    int run(Arguments arguments, Services services, Terminal terminal) throws IOException;
}
