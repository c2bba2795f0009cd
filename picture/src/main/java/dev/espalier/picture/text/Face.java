package dev.espalier.picture.text;

import com.google.common.base.Suppliers;
import dev.espalier.picture.mark.Span;
import java.util.Arrays;
import java.util.function.Supplier;

/**
 * A face of Liberation Sans, measured from a table, so that every machine gets the same widths and none needs fonts. A
 * character that the table lacks gets a generous guess, since some other font will draw it.
 */
public enum Face {
    /** Neither bold nor italic. */
    REGULAR("widths-regular.txt"),
    /** Bold. */
    BOLD("widths-bold.txt"),
    /** Italic. */
    ITALIC("widths-italic.txt"),
    /** Both. */
    BOLD_ITALIC("widths-bold-italic.txt");

    private static final double UNITS_PER_EM = 2048;
    private static final int END_OF_TABLE = 0x2700;
    private static final int EMOJI_PRESENTATION = 0xFE0F;

    @SuppressWarnings("ImmutableEnumChecker") // a table that is read when first needed
    private final Supplier<short[]> widths;

    Face(String table) {
        widths = Suppliers.memoize(() -> read(table));
    }

    /** Returns the face with these traits. */
    public static Face of(boolean bold, boolean italic) {
        return bold ? italic ? BOLD_ITALIC : BOLD : italic ? ITALIC : REGULAR;
    }

    /** Returns the width of one line, in em. */
    public double width(String line) {
        short[] table = widths.get();
        double width = 0;
        for (int i = 0; i < line.length(); ) {
            int c = line.codePointAt(i);
            width += advance(table, c);
            i += Character.charCount(c);
        }
        return width;
    }

    Span span(String text) {
        return new Span(text, this == BOLD || this == BOLD_ITALIC, this == ITALIC || this == BOLD_ITALIC, width(text));
    }

    double advance(int c) {
        return advance(widths.get(), c);
    }

    private static double advance(short[] table, int c) {
        return c < END_OF_TABLE && table[c] >= 0 ? table[c] / UNITS_PER_EM : guess(c);
    }

    private static double guess(int c) {
        if (c == EMOJI_PRESENTATION) {
            return 0.75;
        }
        int type = Character.getType(c);
        if (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK || type == Character.FORMAT) {
            return 0;
        }
        if (type == Character.OTHER_SYMBOL || (c >= 0x1F000 && c < 0x20000)) {
            return 1.3;
        }
        if (Character.UnicodeScript.of(c) == Character.UnicodeScript.DEVANAGARI) {
            return type == Character.COMBINING_SPACING_MARK ? 0.35 : 0.8;
        }
        return Character.getDirectionality(c) == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC ? 0.7 : 1.03;
    }

    private static short[] read(String table) {
        short[] widths = new short[END_OF_TABLE];
        Arrays.fill(widths, (short) -1);
        for (String line : Resources.text(Face.class, table).split("\n", -1)) {
            if (!line.isEmpty() && line.charAt(0) != '#') {
                String[] fields = line.split(" ", -1);
                int first = Integer.parseInt(fields[0], 16);
                for (int i = 1; i < fields.length; i++) {
                    widths[first + i - 1] = Short.parseShort(fields[i]);
                }
            }
        }
        return widths;
    }
}
