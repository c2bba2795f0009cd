package dev.espalier.app.view;

import com.google.common.base.CharMatcher;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.io.MoreFiles;
import dev.espalier.app.cli.Arguments;
import dev.espalier.app.cli.Failure;
import dev.espalier.app.cli.Flag;
import dev.espalier.app.cli.Section;
import dev.espalier.app.cli.Terminal;
import dev.espalier.app.commands.DrawCommand;
import dev.espalier.app.commands.DrawJob;
import dev.espalier.app.commands.Output;
import dev.espalier.app.plugins.Services;
import dev.espalier.model.Layout;
import dev.espalier.model.Option;
import dev.espalier.model.io.Renderer;
import dev.espalier.model.text.Names;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Builds the {@code draw} command line for a request to the view. The request chooses the editable flags. The others
 * keep the values that the view was started with.
 */
final class DrawCommandLine {
    /** These flags protect the machine or make it read files, so a request cannot change them. */
    private static final Set<String> FIXED = Set.of("--max-size", "--max-nodes", "--image");

    private static final CharMatcher PLAIN = CharMatcher.inRange('a', 'z')
            .or(CharMatcher.inRange('A', 'Z'))
            .or(CharMatcher.inRange('0', '9'))
            .or(CharMatcher.anyOf("_-+=.,:/@%"));

    private final Arguments started;
    private final Services services;
    private final List<Flag> flags;

    DrawCommandLine(Arguments started, Services services) {
        this.started = started;
        this.services = services;
        flags = new DrawCommand()
                .arguments(services, Terminal.silent()).declared().stream()
                        .sorted(Comparator.comparing(Flag::section))
                        .toList();
    }

    private static boolean isEditable(Flag flag) {
        return !flag.namesFile() && flag.section() != Section.OTHER && !FIXED.contains(flag.name());
    }

    List<Flag> editableFlags() {
        return flags.stream().filter(DrawCommandLine::isEditable).toList();
    }

    /**
     * Returns the editable flags that the view was started with. They include a format that the output's name implies.
     */
    ListMultimap<String, String> initialFlags(Renderer format) {
        ListMultimap<String, String> initial = LinkedListMultimap.create();
        editableFlags().forEach(flag -> initial.putAll(flag.name(), atStart(flag)));
        initial.replaceValues("--to", format.id().equals("svg") ? List.of() : List.of(format.id()));
        return initial;
    }

    /** A plugin's option has another name in {@code view} if one of that command's own flags has taken its usual one. */
    private List<String> atStart(Flag flag) {
        return started.declared().stream()
                .filter(own -> flag.values().option() == null
                        ? own.name().equals(flag.name())
                        : Objects.equals(own.values().option(), flag.values().option())
                                && own.section() == flag.section())
                .findFirst()
                .map(own -> started.values(own.name()))
                .orElse(List.of());
    }

    /** Returns the words after {@code draw} for some editable flags, given by their longest names. */
    List<String> words(ListMultimap<String, String> chosen) {
        refuseFixedFlags(chosen);
        String file = started.operand().orElseThrow();
        List<String> words = new ArrayList<>(List.of(notAFlag(file)));
        for (Flag flag : flags) {
            if (flag.section() != Section.OUTPUT) {
                (isEditable(flag) ? chosen.get(flag.name()) : atStart(flag))
                        .forEach(value -> words.addAll(spell(flag, value)));
            }
        }
        Renderer format = services.renderer(chosen.get("--to").stream().reduce("svg", (earlier, later) -> later));
        String extension = format.extensions().stream().findFirst().orElse("");
        boolean implied = DrawJob.byExtension(extension, services).equals(format);
        if (!implied) {
            words.addAll(List.of("--to", format.id()));
        }
        words.addAll(List.of("-o", notAFlag(outputName(extension, implied ? format.extensions() : List.of()))));
        return words;
    }

    private void refuseFixedFlags(ListMultimap<String, String> chosen) {
        List<String> editable = editableFlags().stream().map(Flag::name).toList();
        chosen.forEach((name, value) -> {
            if (!editable.contains(name)) {
                throw new Failure(Names.quote(name) + " cannot be set from the page; start 'espalier view' with it");
            } else if (value.indexOf(0) >= 0) {
                throw new Failure(name + " has a NUL in it, which no command can hold; take it out");
            }
        });
        // The layout may not be chosen yet, so an option that names a file in any layout is refused.
        for (Layout layout : services.layouts()) {
            for (Option<?> option : layout.options()) {
                for (String assignment : chosen.get("--option")) {
                    if (Flag.of(option.name(), option, Section.LAYOUT).namesFile()
                            && assignment.startsWith(option.name() + "=")
                            && !started.values("--option").contains(assignment)) {
                        throw new Failure("-O " + option.name()
                                + " names a file, and cannot be set from the page; start 'espalier view' with it");
                    }
                }
            }
        }
    }

    private static List<String> spell(Flag flag, String value) {
        String name = flag.names().get(0);
        if (flag.isSwitch() && value.equals("true")) {
            return List.of(name);
        }
        return flag.isSwitch() || value.startsWith("-") ? List.of(flag.name() + "=" + value) : List.of(name, value);
    }

    private static String notAFlag(String file) {
        return file.length() > 1 && file.startsWith("-") ? "./" + file : file;
    }

    /** Returns the name after {@code -o}, or else that of the input, with the ending of the format. */
    private String outputName(String extension, List<String> endingsKept) {
        String file = started.operand().orElseThrow();
        String own = MoreFiles.getNameWithoutExtension(
                Arguments.path(file).toAbsolutePath().normalize());
        String name = started.value("--output")
                .filter(given -> !given.equals("-"))
                .orElse((file.equals("-") || own.isEmpty() ? "tree" : own) + ".");
        String ending = MoreFiles.getFileExtension(Arguments.path(name));
        if (!ending.isEmpty() && endingsKept.contains(ending)) {
            return name;
        }
        String stem = name.endsWith("." + ending) ? name.substring(0, name.length() - ending.length() - 1) : name;
        String dotted = extension.isEmpty() ? "" : "." + extension;
        while (Output.wouldReplaceInput(Arguments.path(stem + dotted), started)
                || Files.isDirectory(Arguments.path(stem + dotted))) {
            stem += "-drawn";
        }
        return stem + dotted;
    }

    /** Reads words just as {@code draw} does, except that {@code @FILE} is never expanded. */
    Arguments parse(List<String> words, Terminal terminal) {
        Arguments arguments = new DrawCommand().arguments(services, terminal);
        arguments.parse(words);
        return arguments;
    }

    /** Returns the whole command, for a POSIX shell. */
    static String quoted(List<String> words) {
        return words.stream().map(DrawCommandLine::quoted).collect(Collectors.joining(" ", "espalier draw ", ""));
    }

    /** zsh reads a word that begins with an equals sign as the path of a program. */
    private static String quoted(String word) {
        return !word.isEmpty() && !word.startsWith("=") && PLAIN.matchesAllOf(word)
                ? word
                : "'" + word.replace("'", "'\\''") + "'";
    }
}
