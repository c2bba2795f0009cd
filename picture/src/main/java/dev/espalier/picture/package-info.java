/**
 * The two doors of this module: {@link dev.espalier.picture.Typesetter} turns a tree into a drawing, and {@link
 * dev.espalier.picture.Picture} turns a drawing into marks. The packages below are the stages between them, in the order
 * text, encode, measure, scene, label, paint, layer, compose, fit and page. Each uses only those before it.
 */
package dev.espalier.picture;
