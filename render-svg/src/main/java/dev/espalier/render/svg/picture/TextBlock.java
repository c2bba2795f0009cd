package dev.espalier.render.svg.picture;

import java.util.ArrayList;
import java.util.List;

/**
 * A label broken into lines.
 *
 * @param lines free of control characters and of runs of spaces
 * @param widthInEm that of the longest line
 */
public record TextBlock(List<String> lines, double widthInEm) {
    /** A word is kept whole, so that it can be searched for, until it is this many times too long for a line. */
    private static final double OVERLONG = 2.5;

    /** Breaks text at its line breaks, and wraps it to a width in em: at spaces, and between CJK characters. */
    public static TextBlock wrap(String text, double limit) {
        TextBlock loose = fit(text, limit, OVERLONG * limit);
        return loose.widthInEm <= limit ? loose : fit(text, loose.widthInEm);
    }

    /** Breaks text, within words if need be, so that it fits a width. For the width of a wrapped block it gives that block. */
    static TextBlock fit(String text, double width) {
        return fit(text, width + 1e-9, width + 1e-9);
    }

    private static TextBlock fit(String text, double limit, double longestWord) {
        String clean = clean(text);
        double whole = TextMetrics.width(clean);
        if (whole <= limit && clean.indexOf('\n') < 0) {
            return new TextBlock(clean.isEmpty() ? List.of() : List.of(clean), whole);
        }
        List<String> lines = new ArrayList<>();
        for (String paragraph : clean.split("\n", -1)) {
            wrapParagraph(paragraph.strip(), limit, longestWord, lines);
        }
        double widest = 0;
        for (String line : lines) {
            widest = Math.max(widest, TextMetrics.width(line));
        }
        return new TextBlock(lines, widest);
    }

    /** Returns the height of all lines, in em. */
    public double heightInEm() {
        return lines.size() * TextMetrics.LINE_HEIGHT;
    }

    private static void wrapParagraph(String text, double limit, double longestWord, List<String> lines) {
        int start = 0;
        int lastBreak = 0;
        double width = 0;
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            double advance = TextMetrics.advance(c);
            boolean forced = width + advance > longestWord && advance > 0 && c != ' ' && lastBreak <= start;
            if (i > start && (forced || mayBreakBetween(text.codePointBefore(i), c))) {
                lastBreak = i;
            }
            if (c != ' ' && width + advance > limit && lastBreak > start) {
                lines.add(text.substring(start, lastBreak).stripTrailing());
                start = lastBreak;
                width = TextMetrics.width(text.substring(start, i));
            }
            width += advance;
            i += Character.charCount(c);
        }
        lines.add(text.substring(start));
    }

    private static boolean mayBreakBetween(int before, int after) {
        if (before == ' ') {
            return true;
        }
        boolean opens = Character.getType(before) == Character.START_PUNCTUATION;
        return (isCjk(after) && !opens) || (isCjk(before) && Character.isLetterOrDigit(after));
    }

    private static boolean isCjk(int c) {
        return Character.isIdeographic(c) || (c >= 0x3041 && c <= 0x30FA && Character.isLetter(c));
    }

    /** Leaves only what XML can hold and a viewer will show as measured. */
    static String clean(String text) {
        boolean plain = true;
        for (int i = 0; plain && i < text.length(); i++) {
            char c = text.charAt(i);
            plain = (c > ' ' && c < 0x7F) || (c == ' ' && i > 0 && i + 1 < text.length() && text.charAt(i - 1) != ' ');
        }
        if (plain) {
            return text;
        }
        StringBuilder clean = new StringBuilder();
        text.replace("\r\n", "\n").codePoints().forEach(c -> {
            boolean lineBreak = c == '\n' || c == '\r' || c == 0x2028 || c == 0x2029;
            boolean blank = c == ' ' || Character.isISOControl(c);
            if (lineBreak || !blank) {
                boolean illegal = Character.getType(c) == Character.SURROGATE || c == 0xFFFE || c == 0xFFFF;
                clean.appendCodePoint(lineBreak ? '\n' : illegal ? 0xFFFD : c);
            } else if (clean.isEmpty() || clean.charAt(clean.length() - 1) != ' ') {
                clean.append(' ');
            }
        });
        return clean.toString().strip();
    }
}
