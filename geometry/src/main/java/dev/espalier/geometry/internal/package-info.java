/** Geometry that Espalier's own modules share but that is not API: currently only {@link ConvexHull}. */
package dev.espalier.geometry.internal;
