package dev.espalier.picture.text;

import dev.espalier.geometry.Point;
import dev.espalier.geometry.Progress;
import dev.espalier.model.LabelSpot;
import dev.espalier.picture.mark.Painter;
import dev.espalier.picture.mark.Span;
import dev.espalier.picture.mark.Text;
import dev.espalier.picture.mark.TextLine;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A label broken into lines.
 *
 * @param lines from the top
 * @param widthInEm that of the longest line
 */
public record TextBlock(List<TextLine> lines, double widthInEm) {
    /** A word is kept whole, so that it can be searched for, until it is this many times too long for a line. */
    private static final double OVERLONG = 2.5;

    private static final char ASCII_END = 0x80;

    /** Breaks text at its line breaks, and wraps it to a width in em: at spaces and hyphens, and between CJK characters. */
    public static TextBlock wrap(StyledText text, double limit) {
        Progress.check();
        TextBlock loose = fit(text, limit, OVERLONG * limit, false);
        return loose.widthInEm <= limit ? loose : fit(text, loose.widthInEm);
    }

    /**
     * Wraps text to a width at spaces, or failing that also at the joints of names such as {@code FileReader.java}. Returns
     * null if a piece is still too wide.
     */
    public static @Nullable TextBlock within(StyledText text, double width) {
        TextBlock whole = fit(text, width, Double.MAX_VALUE, false);
        TextBlock block = whole.widthInEm <= width ? whole : fit(text, width, Double.MAX_VALUE, true);
        return block.widthInEm <= width ? block : null;
    }

    /** Returns as much of a text's first line as fits a width, with an ellipsis in place of the rest. */
    public static TextBlock cut(StyledText styled, double width) {
        String text = styled.text();
        int end = text.indexOf('\n') < 0 ? text.length() : text.indexOf('\n');
        Span ellipsis = styled.span(styled.faceAt(0), "…");
        BreakIterator characters = BreakIterator.getCharacterInstance(Locale.ROOT);
        characters.setText(text.substring(0, end));
        int kept = 0;
        double left = width - ellipsis.width();
        for (int next = characters.next(); next != BreakIterator.DONE; next = characters.next()) {
            left -= styled.line(kept, next, false).width();
            if (left < 0) {
                break;
            }
            kept = next;
        }
        boolean rightToLeft = styled.isRightToLeft(0, end, false);
        List<Span> spans =
                new ArrayList<>(stripped(styled, 0, kept, rightToLeft).spans());
        spans.add(ellipsis);
        TextLine line = new TextLine(List.copyOf(spans), rightToLeft);
        return new TextBlock(List.of(line), line.width());
    }

    /** Wraps text in the regular face. */
    public static TextBlock wrap(String text, double limit) {
        return wrap(StyledText.plain(text), limit);
    }

    /** Breaks text, within words if need be, so that it fits a width. For the width of a wrapped block it gives that block. */
    public static TextBlock fit(StyledText text, double width) {
        return fit(text, width + 1e-9, width + 1e-9, false);
    }

    private static TextBlock fit(StyledText styled, double limit, double longestWord, boolean atJoints) {
        ImageRoom room = styled.imageRoom();
        if (room != null) {
            return room.addTo(
                    fit(styled.beside(null), Math.max(0, limit - room.extra()), longestWord - room.extra(), atJoints));
        }
        String text = styled.text();
        if (text.indexOf('\n') < 0) {
            TextLine whole = styled.line(0, text.length(), styled.isRightToLeft(0, text.length(), false));
            if (whole.width() <= limit) {
                return new TextBlock(text.isEmpty() ? List.of() : List.of(whole), whole.width());
            }
        }
        List<TextLine> lines = new ArrayList<>();
        boolean wholeIsRightToLeft = styled.isRightToLeft(0, text.length(), false);
        for (int from = 0, to; from <= text.length(); from = to + 1) {
            to = text.indexOf('\n', from) < 0 ? text.length() : text.indexOf('\n', from);
            wrapParagraph(
                    styled,
                    from,
                    to,
                    styled.isRightToLeft(from, to, wholeIsRightToLeft),
                    limit,
                    longestWord,
                    atJoints,
                    lines);
        }
        return new TextBlock(
                lines, lines.stream().mapToDouble(TextLine::width).max().orElse(0));
    }

    /** Returns the height of all lines, in em. */
    public double heightInEm() {
        return lines.size() * Text.LINE_HEIGHT;
    }

    /** Returns it as level text, which has no colour yet. */
    public Text at(Point point, Text.Anchor anchor, double size) {
        return new Text(lines, point, 0, anchor, size, Painter.NO_COLOR, false);
    }

    /** Returns it as text that runs from a spot along its ray, read from the other end where it would be upside down. */
    public Text along(LabelSpot spot, double size) {
        boolean leftward = Math.cos(spot.angle()) < -1e-9;
        double angle = spot.angle() + (leftward ? Math.PI : 0);
        angle -= 2 * Math.PI * Math.rint(angle / (2 * Math.PI));
        Text.Anchor anchor = leftward ? Text.Anchor.RIGHT : Text.Anchor.LEFT;
        return new Text(lines, spot.start(), Math.abs(angle) < 1e-9 ? 0 : angle, anchor, size, Painter.NO_COLOR, false);
    }

    private static void wrapParagraph(
            StyledText styled,
            int from,
            int to,
            boolean rightToLeft,
            double limit,
            double longestWord,
            boolean atJoints,
            List<TextLine> lines) {
        String text = styled.text();
        int start = from;
        while (start < to && Character.isWhitespace(text.charAt(start))) {
            start++;
        }
        TextLine whole = stripped(styled, start, to, rightToLeft);
        if (whole.width() <= limit) {
            lines.add(whole);
            return;
        }
        BitSet breaks = lineBreaks(text.substring(from, to));
        int lastBreak = start;
        double width = 0;
        for (int i = start; i < to; ) {
            int c = text.codePointAt(i);
            double advance = styled.advanceAt(i);
            boolean forced = width + advance > longestWord && advance > 0 && c != ' ' && lastBreak <= start;
            if (i > start && (forced || breaks.get(i - from) || (atJoints && isJoint(text.codePointBefore(i), c)))) {
                lastBreak = i;
            }
            if (c != ' ' && width + advance > limit && lastBreak > start) {
                lines.add(stripped(styled, start, lastBreak, rightToLeft));
                start = lastBreak;
                width = styled.line(start, i, rightToLeft).width();
            }
            width += advance;
            i += Character.charCount(c);
        }
        lines.add(stripped(styled, start, to, rightToLeft));
    }

    private static TextLine stripped(StyledText styled, int from, int to, boolean rightToLeft) {
        return styled.line(
                from, from + styled.text().substring(from, to).stripTrailing().length(), rightToLeft);
    }

    /**
     * Returns where a line may end, by the rules of {@link BreakIterator}. Those also allow it after any punctuation, which
     * would cut file names, addresses and dates; of these places only the ones after a hyphen between words are kept.
     */
    private static BitSet lineBreaks(String paragraph) {
        BreakIterator rules = BreakIterator.getLineInstance(Locale.ROOT);
        rules.setText(paragraph);
        BitSet breaks = new BitSet();
        for (int at = rules.next(); at != BreakIterator.DONE && at < paragraph.length(); at = rules.next()) {
            char before = paragraph.charAt(at - 1);
            boolean joinsWords = at > 1
                    && Character.isLetter(paragraph.codePointBefore(at - 1))
                    && Character.isLetter(paragraph.codePointAt(at));
            breaks.set(at, before >= ASCII_END || paragraph.charAt(at) >= ASCII_END || (before == '-' && joinsWords));
        }
        for (int space = paragraph.indexOf(' '); space >= 0; space = paragraph.indexOf(' ', space + 1)) {
            breaks.set(space + 1);
        }
        return breaks;
    }

    private static boolean isJoint(int before, int after) {
        return (Character.isLowerCase(before) && (Character.isUpperCase(after) || after == '.'))
                || ("_-/".indexOf(before) >= 0 && Character.isLetterOrDigit(after));
    }
}
