/**
 * Turns data into style: a field goes through a scale to a channel. The results are columns of the tree ({@link
 * dev.espalier.picture.encode.StyleColumns}) and their legends. Start at {@link dev.espalier.picture.encode.Scales}; a new
 * scale goes beside {@code ColorScales} and {@code AmountScale}.
 */
package dev.espalier.picture.encode;
