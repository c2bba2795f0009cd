package dev.espalier.app.cli;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Has picocli write a command's help, with all flags by section or the common ones on one screen, and the shell's completion. */
public final class Help {
    private static final int WIDTH = 110;
    private static final int LONGEST_NAME = 21;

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

    /** Returns the help that some parsed arguments ask for. */
    public static String of(Arguments arguments, UnaryOperator<String> spelling) {
        CommandSpec spec = new Parser(arguments, flag -> spelling.apply(summary(flag))).spec();
        spec.usageMessage().width(WIDTH).longOptionsMaxWidth(LONGEST_NAME).sortOptions(false);
        CommandLine.Help tables =
                new CommandLine.Help(spec, CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF));
        Usage usage = arguments.usage();
        StringBuilder help = new StringBuilder("Usage: " + synopsis(arguments) + "\n" + usage.summary() + "\n\n");
        help.append(tables.parameterList());
        boolean few = arguments.declared().size() <= MOST_FLAGS_IN_BRIEF;
        boolean all = few || arguments.isOn("--help");
        for (Section section : Section.values()) {
            List<OptionSpec> options = arguments.declared().stream()
                    .filter(flag -> flag.section() == section && (all || COMMON.contains(flag.name())))
                    .map(flag -> spec.findOption(flag.name()))
                    .toList();
            help.append(all && !few && !options.isEmpty() ? "\n" + section.title + ":\n" : "");
            help.append(tables.optionListExcludingGroups(options));
        }
        help.append(all ? "\n@FILE reads more flags from that file.\n" : "").append("\nExamples:\n");
        usage.examples().stream()
                .limit(all ? Long.MAX_VALUE : 2)
                .forEach(example -> help.append("  ").append(example).append('\n'));
        return help.toString().replace("\r", "");
    }

    /** Returns a script that completes some commands in bash and zsh. */
    public static String completion(List<Arguments> commands) {
        CommandSpec root = CommandSpec.create().name("espalier").mixinStandardHelpOptions(true);
        commands.forEach(command -> root.addSubcommand(command.usage().name(), new Parser(command, flag -> "").spec()));
        // In zsh, compgen ends a folder's name with a space. Given no matches, zsh completes files in its own way.
        return AutoComplete.bash(root.name(), new CommandLine(root))
                .replace("compgen -f ", "[ -n \"${ZSH_VERSION:-}\" ] || compgen -f ");
    }

    static String synopsis(Arguments arguments) {
        return "espalier " + arguments.usage().name() + " [FLAGS]"
                + arguments
                        .declaredOperand()
                        .map(operand -> operand.required() ? " " + operand.label() : " [" + operand.label() + "]")
                        .orElse("");
    }

    static String summary(Flag flag) {
        List<String> offers = flag.values().offers();
        return flag.isSwitch() || offers.isEmpty()
                ? flag.summary()
                : flag.summary() + (flag.values().closed() ? " One of " : " Such as ") + String.join(", ", offers)
                        + ".";
    }
}
