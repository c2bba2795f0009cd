/**
 * Loads trees from files, and defines the services that plugins implement for file formats.
 *
 * <p>Start with {@link TreeLoader}: it decompresses and decodes a file, detects its format, and calls that format's
 * {@link TreeReader}. A {@link TreeWriter} writes a tree, and a {@link Renderer} writes a drawing.
 */
package dev.espalier.model.io;
