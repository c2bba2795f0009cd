/** Measurements of the layouts; not shipped. */
@NullMarked
package dev.espalier.benchmarks;

import org.jspecify.annotations.NullMarked;
