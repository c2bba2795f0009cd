package dev.espalier.model.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** Round numbers within a range, and how to write them. */
public final class Ticks {
    private static final MathContext DIGITS = new MathContext(12);

    /** From here on digits are grouped; a year is not. */
    private static final double LEAST_GROUPED = 10_000;

    private static final int MOST_ZEROS_WRITTEN = 9;

    private Ticks() {}

    /** Returns at most {@code steps} + 1 multiples of 1, 2 or 5 times a power of ten. */
    public static double[] between(double least, double most, int steps) {
        double rough = most / steps - least / steps;
        if (!(rough > 1e-12 * Math.abs(most))) {
            return new double[] {most};
        }
        double unit = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = DoubleStream.of(1, 2, 5, 10)
                .map(factor -> factor * unit)
                .filter(size -> size >= rough * (1 - 1e-9))
                .findFirst()
                .orElse(rough);
        long first = (long) Math.ceil(least / step - 1e-9);
        return LongStream.rangeClosed(first, (long) Math.floor(most / step + 1e-9))
                .mapToDouble(count -> count * step)
                .toArray();
    }

    /** Returns the largest of 1, 2 or 5 times a power of ten that is no more than a positive number. */
    public static double below(double value) {
        double unit = Math.pow(10, Math.floor(Math.log10(value) + 1e-12));
        return unit * (value >= 5 * unit ? 5 : value >= 2 * unit ? 2 : 1);
    }

    /** Writes a number without the noise of its rounding, and like the {@code largest} that it stands beside. */
    public static String spell(double value, double largest) {
        BigDecimal rounded = new BigDecimal(value, DIGITS).stripTrailingZeros();
        if (Math.abs(rounded.precision() - rounded.scale()) > MOST_ZEROS_WRITTEN + 1) {
            return rounded.toString();
        }
        return Math.abs(largest) < LEAST_GROUPED
                ? rounded.toPlainString()
                : String.format(Locale.ROOT, "%,." + Math.max(0, rounded.scale()) + "f", rounded);
    }
}
