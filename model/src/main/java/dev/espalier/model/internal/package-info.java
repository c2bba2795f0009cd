/**
 * Helpers that Espalier's own modules share but that are not API. Each class can be read on its own.
 *
 * <p>For layouts, start at {@link TreeBoxes} and {@link SpokeNodes}, which adapt a tree for the packers in
 * {@code geometry}, or at {@link Phylogram}. {@link Ages} and {@link Support} read phylogenetic data, and
 * {@link NamedNodes} finds nodes by name.
 */
package dev.espalier.model.internal;
