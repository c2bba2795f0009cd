/**
 * Decides where each label goes, and how far a drawing is spread to make room. It knows no colour. Start at {@link
 * dev.espalier.picture.label.LabelPlacer}.
 */
package dev.espalier.picture.label;
