/**
 * Reads pictures back into plain shapes and holds them against the drawing. The tests of the renderers compile this
 * package too, so that every format meets the same expectations.
 */
package dev.espalier.picture.readback;
