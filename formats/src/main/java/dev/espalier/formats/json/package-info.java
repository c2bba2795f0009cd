/**
 * Reads trees from JSON and YAML. Both are first parsed into {@code JsonValues}.
 *
 * <p>Start with {@link JsonDocuments}, which works out how a document encodes its tree and calls the class for that
 * shape, such as {@code NestedJson} or {@code NodeLinkJson}.
 */
package dev.espalier.formats.json;
