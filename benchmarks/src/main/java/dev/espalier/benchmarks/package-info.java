/**
 * Measures the layouts; not shipped. Start at {@link LayoutRace}, which times each {@link Contender} under JMH.
 * {@link PiggyBackExperiment} repeats a published experiment on the box layout.
 */
@NullMarked
package dev.espalier.benchmarks;

import org.jspecify.annotations.NullMarked;
