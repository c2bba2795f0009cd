package dev.espalier.app.cli;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import dev.espalier.model.text.Names;
import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.Stack;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** Describes one command to picocli, which parses its words and writes its help and its completion. */
final class Parser {
    static {
        // Values stay text until an Option reads them, so picocli need not load java.sql and java.time for converters.
        System.setProperty("picocli.converters.excludes", ".*");
    }

    private final Arguments arguments;
    private final ListMultimap<String, String> values = ArrayListMultimap.create();
    private final CommandSpec spec = CommandSpec.create();

    /** {@code describe} gives a flag's text in the help. */
    Parser(Arguments arguments, Function<Flag, String> describe) {
        this.arguments = arguments;
        // Words may come from a request to the live view, so picocli must read neither files nor variables for them.
        spec.name(arguments.usage().name()).interpolateVariables(false);
        spec.parser().expandAtFiles(false).trimQuotes(false).unmatchedArgumentsAllowed(true);
        for (Flag flag : arguments.declared()) {
            spec.addOption(OptionSpec.builder(flag.names().toArray(new String[0]))
                    .type(flag.isSwitch() ? boolean.class : flag.namesFile() ? File.class : String.class)
                    .paramLabel(flag.label())
                    .description(describe.apply(flag))
                    .completionCandidates(arguments.completions(flag.name()))
                    .preprocessor(new ValueReader(flag))
                    .build());
        }
        arguments
                .declaredOperand()
                .ifPresent(operand -> spec.addPositional(PositionalParamSpec.builder()
                        .index("0")
                        .arity("0..1")
                        .type(operand.label().equals(Flag.FILE) ? File.class : String.class)
                        .paramLabel(operand.label())
                        .hideParamSyntax(true)
                        .description(operand.summary())
                        .completionCandidates(arguments.completions(operand.label()))
                        .build()));
    }

    CommandSpec spec() {
        return spec;
    }

    /** Returns the values by the longest name of their flag, and adds the words that are no flags to {@code operands}. */
    ListMultimap<String, String> parse(List<String> words, List<String> operands) {
        ParseResult result;
        try {
            result = new CommandLine(spec).parseArgs(words.toArray(new String[0]));
        } catch (CommandLine.ParameterException refused) {
            throw refused.getCause() instanceof Failure failure
                    ? failure
                    : arguments.misuse(refused.getMessage() + "; ");
        }
        result.matchedPositionals().forEach(operand -> operands.addAll(operand.originalStringValues()));
        for (String word : result.unmatched()) {
            if (word.length() > 1 && word.startsWith("-")) {
                String typed = Splitter.on('=').splitToList(word).get(0);
                throw arguments.misuse("unknown flag " + Names.quote(typed) + "; "
                        + Names.closest(
                                        typed,
                                        arguments.declared().stream()
                                                .map(Flag::name)
                                                .toList())
                                .map(name -> "did you mean '" + name + "'? Or ")
                                .orElse(""));
            }
            operands.add(word);
        }
        return values;
    }

    /**
     * Takes the value of a flag that picocli has matched. Any word but the exact name of a flag is a value. picocli's own
     * rule would refuse {@code --sort -leaves}, which it reads as {@code -l eaves}, and {@code --separator --}.
     *
     * <p>This must not be a lambda: Java 17 crashes when it archives one for an interface as old as picocli's.
     */
    private final class ValueReader implements CommandLine.IParameterPreprocessor {
        private final Flag flag;

        ValueReader(Flag flag) {
            this.flag = flag;
        }

        @Override
        public boolean preprocess(Stack<String> rest, CommandSpec command, ArgSpec option, Map<String, Object> info) {
            boolean attached = !" ".equals(info.get("separator"));
            if (!attached
                    && !flag.isSwitch()
                    && (rest.isEmpty() || spec.optionsMap().containsKey(rest.peek()))) {
                throw arguments.misuse(flag.name() + " needs its " + flag.label() + "; ");
            }
            String value = flag.isSwitch() && !attached ? "true" : rest.pop();
            if (flag.isSwitch() && !List.of("true", "false", "").contains(Ascii.toLowerCase(value))) {
                throw arguments.misuse(flag.name() + " is a switch, and cannot be " + Names.quote(value) + "; ");
            }
            if (!flag.repeatable()) {
                values.removeAll(flag.name());
            }
            values.put(flag.name(), flag.isSwitch() && value.isEmpty() ? "false" : value);
            return true;
        }
    }
}
