/**
 * The only package that runs a layout. It lists the candidates that the user left open, scores them by one objective, and
 * keeps the winner as a plan. Start at {@link dev.espalier.picture.fit.Plan}.
 */
package dev.espalier.picture.fit;
