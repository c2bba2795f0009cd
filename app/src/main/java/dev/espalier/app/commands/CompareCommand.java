package dev.espalier.app.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import com.google.common.html.HtmlEscapers;
import dev.espalier.app.cli.Arguments;
import dev.espalier.app.cli.Failure;
import dev.espalier.app.cli.Resources;
import dev.espalier.app.cli.Section;
import dev.espalier.app.cli.Terminal;
import dev.espalier.app.cli.Usage;
import dev.espalier.app.plugins.Services;
import dev.espalier.model.Drawing;
import dev.espalier.model.InputException;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.picture.Typesetter;
import dev.espalier.picture.look.Style;
import dev.espalier.verify.Verdict;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;

/** {@code espalier compare}. */
public final class CompareCommand implements Command {
    @Override
    public Usage usage() {
        return new Usage(
                "compare",
                "Put every installed layout on one page, with its metrics and guarantees.",
                List.of(
                        "espalier compare languages.json -o layouts.html",
                        "espalier compare primates.nwk --points -o layouts.html"));
    }

    @Override
    public void declare(Arguments arguments, Services services) {
        Output.declare(arguments);
        arguments.section(Section.LAYOUT);
        arguments.flags(LayoutChoice.COMMON);
        LookFlags.declare(arguments);
        arguments.section(Section.STYLE);
        arguments.flags(Style.TYPESETTING);
        arguments.flags(Style.PAINTING);
        Input.declare(arguments, services);
    }

    @Override
    public int run(Arguments arguments, Services services, Terminal terminal) throws IOException {
        Output output = new Output(arguments, terminal);
        output.refuseToReplaceInputs(arguments);
        if (!List.of("", "html", "htm").contains(output.extension())) {
            throw new Failure("compare writes a web page; give -o a name that ends in .html");
        }
        Options options = arguments.options(Options.DEFAULTS, LayoutChoice.COMMON);
        Options style = arguments.options(arguments.options(Options.DEFAULTS, Style.TYPESETTING), Style.PAINTING);
        Input input = Input.read(arguments, services, terminal);
        String title = escape(String.valueOf(Arguments.path(input.name()).getFileName()));
        output.write(out -> {
            out.write(Resources.text("compare.html").replace("TITLE", title).getBytes(UTF_8));
            for (Layout layout : services.layouts()) {
                terminal.progress.show("drawing ".concat(layout.id()));
                String body;
                try {
                    body = card(
                            services.draw(layout, input.tree(), options, new Typesetter(style)), services, terminal);
                } catch (CancellationException stopped) {
                    throw stopped;
                } catch (RuntimeException | LinkageError | StackOverflowError fault) {
                    String reason = fault instanceof InputException || fault instanceof Failure
                            ? String.valueOf(fault.getMessage())
                            : fault.toString();
                    terminal.warn(layout.id() + " is left out: " + reason);
                    body = "<p class=\"failed\">Not drawn: " + escape(terminal.spell(reason)) + "</p>";
                }
                out.write(("<section><h2>" + escape(layout.id()) + "</h2><p>" + escape(layout.summary()) + "</p>\n"
                                + body + "</section>\n")
                        .getBytes(UTF_8));
            }
            out.write("</main></body></html>\n".getBytes(UTF_8));
        });
        return 0;
    }

    private static String card(Drawing<?> drawing, Services services, Terminal terminal) {
        List<String> notes = new ArrayList<>();
        String svg = services.renderer("svg").renderToString(drawing, note -> notes.add(terminal.spell(note)));
        StringBuilder card = new StringBuilder("<label><input type=\"checkbox\"> full size</label><figure>");
        card.append(svg, svg.indexOf("<svg"), svg.length()).append("</figure><ul>");
        for (Verdict verdict : services.check(drawing)) {
            card.append(
                    verdict.holds() ? "<li title=\"" + escape(verdict.finding()) + "\">✓ " : "<li class=\"failed\">✗ ");
            card.append(verdict.id())
                    .append(verdict.holds() ? "" : ": " + escape(verdict.finding()))
                    .append("</li>");
        }
        card.append("</ul><dl>");
        MetricsReport.of(drawing)
                .forEach((name, figure) -> card.append("<dt>" + name + "</dt><dd>" + figure + "</dd>"));
        card.append("</dl>");
        notes.forEach(note -> card.append("<p>").append(escape(note)).append("</p>"));
        return card.toString();
    }

    private static String escape(String text) {
        return HtmlEscapers.htmlEscaper().escape(CharMatcher.javaIsoControl().replaceFrom(text, ' '));
    }
}
