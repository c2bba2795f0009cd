/**
 * Parses formats with a line for each node: indented text, ASCII trees, Markdown, Org, PlantUML and lists of paths.
 *
 * <p>Start with {@link IndentedOutline}. Like the other outline parsers, it finds each line's depth and label, and
 * passes them to an {@link dev.espalier.formats.common.IndentTree}.
 */
package dev.espalier.formats.outline;
