/**
 * Reads pictures back into plain shapes and holds them against the drawing. The tests of the print formats compile this
 * package too, so that every format meets the same expectations.
 */
package dev.espalier.render.readback;
