/**
 * Rejects files that resemble a supported format and would give a wrong tree; see {@link UnsupportedFormats}. The
 * choice among supported formats is made by {@link dev.espalier.model.io.TreeLoader}.
 */
package dev.espalier.formats.detect;
