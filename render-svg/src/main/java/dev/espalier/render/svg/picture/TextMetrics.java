package dev.espalier.render.svg.picture;

import java.util.Arrays;

/**
 * Measures text from a table, so that every machine gets the same widths and none needs fonts. A character that the
 * table lacks gets a generous guess, since some other font will draw it.
 */
public final class TextMetrics {
    /** The height of a line, in em. */
    public static final double LINE_HEIGHT = 1.2;

    /** How far the baseline is below the middle of a line, in em. */
    public static final double BASELINE = 0.35;

    private static final double UNITS_PER_EM = 2048;
    private static final int END_OF_TABLE = 0x2700;
    private static final int EMOJI_PRESENTATION = 0xFE0F;
    private static final short[] WIDTHS = readWidths();

    private TextMetrics() {}

    /** Returns the width of one line, in em. */
    public static double width(String line) {
        double width = 0;
        for (int i = 0; i < line.length(); ) {
            int c = line.codePointAt(i);
            width += advance(c);
            i += Character.charCount(c);
        }
        return width;
    }

    static double advance(int c) {
        return c < END_OF_TABLE && WIDTHS[c] >= 0 ? WIDTHS[c] / UNITS_PER_EM : guess(c);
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
        return Character.getDirectionality(c) == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC ? 0.7 : 1.03;
    }

    private static short[] readWidths() {
        short[] widths = new short[END_OF_TABLE];
        Arrays.fill(widths, (short) -1);
        for (String line : Resources.text(TextMetrics.class, "widths.txt").split("\n", -1)) {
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
