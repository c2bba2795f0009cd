package dev.espalier.picture.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;

/** Writes amounts briefly, for people to read. */
public final class Amounts {
    private static final List<String> BYTE_UNITS = List.of("B", "KiB", "MiB", "GiB", "TiB", "PiB", "EiB");
    private static final MathContext THREE_DIGITS = new MathContext(3);

    /** Outside these bounds a number is written with an exponent. */
    private static final double LEAST_PLAIN = 1e-4;

    private static final double GREATEST_PLAIN = 1e15;

    private Amounts() {}

    /** Writes a number with commas between thousands, and with two decimals or three digits, whichever says more. */
    public static String plain(double amount) {
        double size = Math.abs(amount);
        if (size != 0 && (size < LEAST_PLAIN || size >= GREATEST_PLAIN)) {
            return String.format(Locale.ROOT, "%.2e", amount).replaceFirst("\\.?0*e\\+?(-?)0*", "e$1");
        }
        BigDecimal exact = BigDecimal.valueOf(amount);
        BigDecimal rounded = size < 1 ? exact.round(THREE_DIGITS) : exact.setScale(2, RoundingMode.HALF_UP);
        StringBuilder digits = new StringBuilder(rounded.stripTrailingZeros().toPlainString());
        int point = digits.indexOf(".") < 0 ? digits.length() : digits.indexOf(".");
        for (int comma = point - 3; comma > (amount < 0 ? 1 : 0); comma -= 3) {
            digits.insert(comma, ',');
        }
        return digits.toString();
    }

    /** Writes a number of bytes in the binary unit that leaves at most three digits, as in {@code 1.5 MiB}. */
    public static String bytes(double amount) {
        int unit = 0;
        double size = amount;
        while (Math.abs(size) >= 999.5 && unit < BYTE_UNITS.size() - 1) {
            size /= 1024;
            unit++;
        }
        return plain(Math.abs(size) < 99.95 ? Math.round(10 * size) / 10.0 : Math.rint(size)) + " "
                + BYTE_UNITS.get(unit);
    }
}
