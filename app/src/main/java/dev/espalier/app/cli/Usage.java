package dev.espalier.app.cli;

import java.util.List;

/**
 * How the help introduces a command.
 *
 * @param name the word after {@code espalier}
 * @param summary one sentence on what it does
 * @param examples whole command lines
 */
public record Usage(String name, String summary, List<String> examples) {}
