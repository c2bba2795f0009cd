package dev.espalier.model.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Formats names for messages, and suggests corrections for misspelt ones. */
public final class Names {
    private static final int MAX_QUOTE_LENGTH = 60;
    private static final int CONTEXT_LENGTH = 12;

    private Names() {}

    /** Returns a user's text in quotes, on one line, and cut short if it is long. */
    public static String quote(String text) {
        StringBuilder quoted = new StringBuilder("'");
        text.codePoints()
                .limit(MAX_QUOTE_LENGTH)
                .forEach(c -> quoted.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
        return quoted.append(quoted.length() <= text.length() ? "...'" : "'").toString();
    }

    /** Returns a hint for an unknown word: the closest known word, if any, and then all known words. */
    public static String suggest(String typed, Collection<String> known) {
        String choices = "choose from " + String.join(", ", known);
        return closest(typed, known)
                .map(name -> "did you mean " + quote(name) + "? Or " + choices)
                .orElse(choices);
    }

    /** Returns the known word that the typed one is most likely a misspelling or a prefix of. */
    public static Optional<String> closest(String typed, Collection<String> known) {
        String word = lower(typed);
        return known.stream()
                .filter(name -> editDistance(word, lower(name)) <= Math.max(2, name.length() / 3)
                        || (word.length() > 2 && lower(name).startsWith(word)))
                .min(Comparator.comparingInt(name -> editDistance(word, lower(name))));
    }

    /** Describes a position in a user's text for a message, as in "at character 3 of 'abc', after 'ab'". */
    public static String place(String text, int index) {
        int at = Math.max(0, Math.min(index, text.length()));
        return "at character " + (text.codePointCount(0, at) + 1) + " of " + quote(text)
                + (at == 0 ? "" : ", after " + quote(text.substring(Math.max(0, at - CONTEXT_LENGTH), at)));
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    /** Names a node by its label and id, or by its index where it has no id. */
    public static String describe(String label, @Nullable String id, int index) {
        if (id == null) {
            return label.isEmpty() ? "node " + index : quote(label) + " (node " + index + ")";
        }
        return label.isEmpty() || label.equals(id) ? quote(id) : quote(label) + " (id " + quote(id) + ")";
    }

    private static int editDistance(String from, String to) {
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 1; i <= from.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= to.length(); j++) {
                int replaced = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
            }
        }
        return row[to.length()];
    }
}
