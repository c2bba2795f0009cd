package dev.espalier.app.commands;

import dev.espalier.app.cli.Arguments;
import dev.espalier.app.cli.FlagSpelling;
import dev.espalier.app.cli.Section;
import dev.espalier.app.cli.Terminal;
import dev.espalier.app.cli.Usage;
import dev.espalier.app.plugins.Services;
import dev.espalier.geometry.Box;
import dev.espalier.model.Drawing;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.io.Renderer;
import dev.espalier.picture.look.Style;
import java.io.IOException;
import java.util.List;

/** {@code espalier draw}. */
public final class DrawCommand implements Command {
    /** A narrow picture longer than this many em, about four screens, gets a note. So does any of twice the length. */
    private static final double LONG_PICTURE = 350;

    @Override
    public Usage usage() {
        return new Usage(
                "draw",
                "Lay a tree out and write the picture.",
                List.of(
                        "espalier draw languages.json -o languages.svg",
                        "espalier draw staff.csv --text '**{name}**\\n{title}' --color-by department -o staff.pdf",
                        "espalier draw primates.nwk -l layered --direction right --edges elbow -o primates.svg",
                        "espalier generate binary --nodes 30 | espalier draw - -O method=inorder --points --to json"));
    }

    @Override
    public void declare(Arguments arguments, Services services) {
        Output.declare(arguments);
        arguments.value("FORMAT", "The format; by default as the output's name says, or svg.", "--to");
        arguments.offer(services.renderers().stream().map(Renderer::id).toList(), true);
        LayoutChoice.declare(arguments, services);
        arguments.section(Section.STYLE);
        services.renderers().forEach(renderer -> arguments.flags(renderer.options()));
        Input.declare(arguments, services);
    }

    @Override
    public int run(Arguments arguments, Services services, Terminal terminal) throws IOException {
        DrawJob job = DrawJob.of(arguments, services, terminal);
        Drawing<String> drawing = job.draw(Input.read(arguments, services, terminal), terminal);
        Renderer renderer = job.renderer();
        Options options = job.options();
        job.output().write(out -> renderer.render(drawing, options, out, terminal::note));
        if (renderer.options().contains(Style.PAGE) && !options.isSet(Style.PAGE) && !options.get(Style.PAGES)) {
            noteIfLong(drawing, options, terminal);
        }
        return 0;
    }

    /** Returns what spells a library's messages in the flags of this command, which has those of all the others. */
    public static FlagSpelling spelling(Services services) {
        return new FlagSpelling(
                () -> new DrawCommand().arguments(services, Terminal.silent()).declared(), services::layouts);
    }

    private static void noteIfLong(Drawing<?> drawing, Options options, Terminal terminal) {
        Box bounds = drawing.bounds();
        double length = Math.max(bounds.width(), bounds.height());
        boolean narrow = length > 3 * Math.min(bounds.width(), bounds.height());
        if (length > (narrow ? 1 : 2) * LONG_PICTURE * options.get(Style.FONT_SIZE)
                && !drawing.options().get(Layout.POINTS)) {
            terminal.note("the tree is " + Math.round(bounds.width()) + " by " + Math.round(bounds.height())
                    + " pixels; --page a4 or --page slide fits it to one page, and --pages to several of a PDF");
        }
    }
}
