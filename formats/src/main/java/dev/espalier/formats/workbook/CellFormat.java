package dev.espalier.formats.workbook;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.primitives.Longs;
import dev.espalier.formats.common.Texts;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Writes a number as its format shows it, where that changes its meaning: 1.10, 007, 25% and dates. No digit is
 * rounded away, and currencies, units and separators are left out, so that an amount stays a number.
 */
final class CellFormat {
    private static final MathContext DIGITS = new MathContext(15);
    private static final int MAX_CODE_LENGTH = 255;
    private static final int MAX_DAYS = 2_958_465;
    private static final int DAY = 86_400;
    private static final Pattern DECORATION = Pattern.compile("\"[^\"]*+\"|\\[(?![hms]++])[^]]*+]|[\\\\_*].|general");

    static final CellFormat GENERAL = new CellFormat("");

    /** The code for positive numbers, without colours and literal text. */
    private final String code;

    CellFormat(String format) {
        String positive = Ascii.truncate(format, MAX_CODE_LENGTH, "").replaceFirst("(?s);.*+", "");
        code = DECORATION.matcher(Ascii.toLowerCase(positive)).replaceAll("");
    }

    /** Returns a format that a workbook names only by its number. */
    static CellFormat builtIn(String id) {
        return new CellFormat(
                switch (id) {
                    case "2", "4", "7", "8", "39", "40", "43", "44" -> "0.00";
                    case "9" -> "0%";
                    case "10" -> "0.00%";
                    case "18", "20", "32" -> "h:mm";
                    case "19", "21", "33", "45", "47" -> "h:mm:ss";
                    case "22" -> "d h:mm";
                    case "46" -> "[h]:mm:ss";
                    default -> id.matches("1[4-7]|2[7-9]|3[014-6]|5[0-8]") ? "d" : "";
                });
    }

    String show(String stored, boolean from1904) {
        double value = Texts.parseNumber(stored);
        if (Double.isNaN(value)) {
            return stored;
        }
        if (!code.isEmpty() && CharMatcher.anyOf("ymdhs").matchesAnyOf(code) && value >= 0 && value <= MAX_DAYS) {
            return dateAndTime(Math.round(value * DAY), from1904);
        }
        String percent = code.contains("%") ? "%" : "";
        // Long ids keep all their digits; other numbers lose the noise of binary fractions.
        BigDecimal number = Longs.tryParse(stored) != null
                ? new BigDecimal(stored)
                : BigDecimal.valueOf(value).round(DIGITS);
        number = number.scaleByPowerOfTen(2 * percent.length()).stripTrailingZeros();
        if (Math.abs(number.scale()) > 2 * DIGITS.getPrecision()) {
            return number + percent;
        }
        int point = code.contains(".") && !code.contains("e") ? code.indexOf('.') : code.length();
        String digits = number.setScale(Math.max(number.scale(), zeros(code.substring(point))))
                .toPlainString();
        int missing = zeros(code.substring(0, point)) - (digits + ".").indexOf('.');
        return "0".repeat(value < 0 || code.contains("e") ? 0 : Math.max(0, missing)) + digits + percent;
    }

    private String dateAndTime(long seconds, boolean from1904) {
        long days = seconds / DAY;
        // Excel counts a 29 February 1900, which there never was.
        LocalDate start = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, days < 60 ? 31 : 30);
        if (CharMatcher.anyOf("hs").matchesNoneOf(code)) {
            return start.plusDays(days).toString();
        }
        long hours = (code.contains("[") ? seconds : seconds % DAY) / 3600;
        return (CharMatcher.anyOf("yd").matchesAnyOf(code) ? start.plusDays(days) + " " : "")
                + String.format(Locale.ROOT, "%02d:%02d", hours, seconds / 60 % 60)
                + (code.contains("s") ? String.format(Locale.ROOT, ":%02d", seconds % 60) : "");
    }

    private static int zeros(String part) {
        return CharMatcher.is('0').countIn(part);
    }
}
