/**
 * Parses Graphviz's DOT language.
 *
 * <p>Start with {@link DotParser}, which reads tokens from {@link DotLexer} into a {@link DotGraph}. That becomes a
 * tree, with labels and styles from {@code DotStyles}.
 */
package dev.espalier.formats.dot;
