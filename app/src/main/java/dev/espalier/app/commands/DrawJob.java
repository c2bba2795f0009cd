package dev.espalier.app.commands;

import com.google.common.collect.ImmutableList;
import dev.espalier.app.cli.Arguments;
import dev.espalier.app.cli.Failure;
import dev.espalier.app.cli.Terminal;
import dev.espalier.app.plugins.Services;
import dev.espalier.model.Drawing;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.io.Renderer;
import dev.espalier.model.text.Names;
import dev.espalier.picture.LayoutCache;
import dev.espalier.picture.Typesetter;
import dev.espalier.picture.look.Style;
import java.util.List;

/**
 * The flags of {@code draw}, checked and resolved before any tree is read.
 *
 * @param output where the picture goes
 * @param renderer of its format
 * @param options of the renderer
 * @param choice of the layout
 */
public record DrawJob(Output output, Renderer renderer, Options options, LayoutChoice choice) {
    /** The options that a typesetter reads, or keeps with the drawing for its renderer. */
    private static final List<Option<?>> STYLE = ImmutableList.<Option<?>>builder()
            .addAll(Style.TYPESETTING)
            .addAll(Style.PAINTING)
            .add(Style.PAGES)
            .build();

    /** Refuses bad flags at once, before a large file is read. */
    public static DrawJob of(Arguments arguments, Services services, Terminal terminal) {
        Output output = new Output(arguments, terminal);
        output.refuseToReplaceInputs(arguments);
        Renderer renderer = arguments
                .value("--to")
                .map(services::renderer)
                .orElseGet(() -> byExtension(output.extension(), services));
        Options options = arguments.options(Options.DEFAULTS, renderer.options());
        warnOfOtherFormatsFlags(arguments, services, renderer, terminal);
        return new DrawJob(output, renderer, options, new LayoutChoice(arguments, services));
    }

    /** Lays the tree out. */
    public Drawing<String> draw(Input input, Terminal terminal) {
        return choice.draw(input, style(), Typesetter::new, terminal);
    }

    /** Lays the tree out, unless a cache has a drawing that differs only in its paint. */
    public Drawing<String> draw(Input input, LayoutCache cache, Terminal terminal) {
        return choice.draw(input, style(), style -> new Typesetter(style, cache), terminal);
    }

    /** Returns the renderer's values for the {@link Style} options, without those that only it knows, such as a scale. */
    public Options style() {
        Options picked = Options.DEFAULTS;
        for (Option<?> option : options.given()) {
            picked = STYLE.contains(option) ? copy(option, picked) : picked;
        }
        return picked;
    }

    private <T> Options copy(Option<T> option, Options target) {
        return target.with(option, options.get(option));
    }

    /** Returns the renderer for a file name's ending; SVG if there is no ending. */
    public static Renderer byExtension(String extension, Services services) {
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
            given = arguments.options(given, renderer.options());
        }
        if (given.get(Style.PAGES) && !chosen.options().contains(Style.PAGES)) {
            throw new Failure("--pages needs a PDF, and " + chosen.id()
                    + " has one page; give -o FILE.pdf, or leave --pages out");
        }
        if (given.isSet(Style.MIN_FONT) && !given.isSet(Style.PAGE) && !given.get(Style.PAGES)) {
            terminal.warn("--min-font applies only with --page");
        }
        if (arguments.value(LookFlags.IMAGE).isPresent() && !chosen.options().contains(Style.THEME)) {
            // It paints no picture, which would say this itself.
            terminal.note(chosen.id() + " output has no images, only the room for them; svg, html, png and pdf have");
        }
        for (Option<?> option : given.given()) {
            if (!chosen.options().contains(option) && !Style.TYPESETTING.contains(option)) {
                terminal.warn("--" + option.name() + " does not apply to " + chosen.id() + " output");
            }
        }
    }
}
