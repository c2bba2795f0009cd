package dev.espalier.model.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** Chooses and formats round numbers for the ticks of axes and legends. */
public final class Ticks {
    private static final MathContext DIGITS = new MathContext(12);

    /** Numbers from this size get thousands separators, so that years do not. */
    private static final double MIN_GROUPED = 10_000;

    private static final int MAX_PLAIN_ZEROS = 9;

    private Ticks() {}

    /** Returns at most {@code steps} + 1 ticks in a range. They are 1, 2 or 5 times a power of ten apart. */
    public static double[] between(double min, double max, int steps) {
        double minStep = max / steps - min / steps;
        if (!(minStep > 1e-12 * Math.abs(max))) {
            return new double[] {max};
        }
        double unit = Math.pow(10, Math.floor(Math.log10(minStep)));
        double step = DoubleStream.of(1, 2, 5, 10)
                .map(factor -> factor * unit)
                .filter(size -> size >= minStep * (1 - 1e-9))
                .findFirst()
                .orElse(minStep);
        long first = (long) Math.ceil(min / step - 1e-9);
        return LongStream.rangeClosed(first, (long) Math.floor(max / step + 1e-9))
                .mapToDouble(count -> count * step)
                .toArray();
    }

    /** Returns the ticks {@linkplain #between between} two numbers, with their captions. */
    public static List<Tick> spelt(double min, double max, int steps) {
        return DoubleStream.of(between(min, max, steps))
                .mapToObj(value -> new Tick(value, spell(value, Math.max(max, -min))))
                .toList();
    }

    /** Rounds a positive number down to 1, 2 or 5 times a power of ten. */
    public static double below(double value) {
        double unit = Math.pow(10, Math.floor(Math.log10(value) + 1e-12));
        return unit * (value >= 5 * unit ? 5 : value >= 2 * unit ? 2 : 1);
    }

    /** Formats a tick without rounding noise. The {@code largest} tick decides whether digits are grouped. */
    public static String spell(double value, double largest) {
        BigDecimal rounded = new BigDecimal(value, DIGITS).stripTrailingZeros();
        if (Math.abs(rounded.precision() - rounded.scale()) > MAX_PLAIN_ZEROS + 1) {
            return rounded.toString();
        }
        return Math.abs(largest) < MIN_GROUPED
                ? rounded.toPlainString()
                : String.format(Locale.ROOT, "%,." + Math.max(0, rounded.scale()) + "f", rounded);
    }

    /** A value on an axis, and its caption. */
    public record Tick(double value, String caption) {}
}
