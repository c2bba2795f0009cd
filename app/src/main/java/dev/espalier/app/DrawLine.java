package dev.espalier.app;

import com.google.common.base.CharMatcher;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.io.MoreFiles;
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

/** Spells the {@code draw} command for a view. A request chooses its open flags; the others stay as the view was started. */
final class DrawLine {
    /** The limits guard the machine, so a request may no more raise them than name a file. */
    private static final Set<String> LIMITS = Set.of("--max-size", "--max-nodes");

    private static final CharMatcher PLAIN = CharMatcher.inRange('a', 'z')
            .or(CharMatcher.inRange('A', 'Z'))
            .or(CharMatcher.inRange('0', '9'))
            .or(CharMatcher.anyOf("_-+=.,:/@%"));

    private final Arguments started;
    private final Services services;
    private final List<Flag> flags;

    DrawLine(Arguments started, Services services) {
        this.started = started;
        this.services = services;
        flags = parse(List.of("-"), Terminal.silent()).declared().stream()
                .sorted(Comparator.comparing(Flag::section))
                .toList();
    }

    private static boolean isOpen(Flag flag) {
        return !flag.namesFile() && flag.section() != Section.OTHER && !LIMITS.contains(flag.name());
    }

    List<Flag> openFlags() {
        return flags.stream().filter(DrawLine::isOpen).toList();
    }

    /** Returns the open flags that the view was started with. A format that the output's name implies is among them. */
    ListMultimap<String, String> first(Renderer format) {
        ListMultimap<String, String> first = LinkedListMultimap.create();
        openFlags().forEach(flag -> first.putAll(flag.name(), atStart(flag)));
        first.replaceValues("--to", format.id().equals("svg") ? List.of() : List.of(format.id()));
        return first;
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

    /** Returns the words after {@code draw} for some open flags, given by their longest names. */
    List<String> words(ListMultimap<String, String> chosen) {
        refuseClosed(chosen);
        String file = started.operand().orElseThrow();
        List<String> words = new ArrayList<>(List.of(notAFlag(file)));
        for (Flag flag : flags) {
            if (flag.section() != Section.OUTPUT) {
                (isOpen(flag) ? chosen.get(flag.name()) : atStart(flag))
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

    private void refuseClosed(ListMultimap<String, String> chosen) {
        List<String> open = openFlags().stream().map(Flag::name).toList();
        chosen.forEach((name, value) -> {
            if (!open.contains(name)) {
                throw new Failure(Names.quote(name) + " cannot be set from the page; start 'espalier view' with it");
            } else if (value.indexOf(0) >= 0) {
                throw new Failure(name + " has a NUL in it, which no command can hold; take it out");
            }
        });
        // The layout may be left to choose, so an option is closed if it is in any.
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

    /** It is the name after {@code -o}, or else the input's, with the format's ending. */
    private String outputName(String extension, List<String> endingsKept) {
        String file = started.operand().orElseThrow();
        String own = MoreFiles.getNameWithoutExtension(
                Output.path(file).toAbsolutePath().normalize());
        String name = started.value("--output")
                .filter(given -> !given.equals("-"))
                .orElse((file.equals("-") || own.isEmpty() ? "tree" : own) + ".");
        String ending = MoreFiles.getFileExtension(Output.path(name));
        if (!ending.isEmpty() && endingsKept.contains(ending)) {
            return name;
        }
        String stem = name.endsWith("." + ending) ? name.substring(0, name.length() - ending.length() - 1) : name;
        String dotted = extension.isEmpty() ? "" : "." + extension;
        while (Output.wouldReplaceInput(Output.path(stem + dotted), started)
                || Files.isDirectory(Output.path(stem + dotted))) {
            stem += "-drawn";
        }
        return stem + dotted;
    }

    /** Reads words just as {@code draw} does. */
    Arguments parse(List<String> words, Terminal terminal) {
        Arguments arguments = new Arguments(new DrawCommand(), services);
        arguments.parse(words.toArray(new String[0]), terminal);
        return arguments;
    }

    /** Returns the whole command, for a POSIX shell. */
    static String quoted(List<String> words) {
        return words.stream().map(DrawLine::quoted).collect(Collectors.joining(" ", "espalier draw ", ""));
    }

    /** zsh reads a word that begins with an equals sign as the path of a program. */
    private static String quoted(String word) {
        return !word.isEmpty() && !word.startsWith("=") && PLAIN.matchesAllOf(word)
                ? word
                : "'" + word.replace("'", "'\\''") + "'";
    }
}
