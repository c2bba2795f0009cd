package dev.espalier.app.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.espalier.app.cli.Arguments;
import dev.espalier.app.cli.Terminal;
import dev.espalier.app.plugins.Services;
import dev.espalier.model.Tree;
import dev.espalier.model.io.TreeWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;

/** The notation in which a command writes a tree, and where to. */
record TreeOutput(TreeWriter writer, Output output) {
    static void declare(Arguments arguments, Services services) {
        Output.declare(arguments);
        arguments.value("FORMAT", "The notation; by default as the output's name says, or newick.", "--to");
        arguments.offer(services.writers().stream().map(TreeWriter::id).toList(), true);
    }

    static TreeOutput chosen(Arguments arguments, Services services, Terminal terminal) {
        Output output = new Output(arguments, terminal);
        String id = arguments
                .value("--to")
                .or(() -> services.writers().stream()
                        .filter(writer -> writer.extensions().contains(output.extension()))
                        .map(TreeWriter::id)
                        .findFirst())
                .orElse("newick");
        return new TreeOutput(services.writer(id), output);
    }

    void write(Tree<?> tree, Terminal terminal) throws IOException {
        output.write(out -> {
            Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
            writer.write(tree, text, terminal::note);
            text.flush();
        });
    }
}
