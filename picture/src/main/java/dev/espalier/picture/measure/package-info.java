/**
 * Measures what is in each node, and so gives it a shape and a size, before any layout runs. Start at {@link
 * dev.espalier.picture.measure.SizedTree}.
 */
package dev.espalier.picture.measure;
