package dev.espalier.model.data;

import com.google.common.base.Ascii;
import dev.espalier.model.InputException;
import dev.espalier.model.text.Names;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * A user's regular expression, with a budget of steps for all the texts that it is tried on. A step is one look at a
 * character, so the same input is refused on every machine. It is not thread-safe.
 */
final class Regex {
    /** Under a second's work. */
    private static final long FIRST_STEPS = 50_000_000;

    /** Each text adds to the budget, so that a large tree is not refused for its size. */
    private static final long STEPS_PER_CHARACTER = 200;

    private final Pattern pattern;
    private long stepsLeft = FIRST_STEPS;

    Regex(String expression) {
        pattern = compile(expression);
    }

    /** The error says where in the expression the mistake is. */
    private static Pattern compile(String expression) {
        try {
            return Pattern.compile(expression);
        } catch (PatternSyntaxException fault) {
            throw new InputException("the regular expression is wrong " + Names.place(expression, fault.getIndex())
                    + ": " + Ascii.toLowerCase(fault.getDescription())
                    + "; mend it, or put \\ before a sign that is meant as text");
        }
    }

    /** Returns the first match in a text. */
    Optional<MatchResult> find(String text) {
        stepsLeft += STEPS_PER_CHARACTER * (text.length() + 1L);
        Matcher matcher = pattern.matcher(new CountedText(text));
        try {
            return matcher.find() ? Optional.of(matcher) : Optional.empty();
        } catch (StackOverflowError tooDeep) {
            // The JDK's matcher calls itself for each repeat of a group.
            throw refusal("repeats a group too often", text, "repeat a class instead, as in [ab]* for (a|b)*");
        }
    }

    private InputException refusal(String cause, String text, String cure) {
        return new InputException("the regular expression " + Names.quote(pattern.pattern()) + " " + cause + " on "
                + Names.quote(text) + "; " + cure);
    }

    private final class CountedText implements CharSequence {
        private final String text;

        CountedText(String text) {
            this.text = text;
        }

        @Override
        public char charAt(int index) {
            if (--stepsLeft < 0) {
                throw refusal(
                        "takes too many steps",
                        text,
                        "leave out a leading .*, and any repeat within a repeat such as (.*a)+");
            }
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.substring(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
