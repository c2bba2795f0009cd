package dev.espalier.formats.outline;

import dev.espalier.formats.common.IndentTree;
import dev.espalier.formats.common.Texts;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a tree drawn with ASCII or box-drawing characters. A line is a node if it starts with a branch such as {@code
 * +--}, or if it is the root just above such a line. All other lines are the program's other output.
 */
public final class AsciiTree {
    private static final Pattern BRANCH = Pattern.compile(
            "(?:[\\s│┃║]|\\|(?!-))*+(?:[├└╰┣┗╠╚][─━═-]*+[┬┐]?|[+\\\\`|]-++[+.]?(?=\\s|(?<=--)\\S|(?<=[|`]-)[\\p{L}<]))\\s*+");

    private static final Pattern SUMMARY = Pattern.compile("\\d++ director(?:y|ies)\\b");
    private static final Pattern BARS = Pattern.compile("[\\s│┃║|]*+");
    private static final Pattern LOG_MESSAGE =
            Pattern.compile("(?i)\\[(?:warn(?:ing)?|error|debug)].*+|download(?:ing|ed)\\b.*+|npm (?:warn|err).*+");
    private static final Pattern MAVEN_GOAL = Pattern.compile("--- (?>\\S*?dependency)\\S*:tree .*+");
    private static final Pattern NPM_ROOT = Pattern.compile("((?>\\S+?@)\\S*+) (?:/|[A-Za-z]:\\\\).*+");

    private final IndentTree tree;
    private String rootCandidate = "";
    private long textLines;

    private int rootColumn;
    private int firstLevelColumn = Integer.MAX_VALUE;
    private boolean rootComesNext;
    private boolean inTree;

    /** Adds its nodes to the given outline. */
    public AsciiTree(IndentTree tree) {
        this.tree = tree;
    }

    /** Returns whether a line has a branch followed by text. The text tells it from a table's border. */
    public static boolean hasBranch(String line) {
        Matcher branch = BRANCH.matcher(line);
        return branch.lookingAt() && hasText(line.substring(branch.end()));
    }

    private static boolean hasText(String line) {
        return line.codePoints().anyMatch(c -> Character.isLetterOrDigit(c) || c == '.');
    }

    /** Reports the lines that did not become nodes, except the summary that {@code tree} prints. */
    public void report(Consumer<String> notes) {
        long skipped = textLines - tree.nodes().size();
        if (skipped > 0) {
            notes.accept("left out " + Texts.count(skipped, "line") + " of other output round the tree");
        }
    }

    /** Reads the next line. */
    public void read(String line, long lineNumber) {
        textLines += hasText(line) && !SUMMARY.matcher(line).lookingAt() ? 1 : 0;
        Matcher branch = BRANCH.matcher(line);
        Matcher bars = BARS.matcher(line);
        int column = bars.lookingAt() ? bars.end() : 0;
        String label = Texts.trim(line.substring(column));
        if (branch.lookingAt() && !Texts.trim(line.substring(branch.end())).isEmpty()) {
            if (!rootCandidate.isEmpty()
                    && (firstLevelColumn == Integer.MAX_VALUE || branch.end() <= firstLevelColumn)) {
                addRoot(rootCandidate, lineNumber);
            }
            rootCandidate = "";
            inTree = true;
            firstLevelColumn = Math.min(firstLevelColumn, branch.end());
            tree.add(branch.end(), Texts.trim(line.substring(branch.end())), lineNumber);
        } else if (label.isEmpty() || LOG_MESSAGE.matcher(label).matches()) {
            inTree &= !line.isBlank() || column > 0;
        } else if (rootComesNext) {
            addRoot(label, lineNumber);
            rootComesNext = false;
        } else if (column >= rootColumn + 3
                && (inTree || (line.stripLeading().length() > label.length() && !rootCandidate.isEmpty()))) {
            // The tree command of Windows lists files without a branch.
            if (!inTree) {
                addRoot(rootCandidate, lineNumber);
            }
            inTree = true;
            tree.add(column, label, lineNumber);
        } else {
            rootComesNext = MAVEN_GOAL.matcher(label).matches();
            rootCandidate = rootComesNext ? "" : label;
            rootColumn = column;
            inTree = false;
        }
    }

    private void addRoot(String label, long lineNumber) {
        Matcher npm = NPM_ROOT.matcher(label);
        tree.add(-1, npm.matches() ? npm.group(1) : label, lineNumber);
        rootCandidate = "";
    }
}
