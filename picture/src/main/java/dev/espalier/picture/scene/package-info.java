/**
 * A drawing in pixels, as the later stages see it: nodes, trimmed edges and leaf axes, with the limits of the page. It
 * knows no colour. Start at {@link dev.espalier.picture.scene.Scene}.
 */
package dev.espalier.picture.scene;
