package dev.espalier.formats;

import dev.espalier.model.Option;

/** The options that several readers share. A column is given by its name, or by its number from 1. */
public final class ReadOptions {
    /** The column or key that identifies a node. */
    public static final Option<String> ID = Option.text("id", "The column that identifies a row.");

    /** The column or key that names a node's parent. */
    public static final Option<String> PARENT = Option.text("parent", "The column that names a row's parent.");

    /** The column or key that holds a node's text. */
    public static final Option<String> LABEL = Option.text("label", "The column or key that holds the labels.");

    /** Whether to read a graph that is no tree by a spanning forest. */
    public static final Option<Boolean> SPANNING =
            Option.flag("spanning", "Draw a graph that is no tree by a spanning forest.");

    private ReadOptions() {}
}
