package dev.espalier.app.commands;

import com.google.common.base.Strings;
import dev.espalier.app.cli.Arguments;
import dev.espalier.app.cli.Failure;
import dev.espalier.app.cli.Terminal;
import dev.espalier.app.cli.Usage;
import dev.espalier.app.plugins.Services;
import dev.espalier.model.Attribute;
import dev.espalier.model.Drawing;
import dev.espalier.model.Options;
import dev.espalier.picture.Typesetter;
import dev.espalier.verify.Verdict;
import dev.espalier.verify.Verifier;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** {@code espalier check}. */
public final class CheckCommand implements Command {
    @Override
    public Usage usage() {
        return new Usage(
                "check",
                "Lay a tree out, verify the layout's guarantees and print the metrics.",
                List.of(
                        "espalier check languages.json --points",
                        "espalier generate hubs --nodes 100000 | espalier check - -l layered"));
    }

    @Override
    public void declare(Arguments arguments, Services services) {
        LayoutChoice.declare(arguments, services);
        Input.declare(arguments, services);
    }

    @Override
    public int run(Arguments arguments, Services services, Terminal terminal) throws IOException {
        LayoutChoice choice = new LayoutChoice(arguments, services);
        Drawing<String> drawing =
                choice.draw(Input.read(arguments, services, terminal), Options.DEFAULTS, Typesetter::new, terminal);
        terminal.progress.show("checking");
        List<Verdict> verdicts = services.check(drawing);
        StringBuilder report = new StringBuilder(drawing + "\n\n");
        Stream<Verdict> leftOut = drawing.guarantees().stream()
                .filter(guarantee -> verdicts.stream().noneMatch(verdict -> verdict.guarantee() == guarantee))
                .map(guarantee -> Verifier.check(drawing, guarantee));
        Stream.concat(verdicts.stream(), leftOut)
                .sorted(Comparator.comparing(Verdict::guarantee))
                .forEach(verdict -> report.append(String.format(
                        Locale.ROOT,
                        "%-6s%-19s %s\n",
                        verdict.holds() ? "ok" : verdicts.contains(verdict) ? "FAIL" : "n/a",
                        verdict.id(),
                        terminal.spell(verdict.finding()))));
        drawing.remarks()
                .forEach(remark ->
                        report.append("note  ").append(terminal.spell(remark)).append('\n'));
        if (drawing.tree().has(Attribute.CROSS_LINKS)) {
            report.append(
                    "note  the guarantees and metrics are of the tree's own edges; its cross-links may cross anything\n");
        }
        report.append('\n');
        MetricsReport.of(drawing)
                .forEach((name, figure) -> report.append(Strings.padEnd(name, 26, ' '))
                        .append(figure)
                        .append('\n'));
        terminal.print(report.toString());
        return verdicts.stream().allMatch(Verdict::holds) ? 0 : Failure.BROKEN_GUARANTEE;
    }
}
