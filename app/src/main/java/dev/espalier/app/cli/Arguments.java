package dev.espalier.app.cli;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ListMultimap;
import dev.espalier.model.InputException;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.text.Names;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The flags and the operand that a command declares and, once parsed, the values that it was given. */
public final class Arguments {
    private final Usage usage;
    private final Function<Option<?>, Optional<PluginOwner>> ownerOf;
    private final List<Flag> declared = new ArrayList<>();
    private final Map<String, Flag> byName = new HashMap<>();
    private final Map<Option<?>, String> flagOfOption = new HashMap<>();
    /** The options of plugins, which get their flags after ours. */
    private final Map<Option<?>, Section> pluginOptions = new LinkedHashMap<>();
    /** By the longest name of their flag. */
    private ListMultimap<String, String> given = ImmutableListMultimap.of();

    private final Map<String, Iterable<String>> completions = new HashMap<>();
    private final List<String> operands = new ArrayList<>();
    private @Nullable Operand operand;
    private Section section = Section.OUTPUT;

    /** {@code ownerOf} gives the plugin that brings an option, or nothing for an option of Espalier's own. */
    public Arguments(Usage usage, Function<Option<?>, Optional<PluginOwner>> ownerOf) {
        this.usage = usage;
        this.ownerOf = ownerOf;
    }

    /** Adds the flags that every command has, and then those of plugins, which must not take a name from the others. */
    public void finishDeclaring(Terminal terminal) {
        section(Section.OTHER);
        repeatable(Flag.FOLDER, "Also load the jars in this folder.", "--plugins");
        toggle("Show a stack trace with an error.", "--debug");
        toggle("Show the common flags.", "-h");
        toggle("Show all flags.", "--help");
        addPluginFlags(terminal);
    }

    /** Puts the flags that follow in a section of the help. */
    public void section(Section next) {
        section = next;
    }

    private void add(Flag flag) {
        declared.add(flag);
        if (!flag.isSwitch() && !flag.values().offers().isEmpty()) {
            completions.put(flag.name(), flag.values().offers());
        }
        for (String name : flag.names()) {
            checkState(byName.put(name, flag) == null, "%s is declared twice", name);
        }
    }

    /** Declares the one word that is not a flag. */
    public void operand(String label, boolean required, String summary) {
        operand = new Operand(label, required, summary);
    }

    /** Declares a flag with a value. If it is given twice, the last value counts. */
    public void value(String label, String summary, String... names) {
        add(new Flag(List.of(names), label, summary, section, false, Flag.Values.ANY));
    }

    /** Declares a flag that keeps every value that it is given. */
    public void repeatable(String label, String summary, String... names) {
        add(new Flag(List.of(names), label, summary, section, true, Flag.Values.ANY));
    }

    /** Declares a flag without a value. */
    public void toggle(String summary, String... names) {
        add(new Flag(List.of(names), "", summary, section, false, Flag.Values.ANY));
    }

    /** Lists values of the flag that was declared last. If {@code closed}, it takes no others. */
    public void offer(List<String> values, boolean closed) {
        Flag flag = declared.remove(declared.size() - 1);
        flag.names().forEach(byName::remove);
        add(flag.offering(values, closed));
    }

    /** Gives a shell the values to complete for a flag or the operand. They are not listed until it asks. */
    public void completeWith(String flagOrLabel, Supplier<Stream<String>> values) {
        completions.put(flagOrLabel, () -> values.get().iterator());
    }

    @Nullable
    Iterable<String> completions(String flagOrLabel) {
        return completions.get(flagOrLabel);
    }

    /** Adds a flag for each option. Options of one name share a flag. */
    public void flags(Collection<? extends Option<?>> options) {
        for (Option<?> option : options) {
            String name = "--".concat(option.name());
            if (ownerOf.apply(option).isPresent()) {
                pluginOptions.putIfAbsent(option, section);
                continue;
            }
            if (!byName.containsKey(name)) {
                add(Flag.of(name, option, section));
            }
            flagOfOption.put(option, name);
        }
    }

    /**
     * A plugin's option shares an existing flag only if that is of the same section and kind. Otherwise its flag
     * begins with the plugin's id.
     */
    private void addPluginFlags(Terminal terminal) {
        pluginOptions.forEach((option, itsSection) -> {
            String name = "--".concat(option.name());
            Flag taken = byName.get(name);
            boolean alike = taken != null
                    && flagOfOption.containsValue(name)
                    && taken.section() == itsSection
                    && taken.isSwitch() == option.defaultValue() instanceof Boolean;
            if (taken != null && !alike && !flagOfOption.containsKey(option)) {
                PluginOwner owner = ownerOf.apply(option).orElseThrow();
                terminal.warn("the option " + Names.quote(option.name()) + " of " + owner.jar()
                        + " has the name of another flag; give it as --" + owner.id() + "-" + option.name());
                do {
                    name = "--" + owner.id() + name.substring(1);
                } while (byName.containsKey(name));
            }
            if (!byName.containsKey(name)) {
                add(Flag.of(name, option, itsSection));
            }
            flagOfOption.putIfAbsent(option, name);
        });
    }

    /** Parses the words after the command's name. A word such as {@code @FILE} is not expanded here; see {@link FlagFiles}. */
    public void parse(List<String> words) {
        given = new Parser(this, flag -> "").parse(words, operands);
        if (asksForHelp()) {
            return;
        }
        int most = operand == null ? 0 : 1;
        if (operands.size() > most) {
            throw misuse(Names.quote(operands.get(most)) + " is one word too many; ");
        } else if (operand != null && operand.required && operands.isEmpty()) {
            throw misuse(operand.label + " is missing; ");
        }
    }

    /** Returns whether the help was asked for, in which case the operand may be missing. */
    public boolean asksForHelp() {
        return isOn("--help") || isOn("-h");
    }

    Failure misuse(String fault) {
        return new Failure(fault + "see 'espalier " + usage.name() + " --help'");
    }

    Usage usage() {
        return usage;
    }

    Optional<Operand> declaredOperand() {
        return Optional.ofNullable(operand);
    }

    /** Returns whether a word is the name of a flag that takes a value. */
    public boolean takesValue(String word) {
        Flag flag = byName.get(word);
        return flag != null && !flag.isSwitch();
    }

    /** Returns the flags, in the order of their declaration. */
    public List<Flag> declared() {
        return List.copyOf(declared);
    }

    /** Returns the word that is not a flag, if one was given. */
    public Optional<String> operand() {
        return operands.isEmpty() ? Optional.empty() : Optional.of(operands.get(0));
    }

    /** Returns the value of a flag, given its longest name. */
    public Optional<String> value(String name) {
        List<String> values = values(name);
        return values.isEmpty() ? Optional.empty() : Optional.of(values.get(0));
    }

    /** Returns every value of a flag: none if it was not given, or is not one of this command's. */
    public List<String> values(String name) {
        return List.copyOf(given.get(name));
    }

    /** Returns whether a switch was turned on. */
    public boolean isOn(String name) {
        return value(name).orElse("").equalsIgnoreCase("true");
    }

    /** Returns {@code base} with the values that were given for any of some options. */
    public Options options(Options base, Collection<? extends Option<?>> wanted) {
        Options options = base;
        for (Option<?> option : wanted) {
            for (String value : values(requireNonNull(flagOfOption.get(option)))) {
                try {
                    options = options.withText(option, value);
                } catch (InputException outOfRange) {
                    throw new Failure("--" + outOfRange.getMessage());
                }
            }
        }
        return options;
    }

    /** Returns a file name that the user typed as a path, or fails with a message for them. */
    public static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException fault) {
            throw new Failure(Names.quote(name) + " is no usable file name: " + fault.getReason()
                    + "; rename it, or use a UTF-8 locale");
        }
    }

    /** The word of a command that is no flag. */
    record Operand(String label, boolean required, String summary) {}

    /** The id of the reader or renderer that brings an option, and the plugin jar that it is in. */
    public record PluginOwner(String id, Path jar) {}
}
