/**
 * The live view: a local web server whose page edits the flags of {@code draw}. Start at {@link ViewCommand}, then
 * {@link LiveView}, which answers the requests. The page itself is in the resources of this package.
 */
package dev.espalier.app.view;
