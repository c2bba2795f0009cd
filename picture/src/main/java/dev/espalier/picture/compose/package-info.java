/**
 * Puts the layers, the legends and the heading together into one figure. Start at {@link
 * dev.espalier.picture.compose.Composition}, which lists the layers.
 */
package dev.espalier.picture.compose;
