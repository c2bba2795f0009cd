/**
 * Writes pictures as SVG, and as an HTML page with an interactive viewer. The look is decided in the {@code picture}
 * module; this package only paints.
 *
 * <p>Start at {@link SvgRenderer}, which hands the picture to {@code SvgPainter}. {@link HtmlRenderer} joins the scene
 * that {@code PackedScene} encodes with the scripts in the {@code viewer} resource folder, whose entry point is
 * {@code main.js}.
 */
package dev.espalier.render.svg;
