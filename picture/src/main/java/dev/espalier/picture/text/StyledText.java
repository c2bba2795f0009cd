package dev.espalier.picture.text;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.base.CharMatcher;
import dev.espalier.picture.mark.Span;
import dev.espalier.picture.mark.TextLine;
import dev.espalier.picture.mark.TextMeasurer;
import java.io.ByteArrayOutputStream;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Text with a face for each character. It has only characters that XML can hold, and that viewers show at their measured width. */
public final class StyledText {

    private static final CharMatcher NEVER_COMBINING = CharMatcher.inRange('\0', '\u02FF');
    private static final Face[] FACES = Face.values();

    private final String text;

    /** Null if all is regular. */
    private final byte @Nullable [] faces;

    /** Null for the built-in widths. */
    private final @Nullable TextMeasurer measurer;

    private final @Nullable ImageRoom imageRoom;

    private StyledText(String text, byte @Nullable [] faces, @Nullable TextMeasurer measurer) {
        this(text, faces, measurer, null);
    }

    private StyledText(
            String text, byte @Nullable [] faces, @Nullable TextMeasurer measurer, @Nullable ImageRoom imageRoom) {
        this.imageRoom = imageRoom;
        this.text = text;
        this.faces = faces;
        this.measurer = measurer;
    }

    /** Returns a user's text in the regular face. */
    public static StyledText plain(String text) {
        return isClean(text) ? new StyledText(text, null, null) : of(text, Face.REGULAR);
    }

    /** Returns a user's text in one face. */
    public static StyledText of(String text, Face face) {
        return new Builder().append(text, face).build();
    }

    private static boolean isClean(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= 0x7F || c < ' ' || (c == ' ' && (i == 0 || i + 1 == text.length() || text.charAt(i - 1) == ' '))) {
                return false;
            }
        }
        return true;
    }

    /** Returns its characters. Lines end with {@code \n}. */
    public String text() {
        return text;
    }

    /** Returns this with more text after it. */
    public StyledText plus(String more) {
        return new Builder().append(this).append(more, Face.REGULAR).build().measuredBy(measurer);
    }

    /** Returns this with the widths of a caller's font; with the built-in ones for null. */
    public StyledText measuredBy(@Nullable TextMeasurer other) {
        return other == null && measurer == null ? this : new StyledText(text, faces, other);
    }

    /** Returns this with room for an image, which its blocks then include; with none for null. Other copies drop it. */
    public StyledText beside(@Nullable ImageRoom room) {
        return room == null && imageRoom == null ? this : new StyledText(text, faces, measurer, room);
    }

    /** Returns the room that it keeps for an image, or null. */
    public @Nullable ImageRoom imageRoom() {
        return imageRoom;
    }

    /** Returns the pieces between the places where a separator stands, without spaces at their ends. */
    public List<StyledText> split(String separator) {
        List<StyledText> pieces = new ArrayList<>();
        for (int from = 0, to; from <= text.length(); from = to + separator.length()) {
            to = text.indexOf(separator, from) < 0 ? text.length() : text.indexOf(separator, from);
            Builder piece = new Builder();
            for (int i = from; i < to; i = text.offsetByCodePoints(i, 1)) {
                piece.add(text.codePointAt(i), faceAt(i));
            }
            pieces.add(piece.build().measuredBy(measurer));
        }
        return pieces;
    }

    /** Returns this in bold or not, and in italic or not. Null leaves each character as it is. */
    public StyledText restyled(@Nullable Boolean bold, @Nullable Boolean italic) {
        Builder restyled = new Builder();
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            Span old = faceAt(i).span("");
            restyled.add(
                    text.codePointAt(i),
                    Face.of(bold == null ? old.bold() : bold, italic == null ? old.italic() : italic));
        }
        return restyled.build().measuredBy(measurer);
    }

    Face faceAt(int index) {
        return faces == null ? Face.REGULAR : FACES[faces[index]];
    }

    Span span(Face face, String words) {
        Span usual = face.span(words);
        if (measurer == null) {
            return usual;
        }
        double width = measurer.width(words, usual.bold(), usual.italic());
        checkState(width >= 0 && Double.isFinite(width), "the measurer gave the width %s for '%s'", width, words);
        return new Span(words, usual.bold(), usual.italic(), width);
    }

    /** Returns the width of the character at an index, in em. */
    double advanceAt(int index) {
        int c = text.codePointAt(index);
        return measurer == null
                ? faceAt(index).advance(c)
                : span(faceAt(index), Character.toString(c)).width();
    }

    TextLine line(int from, int to, boolean rightToLeft) {
        if (from == to || faces == null) {
            return new TextLine(
                    from == to ? List.of() : List.of(span(Face.REGULAR, text.substring(from, to))), rightToLeft);
        }
        List<Span> spans = new ArrayList<>();
        for (int start = from, end = from + 1; end <= to; end++) {
            if (end == to || faces[end] != faces[start]) {
                spans.add(span(faceAt(start), text.substring(start, end)));
                start = end;
            }
        }
        return new TextLine(List.copyOf(spans), rightToLeft);
    }

    /** The first letter that has a direction decides, as in the Unicode bidirectional algorithm. */
    boolean isRightToLeft(int from, int to, boolean withoutLetters) {
        for (int i = from; i < to; i = text.offsetByCodePoints(i, 1)) {
            byte direction = Character.getDirectionality(text.codePointAt(i));
            if (direction == Character.DIRECTIONALITY_LEFT_TO_RIGHT) {
                return false;
            }
            if (direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT
                    || direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC) {
                return true;
            }
        }
        return withoutLetters;
    }

    /** Composes accents, turns control characters into spaces, and runs of spaces into one. */
    public static final class Builder {
        private final StringBuilder text = new StringBuilder();
        private final ByteArrayOutputStream faces = new ByteArrayOutputStream();
        private boolean allRegular = true;

        /** Starts with no text. */
        public Builder() {}

        /** Adds a user's text. */
        public Builder append(String raw, Face face) {
            String composed = raw.replace("\r\n", "\n");
            // Loading the normalizer's tables is a twentieth of a small run.
            composed = NEVER_COMBINING.matchesAllOf(composed)
                    ? composed
                    : Normalizer.normalize(composed, Normalizer.Form.NFC);
            for (int i = 0; i < composed.length(); i = composed.offsetByCodePoints(i, 1)) {
                add(composed.codePointAt(i), face);
            }
            return this;
        }

        private Builder append(StyledText styled) {
            for (int i = 0; i < styled.text.length(); i = styled.text.offsetByCodePoints(i, 1)) {
                add(styled.text.codePointAt(i), styled.faceAt(i));
            }
            return this;
        }

        @SuppressWarnings("EnumOrdinal") // a byte for each character, and never stored
        private void add(int c, Face face) {
            boolean lineBreak = c == '\n' || c == '\r' || c == 0x2028 || c == 0x2029;
            boolean illegal = Character.getType(c) == Character.SURROGATE || c == 0xFFFE || c == 0xFFFF;
            int shown = lineBreak ? '\n' : Character.isISOControl(c) ? ' ' : illegal ? 0xFFFD : c;
            if (text.isEmpty()
                    ? Character.isWhitespace(shown)
                    : shown == ' ' && text.charAt(text.length() - 1) == ' ') {
                return;
            }
            text.appendCodePoint(shown);
            while (faces.size() < text.length()) {
                faces.write(face.ordinal());
            }
            allRegular &= face == Face.REGULAR;
        }

        /** Returns the text so far, without spaces at its ends. */
        public StyledText build() {
            return new StyledText(text.toString().stripTrailing(), allRegular ? null : faces.toByteArray(), null);
        }
    }
}
