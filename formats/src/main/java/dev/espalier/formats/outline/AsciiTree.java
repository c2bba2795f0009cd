package dev.espalier.formats.outline;

import dev.espalier.formats.common.IndentTree;
import dev.espalier.formats.common.Texts;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a tree that a program drew in characters. A line is a node if a branch leads to it, or if it stands just above
 * such a line; the rest is the program's other talk.
 */
public final class AsciiTree {
    private static final Pattern BRANCH = Pattern.compile(
            "(?:[\\s│┃║]|\\|(?!-))*+(?:[├└╰┣┗╠╚][─━═-]*+[┬┐]?|[+\\\\`|]-++[+.]?(?=\\s|(?<=--)\\S|(?<=[|`]-)[\\p{L}<]))\\s*+");

    private static final Pattern SUMMARY = Pattern.compile("\\d++ director(?:y|ies)\\b");
    private static final Pattern BARS = Pattern.compile("[\\s│┃║|]*+");
    private static final Pattern NOISE =
            Pattern.compile("(?i)\\[(?:warn(?:ing)?|error|debug)].*+|download(?:ing|ed)\\b.*+|npm (?:warn|err).*+");
    private static final Pattern MAVEN_GOAL = Pattern.compile("--- (?>\\S*?dependency)\\S*:tree .*+");
    private static final Pattern NPM_ROOT = Pattern.compile("((?>\\S+?@)\\S*+) (?:/|[A-Za-z]:\\\\).*+");

    private final IndentTree indents;
    private String lastPlainLine = "";
    private long lines;

    private int rootColumn;
    private int firstLevelColumn = Integer.MAX_VALUE;
    private boolean rootComesNext;
    private boolean inTree;

    /** Adds its nodes to the given outline. */
    public AsciiTree(IndentTree indents) {
        this.indents = indents;
    }

    /** A table's border has a corner where a branch would have a label. */
    public static boolean hasBranch(String line) {
        Matcher branch = BRANCH.matcher(line);
        return branch.lookingAt() && hasText(line.substring(branch.end()));
    }

    private static boolean hasText(String line) {
        return line.codePoints().anyMatch(c -> Character.isLetterOrDigit(c) || c == '.');
    }

    /** Tells of the lines that became no nodes, but for the summary of {@code tree}. */
    public void report(Consumer<String> notes) {
        long others = lines - indents.nodes().size();
        if (others > 0) {
            notes.accept("left out " + Texts.count(others, "line") + " of other output round the tree");
        }
    }

    /** Takes the next line. */
    public void read(String line, long number) {
        lines += hasText(line) && !SUMMARY.matcher(line).lookingAt() ? 1 : 0;
        Matcher branch = BRANCH.matcher(line);
        Matcher bars = BARS.matcher(line);
        int column = bars.lookingAt() ? bars.end() : 0;
        String label = Texts.trim(line.substring(column));
        if (branch.lookingAt() && !Texts.trim(line.substring(branch.end())).isEmpty()) {
            if (!lastPlainLine.isEmpty()
                    && (firstLevelColumn == Integer.MAX_VALUE || branch.end() <= firstLevelColumn)) {
                addRoot(lastPlainLine, number);
            }
            lastPlainLine = "";
            inTree = true;
            firstLevelColumn = Math.min(firstLevelColumn, branch.end());
            indents.add(branch.end(), Texts.trim(line.substring(branch.end())), number);
        } else if (label.isEmpty() || NOISE.matcher(label).matches()) {
            inTree &= !line.isBlank() || column > 0;
        } else if (rootComesNext) {
            addRoot(label, number);
            rootComesNext = false;
        } else if (column >= rootColumn + 3
                && (inTree || (line.stripLeading().length() > label.length() && !lastPlainLine.isEmpty()))) {
            // The tree command of Windows lists files without a branch.
            if (!inTree) {
                addRoot(lastPlainLine, number);
            }
            inTree = true;
            indents.add(column, label, number);
        } else {
            rootComesNext = MAVEN_GOAL.matcher(label).matches();
            lastPlainLine = rootComesNext ? "" : label;
            rootColumn = column;
            inTree = false;
        }
    }

    private void addRoot(String label, long number) {
        Matcher npm = NPM_ROOT.matcher(label);
        indents.add(-1, npm.matches() ? npm.group(1) : label, number);
        lastPlainLine = "";
    }
}
