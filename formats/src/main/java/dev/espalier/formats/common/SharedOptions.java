package dev.espalier.formats.common;

import dev.espalier.model.Option;
import dev.espalier.model.Options;
import java.util.List;
import java.util.stream.Stream;

/** The options of the readers. */
public final class SharedOptions {
    /** The column or key that identifies a node. */
    public static final Option<String> ID = Option.text("id", "The column that identifies a row.");

    /** The column or key that names a node's parent. */
    public static final Option<String> PARENT = Option.text("parent", "The column that names a row's parent.");

    /** The column or key that holds a node's text. */
    public static final Option<String> LABEL = Option.text("label", "The column or key that holds the labels.");

    /** The column that holds a path or an outline code, such as {@code a/b/c} or {@code 1.2.3}. */
    public static final Option<String> PATH = Option.text("path", "The column that holds a path or an outline code.");

    /** What stands between the steps of a path. */
    public static final Option<String> SEPARATOR = Option.custom(
            "separator",
            "/",
            "one or more characters",
            text -> text.isEmpty() ? null : text,
            text -> text,
            "What stands between the steps of a path.");

    /** The columns that name a row's ancestors, from the top, with commas between. */
    public static final Option<String> LEVELS =
            Option.text("levels", "The columns that hold the levels, from the top, with commas between.");

    /** Whether to read a graph that is no tree by a spanning forest. */
    public static final Option<Boolean> SPANNING =
            Option.flag("spanning", "Draw a graph that is no tree by a spanning forest.");

    /** As {@link #SPANNING}, and keeps the edges that are left over as {@link dev.espalier.model.Attribute#CROSS_LINKS}. */
    public static final Option<Boolean> CROSS_LINKS =
            Option.flag("cross-links", "As --spanning, with the other edges dashed.");

    /** Which sheet of a workbook to read. */
    public static final Option<String> SHEET = Option.text("sheet", "Which sheet of a workbook, by name or number.");

    /** Whether to show all of a JSON or YAML document, with its keys for labels. */
    public static final Option<Boolean> KEYS =
            Option.flag("by-keys", "Draw all of a JSON or YAML document, with its keys for labels.");

    /** Those that every reader of tables takes. */
    public static final List<Option<?>> TABLE_OPTIONS =
            List.of(ID, PARENT, LABEL, PATH, SEPARATOR, LEVELS, SPANNING, CROSS_LINKS);

    private SharedOptions() {}

    /** Returns whether a graph that is no tree is to be read. */
    public static boolean allowsGraphs(Options options) {
        return options.get(SPANNING) || options.get(CROSS_LINKS);
    }

    /** Returns the {@linkplain Texts#toKey key} that the user gave for labels, or else the usual ones. */
    public static List<String> labelKeys(Options options, List<String> usual) {
        return options.isSet(LABEL) ? List.of(Texts.toKey(options.get(LABEL))) : usual;
    }

    /** Returns the options of tables and some more. */
    public static List<Option<?>> tableOptionsAnd(Option<?> more) {
        return Stream.<Option<?>>concat(TABLE_OPTIONS.stream(), Stream.of(more)).toList();
    }
}
