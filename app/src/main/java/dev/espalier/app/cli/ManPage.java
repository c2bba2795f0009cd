package dev.espalier.app.cli;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Writes the man page in roff: the commands and flags as they are declared, within a template for the rest. */
public final class ManPage {
    private ManPage() {}

    /** The first command has all its flags described. Each later one only names those that it shares with the first. */
    public static String of(List<Arguments> commands, UnaryOperator<String> spelling) throws IOException {
        Arguments first = commands.get(0);
        StringBuilder page = new StringBuilder();
        for (Arguments command : commands) {
            page.append(".SS " + Help.synopsis(command) + "\n"
                    + line(command.usage().summary()));
            command.declaredOperand()
                    .ifPresent(operand -> page.append(".TP\n.I " + operand.label() + "\n" + line(operand.summary())));
            Map<Boolean, List<Flag>> byShared = command.declared().stream()
                    .sorted(Comparator.comparing(Flag::section))
                    .collect(Collectors.partitioningBy(
                            flag -> !command.equals(first) && first.declared().contains(flag)));
            for (Flag flag : byShared.getOrDefault(false, List.of())) {
                page.append(".TP\n\\fB" + escaped(String.join(", ", flag.names())) + "\\fR")
                        .append(flag.isSwitch() ? "\n" : " \\fI" + escaped(flag.label()) + "\\fR\n")
                        .append(line(spelling.apply(Help.summary(flag))));
            }
            String shared = byShared.getOrDefault(true, List.of()).stream()
                    .map(Flag::name)
                    .collect(Collectors.joining(", "));
            page.append(
                    shared.isEmpty()
                            ? ""
                            : ".PP\n" + line("As for " + first.usage().name() + ": " + shared + "."));
            command.usage().examples().forEach(example -> page.append(".IP $ 2\n" + line(example)));
        }
        return Resources.text("espalier.1").replace("@COMMANDS@\n", page);
    }

    /** The mark in front keeps a leading full stop from being read as a request. */
    private static String line(String text) {
        return "\\&" + escaped(text) + "\n";
    }

    private static String escaped(String text) {
        return text.replace("\\", "\\e")
                .replace("-", "\\-")
                .replace("'", "\\(aq")
                .replace('\n', ' ');
    }
}
