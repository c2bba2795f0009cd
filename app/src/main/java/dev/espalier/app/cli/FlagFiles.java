package dev.espalier.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Replaces each {@code @FILE} on a command line by the words in that file.
 *
 * <p>picocli's own expansion is not used. It would also replace a value such as {@code --label @name}, read the file in the
 * locale's encoding, cut {@code a=#ff0000} off at the {@code #}, and split {@code --heading="a b"} in two.
 */
public final class FlagFiles {
    /** Ends the expansion of a file that names itself. */
    private static final int MOST_FILES = 100;

    /** One step through a file. Adjacent steps with no {@code gap} between them make one word, as in a shell. */
    private static final String STEP = "(?<gap>(?m:^\\h*+#.*|(?<=\\h)#(?!\\S).*)|\\\\\\R|\\s)"
            + "|'(?<single>[^']*+)'|\"(?<double>(?:\\\\\"|[^\"])*+)\"|\\\\(?<escaped>['\" ])|(?<unclosed>['\"])|(?s:.)";

    private FlagFiles() {}

    /**
     * Returns the words with each file's in its place. A word that starts with {@code @} stays if it is a flag's value, comes
     * after {@code --}, or is itself the name of a file.
     *
     * @param takesValue says whether a word is a flag with a value, given the whole line so far as it is known, whose
     *     plugins may add flags
     */
    public static List<String> expand(List<String> typed, BiPredicate<List<String>, String> takesValue) {
        List<String> words = new ArrayList<>(typed);
        int files = 0;
        for (int at = 0; at < words.size(); at++) {
            String word = words.get(at);
            boolean special = word.equals("--") || (word.length() > 1 && word.startsWith("@"));
            if (!special
                    || (at > 0 && words.get(at - 1).startsWith("-") && takesValue.test(words, words.get(at - 1)))) {
                continue;
            } else if (word.equals("--")) {
                break;
            } else if (Files.exists(Arguments.path(word))) {
                continue;
            } else if (++files > MOST_FILES) {
                throw new Failure("more than " + MOST_FILES + " files of flags were read; check that " + word
                        + " does not name itself");
            }
            words.remove(at);
            words.addAll(at--, read(word.substring(1)));
        }
        return words;
    }

    private static List<String> read(String file) {
        try {
            return split(file, CharMatcher.is('\uFEFF').trimLeadingFrom(Files.readString(Arguments.path(file), UTF_8)));
        } catch (CharacterCodingException notText) {
            throw new Failure(
                    Failure.BAD_INPUT, "the flags in " + file + " are not in UTF-8; save the file as that", notText);
        } catch (IOException fault) {
            throw Failure.of("read", "the flags in " + file, fault);
        }
    }

    private static List<String> split(String file, String text) {
        List<String> words = new ArrayList<>();
        StringBuilder word = null;
        // The line break at the end closes the last word.
        for (Matcher step = Pattern.compile(STEP).matcher(text + "\n"); step.find(); ) {
            if (step.group("unclosed") != null) {
                int line = CharMatcher.is('\n').countIn(text.substring(0, step.start())) + 1;
                throw new Failure(file + ":" + line + ": the quote " + step.group()
                        + " is never closed; close it, or put a backslash before it");
            } else if (step.group("gap") == null) {
                word = (word == null ? new StringBuilder() : word).append(unquoted(step));
            } else if (word != null) {
                words.add(word.toString());
                word = null;
            }
        }
        return words;
    }

    private static String unquoted(Matcher step) {
        if (step.group("double") != null) {
            return step.group("double").replace("\\\"", "\"");
        }
        return requireNonNullElse(step.group("single"), requireNonNullElse(step.group("escaped"), step.group()));
    }
}
