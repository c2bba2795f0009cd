package dev.espalier.model.data;

import dev.espalier.model.InputException;
import dev.espalier.model.text.Names;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A stretch of a selector, which knows its place in the whole. A bracket without a partner is plain text. */
final class Phrase {
    private final String whole;
    /** For each opening bracket the index of its partner, and -1 elsewhere. */
    private final int[] closers;

    private final int from;
    private final int to;

    private Phrase(String whole, int[] closers, int from, int to) {
        this.whole = whole;
        this.closers = closers;
        this.from = from;
        this.to = to;
    }

    static Phrase of(String selector) {
        int[] closers = new int[selector.length()];
        Arrays.fill(closers, -1);
        Deque<Integer> open = new ArrayDeque<>();
        for (int at = 0; at < closers.length; at++) {
            char sign = selector.charAt(at);
            if (sign == '\\') {
                // A regular expression's escaped bracket has no partner.
                at++;
            } else if (sign == '(') {
                open.push(at);
            } else if (sign == ')' && !open.isEmpty()) {
                closers[open.pop()] = at;
            }
        }
        return new Phrase(selector, closers, 0, closers.length);
    }

    String text() {
        return whole.substring(from, to);
    }

    private Phrase stripped(int start, int end) {
        String text = whole.substring(start, end).stripLeading();
        int first = end - text.length();
        return new Phrase(whole, closers, first, first + text.stripTrailing().length());
    }

    Phrase stripped() {
        return stripped(from, to);
    }

    /** Returns this and all up to the end of a later phrase. */
    Phrase through(Phrase last) {
        return stripped(from, last.to);
    }

    /** Returns what follows a leading {@code !}, or null. */
    @Nullable
    Phrase negated() {
        return from < to && whole.charAt(from) == '!' ? stripped(from + 1, to) : null;
    }

    /** Returns whether this begins with a function's name and its opening bracket. */
    boolean opens(String function) {
        return from + function.length() < to
                && whole.regionMatches(true, from, function + "(", 0, function.length() + 1);
    }

    /** Returns what is between the brackets if this is {@code function(...)}, or null. */
    @Nullable
    Phrase argumentOf(String function) {
        int bracket = from + function.length();
        return opens(function) && closers[bracket] == to - 1 ? stripped(bracket + 1, to - 1) : null;
    }

    /** Splits at a sign wherever it is outside brackets. */
    List<Phrase> split(char sign) {
        List<Phrase> parts = new ArrayList<>();
        int start = from;
        for (int at = from; at < to; at = Math.max(at, closers[at]) + 1) {
            if (whole.charAt(at) == sign) {
                parts.add(stripped(start, at));
                start = at + 1;
            }
        }
        parts.add(stripped(start, to));
        return parts;
    }

    /** Returns an error that says where this phrase is, unless it is the whole selector. */
    InputException error(String message) {
        return new InputException(to - from == whole.length() ? message : Names.place(whole, from) + ": " + message);
    }
}
