/**
 * The public readers of tree formats, their options, and the renderer that writes a drawing as JSON.
 *
 * <p>Most callers need only {@link ReadOptions} and {@link dev.espalier.model.io.TreeLoader}, which finds the readers
 * as services. To see how one works, start with {@link NewickReader}: it recognizes its format, and leaves the parsing
 * to the subpackage for its family. The subpackages are not exported, and hold further readers and the writers.
 */
package dev.espalier.formats;
