/**
 * Writes trees as CSV, DOT, JSON, Newick and text, in forms that the readers read back.
 *
 * <p>Start with {@link CsvWriter}. {@code NodeFields} decides which fields are written for a node.
 */
package dev.espalier.formats.write;
