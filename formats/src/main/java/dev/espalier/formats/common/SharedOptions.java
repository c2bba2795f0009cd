package dev.espalier.formats.common;

import dev.espalier.model.Option;
import dev.espalier.model.Options;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Declares the options that {@code ReadOptions} exports and documents, so that every package here can use them. */
public final class SharedOptions {
    public static final Option<String> ID = Option.text("id", "The column that identifies a row.");

    public static final Option<String> PARENT = Option.text("parent", "The column that names a row's parent.");

    public static final Option<String> LABEL = Option.text("label", "The column or key that holds the labels.");

    public static final Option<String> PATH = Option.text("path", "The column that holds a path or an outline code.");

    public static final Option<String> SEPARATOR = Option.custom(
            "separator",
            "/",
            "one or more characters",
            text -> text.isEmpty() ? null : text,
            text -> text,
            "What stands between the steps of a path.");

    public static final Option<String> LEVELS =
            Option.text("levels", "The columns that hold the levels, from the top, with commas between.");

    public static final Option<Boolean> SPANNING =
            Option.flag("spanning", "Draw a graph that is no tree by a spanning forest.");

    public static final Option<Boolean> CROSS_LINKS =
            Option.flag("cross-links", "As `spanning`, with the other edges dashed.");

    public static final Option<String> SHEET = Option.text("sheet", "Which sheet of a workbook, by name or number.");

    public static final Option<Boolean> KEYS =
            Option.flag("by-keys", "Draw all of a JSON or YAML document, with its keys for labels.");

    /** The options that every table reader accepts. */
    public static final List<Option<?>> TABLE_OPTIONS =
            List.of(ID, PARENT, LABEL, PATH, SEPARATOR, LEVELS, SPANNING, CROSS_LINKS);

    private SharedOptions() {}

    /** Returns whether a graph that is not a tree should be accepted. */
    public static boolean allowsGraphs(Options options) {
        return options.get(SPANNING) || options.get(CROSS_LINKS);
    }

    /** Returns the {@linkplain Texts#toKey key} that the user gave for labels, or else the defaults. */
    public static List<String> labelKeys(Options options, List<String> defaults) {
        return options.isSet(LABEL) ? List.of(Texts.toKey(options.get(LABEL))) : defaults;
    }

    /** Notes each table option that was given, other than those that this reading uses. */
    public static void noteUnused(Options options, String input, Consumer<String> notes, List<Option<?>> used) {
        TABLE_OPTIONS.stream()
                .filter(option -> options.isSet(option) && !used.contains(option))
                .forEach(option -> notes.accept("`" + option.name() + "` does not apply to " + input));
    }

    /** Returns the table options plus one more. */
    public static List<Option<?>> tableOptionsAnd(Option<?> extra) {
        return Stream.<Option<?>>concat(TABLE_OPTIONS.stream(), Stream.of(extra))
                .toList();
    }
}
