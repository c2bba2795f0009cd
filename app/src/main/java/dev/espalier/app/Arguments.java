package dev.espalier.app;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import dev.espalier.model.InputException;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.text.Names;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** What a command takes and, once parsed, what it was given. Flags are made from {@link Option}s, with no code for each. */
final class Arguments {
    private final CommandSpec spec = CommandSpec.create();
    private final Map<Option<?>, OptionSpec> flags = new LinkedHashMap<>();
    private final Map<Section, List<OptionSpec>> sections = new EnumMap<>(Section.class);
    private final Command command;
    private Section section = Section.OUTPUT;

    Arguments(Command command) {
        spec.name("espalier " + command.name());
        this.command = command;
        spec.parser().expandAtFiles(false).overwrittenOptionsAllowed(true);
        spec.interpolateVariables(false);
    }

    /** Puts the flags that follow in a section of the help. */
    void section(Section next) {
        section = next;
    }

    private void add(OptionSpec flag) {
        spec.addOption(flag);
        sections.computeIfAbsent(section, key -> new ArrayList<>()).add(flag);
    }

    void operand(String label, boolean required, String summary) {
        spec.addPositional(PositionalParamSpec.builder()
                .paramLabel(label)
                .index("0")
                .arity(required ? "1" : "0..1")
                .required(required)
                .type(String.class)
                .description(summary.replace("%", "%%"))
                .build());
    }

    void value(String label, String summary, String... names) {
        add(OptionSpec.builder(names)
                .paramLabel(label)
                .type(String.class)
                .description(summary.replace("%", "%%"))
                .build());
    }

    void repeatable(String label, String summary, String... names) {
        add(OptionSpec.builder(names)
                .paramLabel(label)
                .type(String[].class)
                .description(summary.replace("%", "%%"))
                .build());
    }

    void toggle(String summary, String... names) {
        add(OptionSpec.builder(names)
                .type(boolean.class)
                .description(summary.replace("%", "%%"))
                .build());
    }

    /** Adds a flag for each option. Options of one name, as two plugins may have, share a flag. */
    void flags(Collection<? extends Option<?>> options) {
        for (Option<?> option : options) {
            String name = "--".concat(option.name());
            if (spec.findOption(name) == null) {
                if (option.defaultValue() instanceof Boolean) {
                    toggle(option.summary(), name);
                } else {
                    String choices =
                            option.choices().isEmpty() ? "" : " One of " + String.join(", ", option.choices()) + ".";
                    String label = option.defaultValue() instanceof Number
                            ? "N"
                            : option.name().toUpperCase(Locale.ROOT);
                    value(label, option.summary().concat(choices), name);
                }
            }
            flags.put(option, spec.findOption(name));
        }
    }

    /** Parses the words after the command's name. Returns the help if that is what they ask for. */
    Optional<String> parse(String[] words) {
        section(Section.OTHER);
        add(OptionSpec.builder("-h")
                .help(true)
                .description("Show the common flags.")
                .build());
        add(OptionSpec.builder("--help")
                .help(true)
                .description("Show all flags.")
                .build());
        try {
            CommandLine.ParseResult parsed = new CommandLine(spec).parseArgs(words);
            boolean all = parsed.hasMatchedOption("--help");
            return all || parsed.hasMatchedOption("-h")
                    ? Optional.of(Help.of(command, spec.positionalParameters(), sections, all))
                    : Optional.empty();
        } catch (CommandLine.ParameterException fault) {
            String guess = "";
            if (fault instanceof CommandLine.UnmatchedArgumentException unmatched && unmatched.isUnknownOption()) {
                String typed = Splitter.on('=')
                        .splitToList(unmatched.getUnmatched().get(0))
                        .get(0);
                guess = Names.closest(typed, flagNames())
                        .map(name -> "did you mean '" + name + "'? Or ")
                        .orElse("");
            }
            throw new Failure(fault.getMessage() + "; " + guess + "see '" + spec.name() + " --help'");
        }
    }

    List<String> flagNames() {
        return spec.options().stream().map(OptionSpec::longestName).toList();
    }

    Optional<String> operand() {
        return last(spec.positionalParameters().get(0));
    }

    Optional<String> value(String name) {
        return last(spec.findOption(name));
    }

    /** Returns every value of a flag: none if it was not given, or is not one of this command's. */
    List<String> values(String name) {
        OptionSpec flag = spec.findOption(name);
        Object given = flag == null ? null : flag.getValue();
        return given instanceof String[] many ? List.of(many) : given == null ? List.of() : List.of(given.toString());
    }

    boolean isOn(String name) {
        return Boolean.TRUE.equals(spec.findOption(name).getValue());
    }

    /** Returns {@code base} with the values that were given for any of some options. */
    Options given(Options base, Collection<? extends Option<?>> wanted) {
        Options options = base;
        for (Option<?> option : wanted) {
            OptionSpec flag = requireNonNull(flags.get(option));
            Object value = flag.getValue();
            try {
                options = value == null ? options : options.withText(option, value.toString());
            } catch (InputException outOfRange) {
                throw new Failure("--" + outOfRange.getMessage());
            }
        }
        return options;
    }

    private static Optional<String> last(ArgSpec argument) {
        return Optional.ofNullable(argument.getValue());
    }
}
