package dev.espalier.app;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import java.util.List;
import java.util.Map;
import java.util.Set;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Words a command's help: all flags by section, or the common ones on one screen. */
final class Help {
    private static final int WIDTH = 110;
    private static final int SUMMARY_COLUMN = 30;

    /** A command with no more flags than this shows them all even in brief. */
    private static final int MOST_FLAGS_IN_BRIEF = 12;

    private static final Set<String> COMMON = Set.of(
            "--output",
            "--json",
            "--from",
            "--data",
            "--root",
            "--sort",
            "--max-depth",
            "--layout",
            "--option",
            "--direction",
            "--text",
            "--color-by",
            "--track",
            "--theme",
            "--help");

    private Help() {}

    static String of(
            Command command, List<PositionalParamSpec> operands, Map<Section, List<OptionSpec>> sections, boolean all) {
        StringBuilder help = new StringBuilder("Usage: espalier " + command.name() + " [FLAGS]");
        operands.forEach(operand ->
                help.append(' ').append(operand.required() ? operand.paramLabel() : "[" + operand.paramLabel() + "]"));
        help.append('\n').append(command.summary()).append("\n\n");
        operands.forEach(operand -> entry(help, "      " + operand.paramLabel(), operand.description()[0]));
        boolean few = sections.values().stream().mapToInt(List::size).sum() <= MOST_FLAGS_IN_BRIEF;
        sections.forEach((section, flags) -> {
            help.append(all && !few ? "\n" + section.title + ":\n" : "");
            flags.stream()
                    .filter(flag -> all || few || COMMON.contains(flag.longestName()))
                    .forEach(flag -> entry(help, names(flag), flag.description()[0]));
        });
        help.append("\nExamples:\n");
        command.examples().stream()
                .limit(all || few ? Long.MAX_VALUE : 2)
                .forEach(example -> help.append("  ").append(example).append('\n'));
        return help.toString();
    }

    private static String names(OptionSpec flag) {
        return (flag.shortestName().startsWith("--") ? "      " : "  ")
                + String.join(", ", flag.names())
                + (flag.typeInfo().isBoolean() ? "" : "=" + flag.paramLabel());
    }

    private static void entry(StringBuilder help, String names, String summary) {
        StringBuilder line = new StringBuilder(Strings.padEnd(names + " ", SUMMARY_COLUMN - 1, ' '));
        for (String word : Splitter.on(' ').split(summary)) {
            if (line.length() + 1 + word.length() > WIDTH) {
                help.append(line).append('\n');
                line = new StringBuilder(" ".repeat(SUMMARY_COLUMN + 1));
            }
            line.append(' ').append(word);
        }
        help.append(line).append('\n');
    }
}
