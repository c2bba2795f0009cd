/**
 * One class for each command but {@code view}, and the groups of flags that they share. Start at {@link DrawCommand}:
 * {@link Input} reads and reshapes the tree, {@link LayoutChoice} lays it out, and {@link Output} writes the result.
 */
package dev.espalier.app.commands;
