/**
 * One class for each kind of mark. Each reserves its room and gives its marks. Start at {@link
 * dev.espalier.picture.layer.MarkLayer}. A new kind of mark is a class here, and an entry in the list in {@code Composition}.
 */
package dev.espalier.picture.layer;
