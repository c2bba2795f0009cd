/**
 * What the readers share: scanning text, building trees, limiting input and reporting what was skipped.
 *
 * <p>Start with {@link Cursor}, which reads characters and tracks their position. {@link IndentTree} and
 * {@link PathTree} build trees, and {@link Xml} streams elements. {@link Limits} and {@link ExpansionLimit} bound the memory that a file can take.
 */
package dev.espalier.formats.common;
