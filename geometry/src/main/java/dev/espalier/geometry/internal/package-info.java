/**
 * Geometry that pictures need but that is not API: hulls and outlines, indexes of the room that is taken, and a router
 * that avoids it. Each class stands alone.
 */
package dev.espalier.geometry.internal;
