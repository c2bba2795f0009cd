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

    /** The text that separates the segments of a path. */
    public static final Option<String> SEPARATOR = SharedOptions.SEPARATOR;

    /** The columns that name a row's ancestors, from the root down, separated by commas. */
    public static final Option<String> LEVELS = SharedOptions.LEVELS;

    /** Whether to accept a graph that is not a tree, and read a spanning forest of it. */
    public static final Option<Boolean> SPANNING = SharedOptions.SPANNING;

    /** Like {@link #SPANNING}, but keeps the other edges as {@link dev.espalier.model.Attribute#CROSS_LINKS}. */
    public static final Option<Boolean> CROSS_LINKS = SharedOptions.CROSS_LINKS;

    /** Which sheet of a workbook to read, by name or by number from 1. */
    public static final Option<String> SHEET = SharedOptions.SHEET;

    /** Whether to read a whole JSON or YAML document as the tree, with its keys as labels. */
    public static final Option<Boolean> KEYS = SharedOptions.KEYS;

    private ReadOptions() {}
}
