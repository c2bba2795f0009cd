package dev.espalier.app;

import dev.espalier.model.text.Names;
import java.io.IOException;
import java.util.List;

/** {@code espalier convert}. */
final class ConvertCommand implements Command {
    @Override
    public String name() {
        return "convert";
    }

    @Override
    public String summary() {
        return "Write the tree itself in another notation, reshaped and with its fields.";
    }

    @Override
    public List<String> examples() {
        return List.of(
                "espalier convert virus.tre --reroot midpoint --sort leaves -o rooted.nwk",
                "espalier convert staff.csv --root Finance --to text");
    }

    @Override
    public void declare(Arguments arguments, Services services) {
        Notation.declare(arguments, services);
        Input.declare(arguments, services);
    }

    @Override
    public int run(Arguments arguments, Services services, Terminal terminal) throws IOException {
        Notation notation = Notation.chosen(arguments, services, terminal);
        String extension = notation.output().extension();
        if (arguments.value("--to").isEmpty()
                && !extension.isEmpty()
                && !notation.writer().extensions().contains(extension)) {
            throw new Failure("no notation ends in " + Names.quote("." + extension)
                    + "; change the ending, give --to, or for a picture use draw");
        }
        notation.output().refuseToReplaceInputs(arguments);
        notation.write(Input.read(arguments, services, terminal).tree(), terminal);
        return 0;
    }
}
