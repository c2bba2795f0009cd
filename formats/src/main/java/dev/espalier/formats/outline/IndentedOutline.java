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

/** Reads an outline whose depth is given by indents, bullets or section numbers. */
public final class IndentedOutline {
    /** Microsoft Word also uses "o" and "§" as bullets, followed by a tab. */
    private static final Pattern BULLET = Pattern.compile("[-*+•◦▪‣●○■□·–\uF0A7\uF0B7]\\s++|[o§]\\t\\s*+");

    private static final Pattern NUMBER = Pattern.compile("\\h*+(\\d{1,4}+(?:\\.\\d{1,4}+)*+)[.)]?\\h++(?=\\S)");
    private static final Pattern SUMMARY = Pattern.compile("\\d++ director(?:y|ies)(?:, \\d++ files?)?");

    private final IndentTree tree;
    private final boolean numbered;

    /** With {@code numbered}, a line's depth is the number of parts in its section number. */
    public IndentedOutline(IndentTree tree, boolean numbered) {
        this.tree = tree;
        this.numbered = numbered;
    }

    /** Returns whether every line except a title is numbered, and some number extends an earlier one, as 1.2 does 1. */
    public static boolean isNumbered(List<String> lines) {
        Set<String> seen = new HashSet<>();
        boolean nested = false;
        for (int i = 0; i < lines.size(); i++) {
            Matcher number = NUMBER.matcher(lines.get(i));
            if (number.lookingAt()) {
                String section = sectionNumber(number);
                nested |= seen.contains(section.substring(0, Math.max(0, section.lastIndexOf('.'))));
                seen.add(section);
            } else if (i > 0) {
                return false;
            }
        }
        return nested;
    }

    /** Returns the section number without a trailing ".0", since some outlines write the first level as 1.0. */
    private static String sectionNumber(Matcher number) {
        return number.group(1).endsWith(".0")
                ? number.group(1).substring(0, number.group(1).length() - 2)
                : number.group(1);
    }

    /** Returns whether a line starts with a bullet. */
    public static boolean hasBullet(String line) {
        return BULLET.matcher(Texts.trim(line)).lookingAt();
    }

    /** Adds a line. */
    public void read(String line, long lineNumber) {
        String label = Texts.trim(line);
        if (label.isEmpty() || SUMMARY.matcher(label).matches()) {
            return;
        }
        if (numbered) {
            Matcher number = NUMBER.matcher(line);
            boolean title = tree.isEmpty() && !number.lookingAt();
            if (!title && !number.lookingAt()) {
                throw new InputException(
                        lineNumber, 0, "this line has no number, and those above it have; give it one, or remove it");
            }
            int depth = title ? -1 : CharMatcher.is('.').countIn(sectionNumber(number));
            tree.add(depth, label.replace('\t', ' '), lineNumber);
            return;
        }
        Matcher bullet = BULLET.matcher(label);
        // A bullet counts as half a column, so that a list belongs to an unindented line just above it.
        boolean bulleted = bullet.lookingAt();
        int column = 2 * IndentTree.column(line) + (bulleted ? 1 : 0);
        tree.add(column, bulleted ? label.substring(bullet.end()) : label, lineNumber);
    }
}
