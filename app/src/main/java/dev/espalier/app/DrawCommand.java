package dev.espalier.app;

import dev.espalier.geometry.Box;
import dev.espalier.model.Drawing;
import dev.espalier.model.Layout;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.io.Renderer;
import dev.espalier.model.text.Names;
import dev.espalier.picture.look.Style;
import java.io.IOException;
import java.util.List;

/** {@code espalier draw}. */
final class DrawCommand implements Command {
    /** In em: about four screens. A picture that is not narrow counts as long at twice this. */
    private static final double LONG_PICTURE = 350;

    @Override
    public String name() {
        return "draw";
    }

    @Override
    public String summary() {
        return "Lay a tree out and write the picture.";
    }

    @Override
    public List<String> examples() {
        return List.of(
                "espalier draw languages.json -o languages.svg",
                "espalier draw staff.csv --text '**{name}**\\n{title}' --color-by department -o staff.pdf",
                "espalier draw primates.nwk -l layered --direction right --edges elbow -o primates.svg",
                "espalier generate binary --nodes 30 | espalier draw - -O method=inorder --points --to json");
    }

    @Override
    public void declare(Arguments arguments, Services services) {
        Output.declare(arguments);
        String formats = String.join(
                ", ", services.renderers().stream().map(Renderer::id).toList());
        arguments.value("FORMAT", "One of " + formats + "; by default as the output's name says, or svg.", "--to");
        LayoutChoice.declare(arguments);
        arguments.section(Section.STYLE);
        services.renderers().forEach(renderer -> arguments.flags(renderer.options()));
        Input.declare(arguments, services);
    }

    @Override
    public int run(Arguments arguments, Services services, Terminal terminal) throws IOException {
        Output output = new Output(arguments, terminal);
        output.refuseToReplaceInputs(arguments);
        Renderer renderer =
                arguments.value("--to").map(services::renderer).orElseGet(() -> byExtension(output, services));
        Options options = arguments.given(Options.DEFAULTS, renderer.options());
        warnOfOtherFormatsFlags(arguments, services, renderer, terminal);
        LayoutChoice choice = new LayoutChoice(arguments, services);
        Drawing<String> drawing = choice.draw(Input.read(arguments, services, terminal), options, terminal);
        output.write(out -> renderer.render(drawing, options, out, terminal::note));
        if (renderer.options().contains(Style.PAGE) && !options.isSet(Style.PAGE) && !options.get(Style.PAGES)) {
            noteIfLong(drawing, options, terminal);
        }
        return 0;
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

    private static Renderer byExtension(Output output, Services services) {
        String extension = output.extension();
        for (Renderer renderer : services.renderers()) {
            if (renderer.extensions().contains(extension)) {
                return renderer;
            }
        }
        if (extension.isEmpty()) {
            return services.renderer("svg");
        }
        throw new Failure(
                "no output format ends in " + Names.quote("." + extension) + "; change the ending or give --to: "
                        + Names.suggest(
                                extension,
                                services.renderers().stream().map(Renderer::id).toList()));
    }

    private static void warnOfOtherFormatsFlags(
            Arguments arguments, Services services, Renderer chosen, Terminal terminal) {
        Options given = Options.DEFAULTS;
        for (Renderer renderer : services.renderers()) {
            given = arguments.given(given, renderer.options());
        }
        if (given.get(Style.PAGES) && !chosen.options().contains(Style.PAGES)) {
            throw new Failure("--pages needs a PDF, and " + chosen.id()
                    + " has one page; give -o FILE.pdf, or leave --pages out");
        }
        if (given.isSet(Style.MIN_FONT) && !given.isSet(Style.PAGE) && !given.get(Style.PAGES)) {
            terminal.warn("--min-font applies only with --page");
        }
        for (Option<?> option : given.given()) {
            if (!chosen.options().contains(option) && !Style.TYPESETTING.contains(option)) {
                terminal.warn("--" + option.name() + " does not apply to " + chosen.id() + " output");
            }
        }
    }
}
