/**
 * What a user can ask of a picture: {@link dev.espalier.picture.look.Look} puts data on the tree, and {@link
 * dev.espalier.picture.look.Style} has the options for theme, text and page.
 */
package dev.espalier.picture.look;
