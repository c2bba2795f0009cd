/**
 * Finds the installed layouts, readers, writers and renderers, including those in plugin jars. Start at {@link
 * Services}.
 */
package dev.espalier.app.plugins;
