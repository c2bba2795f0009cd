package dev.espalier.app.commands;

import dev.espalier.app.cli.Arguments;
import dev.espalier.app.cli.Failure;
import dev.espalier.app.cli.Terminal;
import dev.espalier.app.cli.Usage;
import dev.espalier.app.plugins.Services;
import dev.espalier.model.text.Names;
import java.io.IOException;
import java.util.List;

/** {@code espalier convert}. */
public final class ConvertCommand implements Command {
    @Override
    public Usage usage() {
        return new Usage(
                "convert",
                "Write the tree itself in another notation, reshaped and with its fields.",
                List.of(
                        "espalier convert virus.tre --reroot midpoint --sort leaves -o rooted.nwk",
                        "espalier convert staff.csv --root Finance --to text"));
    }

    @Override
    public void declare(Arguments arguments, Services services) {
        TreeOutput.declare(arguments, services);
        Input.declare(arguments, services);
    }

    @Override
    public int run(Arguments arguments, Services services, Terminal terminal) throws IOException {
        TreeOutput target = TreeOutput.chosen(arguments, services, terminal);
        String extension = target.output().extension();
        if (arguments.value("--to").isEmpty()
                && !extension.isEmpty()
                && !target.writer().extensions().contains(extension)) {
            throw new Failure("no notation ends in " + Names.quote("." + extension)
                    + "; change the ending, give --to, or for a picture use draw");
        }
        target.output().refuseToReplaceInputs(arguments);
        target.write(Input.read(arguments, services, terminal).tree(), terminal);
        return 0;
    }
}
