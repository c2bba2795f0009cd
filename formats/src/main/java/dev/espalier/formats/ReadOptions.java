package dev.espalier.formats;

import dev.espalier.formats.common.SharedOptions;
import dev.espalier.model.Option;

/** The options that several readers share. A column is given by its name, or by its number from 1. */
public final class ReadOptions {
    /** The column or key that identifies a node. */
    public static final Option<String> ID = SharedOptions.ID;

    /** The column or key that names a node's parent. */
    public static final Option<String> PARENT = SharedOptions.PARENT;

    /** The column or key that holds a node's text. */
    public static final Option<String> LABEL = SharedOptions.LABEL;

    /** The column that holds a path or an outline code, such as {@code a/b/c} or {@code 1.2.3}. */
    public static final Option<String> PATH = SharedOptions.PATH;

    /** What stands between the steps of a path. */
    public static final Option<String> SEPARATOR = SharedOptions.SEPARATOR;

    /** The columns that name a row's ancestors, from the top, with commas between. */
    public static final Option<String> LEVELS = SharedOptions.LEVELS;

    /** Whether to read a graph that is no tree by a spanning forest. */
    public static final Option<Boolean> SPANNING = SharedOptions.SPANNING;

    /** As {@link #SPANNING}, and keeps the edges that are left over as {@link dev.espalier.model.Attribute#CROSS_LINKS}. */
    public static final Option<Boolean> CROSS_LINKS = SharedOptions.CROSS_LINKS;

    /** Which sheet of a workbook to read, by name or by number from 1. */
    public static final Option<String> SHEET = SharedOptions.SHEET;

    /** Whether to read all of a JSON or YAML document, with its keys for labels. */
    public static final Option<Boolean> KEYS = SharedOptions.KEYS;

    private ReadOptions() {}
}
