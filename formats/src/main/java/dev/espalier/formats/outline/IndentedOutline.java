package dev.espalier.formats.outline;

import com.google.common.base.CharMatcher;
import dev.espalier.formats.common.IndentTree;
import dev.espalier.formats.common.Texts;
import dev.espalier.model.InputException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads lines whose depth shows in their indents, their bullets or their numbers. */
public final class IndentedOutline {
    /** Word's bullets include a letter, and come with a tab. */
    private static final Pattern BULLET = Pattern.compile("[-*+•◦▪‣●○■□·–\uF0A7\uF0B7]\\s++|[o§]\\t\\s*+");

    private static final Pattern NUMBER = Pattern.compile("\\h*+(\\d{1,4}+(?:\\.\\d{1,4}+)*+)[.)]?\\h++(?=\\S)");
    private static final Pattern SUMMARY = Pattern.compile("\\d++ director(?:y|ies)(?:, \\d++ files?)?");

    private final IndentTree indents;
    private final boolean numbered;

    /** With {@code numbered}, the steps of each line's number give its depth. */
    public IndentedOutline(IndentTree indents, boolean numbered) {
        this.indents = indents;
        this.numbered = numbered;
    }

    /** Returns whether all lines but a title have numbers, and some number goes on from an earlier one. */
    public static boolean isNumbered(List<String> lines) {
        Set<String> seen = new HashSet<>();
        boolean nested = false;
        for (int i = 0; i < lines.size(); i++) {
            Matcher number = NUMBER.matcher(lines.get(i));
            if (number.lookingAt()) {
                String code = code(number);
                nested |= seen.contains(code.substring(0, Math.max(0, code.lastIndexOf('.'))));
                seen.add(code);
            } else if (i > 0) {
                return false;
            }
        }
        return nested;
    }

    /** Some write the first level as 1.0. */
    private static String code(Matcher number) {
        return number.group(1).endsWith(".0")
                ? number.group(1).substring(0, number.group(1).length() - 2)
                : number.group(1);
    }

    /** Adds a line. */
    public void read(String line, long place) {
        String label = Texts.trim(line);
        if (label.isEmpty() || SUMMARY.matcher(label).matches()) {
            return;
        }
        if (numbered) {
            Matcher number = NUMBER.matcher(line);
            boolean title = indents.isEmpty() && !number.lookingAt();
            if (!title && !number.lookingAt()) {
                throw new InputException(
                        place, 0, "this line has no number, and those above it have; give it one, or remove it");
            }
            indents.add(title ? -1 : CharMatcher.is('.').countIn(code(number)), label.replace('\t', ' '), place);
            return;
        }
        Matcher bullet = BULLET.matcher(label);
        // A list straight under a plain line belongs to it.
        boolean bulleted = bullet.lookingAt();
        indents.add(
                2 * IndentTree.column(line) + (bulleted ? 1 : 0),
                bulleted ? label.substring(bullet.end()) : label,
                place);
    }
}
