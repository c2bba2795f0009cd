package dev.espalier.model.internal;

import com.google.common.base.Strings;
import dev.espalier.model.InputException;
import dev.espalier.model.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A rule of the form {@code WHAT as NAME=VALUE ...}. A value with spaces stands in double quotes, within which a backslash
 * keeps a quote or a backslash.
 *
 * @param source the whole rule
 * @param what the text before the last {@code as} that is outside quotes
 * @param settings the words after it, at least one
 */
public record Rule(String source, String what, List<Setting> settings) {
    private static final Pattern WORD = Pattern.compile(
            "\\s*+([^\\s=\"]++)(?:=(?:\"((?:\\\\.|[^\"\\\\])*+)\"|((?!\")\\S*+)))?(?=\\s|$)", Pattern.DOTALL);
    private static final String AS = " as ";

    /**
     * Reads a rule.
     *
     * @param example a rule of this kind, for the message
     * @throws InputException that points into it, if it is malformed
     */
    public static Rule parse(String source, String example) {
        InputException fault = null;
        // An "as" inside a quoted value leaves a quote open after it, so the one before is tried.
        for (int at = source.lastIndexOf(AS); at > 0; at = source.lastIndexOf(AS, at - 1)) {
            List<Setting> settings = new ArrayList<>();
            Matcher word = WORD.matcher(source);
            int next = at + AS.length();
            while (word.region(next, source.length()).lookingAt()) {
                String quoted = word.group(2) == null ? null : word.group(2).replaceAll("\\\\([\"\\\\])", "$1");
                settings.add(new Setting(
                        word.group(1), quoted != null ? quoted : Strings.nullToEmpty(word.group(3)), word.start(1)));
                next = word.end();
            }
            if (!settings.isEmpty() && source.substring(next).isBlank()) {
                return new Rule(source, source.substring(0, at).strip(), List.copyOf(settings));
            }
            fault = new InputException(
                    Names.place(source, next + 1) + ": expected NAME=VALUE, with double quotes round a"
                            + " value that has spaces, as in " + Names.quote(example));
        }
        throw fault != null
                ? fault
                : new InputException(Names.quote(source) + " has no \" as \" between its two parts; write it like "
                        + Names.quote(example));
    }

    /** Returns an error that points at one of the settings. */
    public InputException wrong(Setting setting, String fault) {
        return new InputException(Names.place(source, setting.at()) + ": " + fault);
    }

    /**
     * One word of a rule.
     *
     * @param name before the equals sign
     * @param value after it; empty if there is none
     * @param at where it starts in the rule
     */
    public record Setting(String name, String value, int at) {}
}
