package dev.espalier.app.cli;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Writes a command's help: all flags by section, or the common ones on one screen. */
final class Help {
    private static final int WIDTH = 110;
    private static final int SUMMARY_COLUMN = 30;

    /** A command with no more flags than this shows them all even in brief. */
    private static final int MOST_FLAGS_IN_BRIEF = 12;

    private static final Set<String> COMMON = Set.of(
            "--output",
            "--port",
            "--no-open",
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
            Usage usage,
            Arguments.@Nullable Operand operand,
            List<Flag> flags,
            boolean all,
            UnaryOperator<String> spelling) {
        StringBuilder help = new StringBuilder("Usage: espalier " + usage.name() + " [FLAGS]");
        help.append(operand == null ? "" : operand.required() ? " " + operand.label() : " [" + operand.label() + "]");
        help.append('\n').append(usage.summary()).append("\n\n");
        if (operand != null) {
            entry(help, "      " + operand.label(), operand.summary());
        }
        boolean few = flags.size() <= MOST_FLAGS_IN_BRIEF;
        for (Section section : Section.values()) {
            List<Flag> own =
                    flags.stream().filter(flag -> flag.section() == section).toList();
            help.append(all && !few && !own.isEmpty() ? "\n" + section.title + ":\n" : "");
            own.stream()
                    .filter(flag -> all || few || COMMON.contains(flag.name()))
                    .forEach(flag -> entry(help, names(flag), spelling.apply(summary(flag))));
        }
        help.append("\nExamples:\n");
        usage.examples().stream()
                .limit(all || few ? Long.MAX_VALUE : 2)
                .forEach(example -> help.append("  ").append(example).append('\n'));
        return help.toString();
    }

    private static String summary(Flag flag) {
        List<String> offers = flag.values().offers();
        return flag.isSwitch() || offers.isEmpty()
                ? flag.summary()
                : flag.summary() + (flag.values().closed() ? " One of " : " Such as ") + String.join(", ", offers)
                        + ".";
    }

    private static String names(Flag flag) {
        return (flag.names().get(0).startsWith("--") ? "      " : "  ")
                + String.join(", ", flag.names())
                + (flag.isSwitch() ? "" : "=" + flag.label());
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
