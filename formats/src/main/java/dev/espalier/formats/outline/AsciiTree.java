package dev.espalier.formats.outline;

import com.google.common.base.CharMatcher;
import dev.espalier.formats.common.IndentTree;
import dev.espalier.formats.common.Texts;
import dev.espalier.model.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a tree drawn with ASCII or box-drawing characters. A line is a node if it starts with a branch such as {@code
 * +--}, or if it is the root just above such a line. So is a line beside those that looks like a root, and has no children.
 * All other lines are the program's other output.
 */
public final class AsciiTree {
    private static final Pattern BRANCH = Pattern.compile(
            "(?:[\\s│┃║]|\\|(?!-))*+(?:[├└╰┣┗╠╚][─━═-]*+[┬┐]?|[+\\\\`|]-++[+.]?(?=\\s|(?<=--)\\S|(?<=[|`]-)[\\p{L}<]))\\s*+");

    private static final Pattern SUMMARY = Pattern.compile("\\d++ director(?:y|ies)\\b");
    private static final CharMatcher DIGIT = CharMatcher.inRange('0', '9');
    private static final Pattern BARS = Pattern.compile("[\\s│┃║|]*+");
    private static final Pattern LOG_MESSAGE =
            Pattern.compile("(?i)\\[(?:warn(?:ing)?|error|debug)].*+|download(?:ing|ed)\\b.*+|npm (?:warn|err).*+");
    private static final Pattern MAVEN_GOAL = Pattern.compile("--- (?>\\S*?dependency)\\S*:tree .*+");
    private static final Pattern NPM_ROOT = Pattern.compile("((?>\\S+?@)\\S*+) (?:/|[A-Za-z]:\\\\).*+");

    private static final Pattern BRANCH_ANYWHERE = Pattern.compile("[├└]─++[┬┐]? ?\\S");
    /** A heading between the children of a node, such as Cargo's {@code [dev-dependencies]}. */
    private static final Pattern SECTION = Pattern.compile("\\[\\p{Ll}[\\p{Ll} -]*+]");

    private static final Pattern COLUMN_HEADERS = Pattern.compile("[A-Z][A-Z:%_-]++(?: ++[A-Z][A-Z:%_-]++)++");
    /** How scikit-learn starts the two branches of a decision tree's root, for which it prints no line. */
    private static final String FIRST_DECISION = "|--- ";

    private final IndentTree tree;
    private final boolean log;
    /** The lines without a branch since the last branch or blank line, but for the latest, which may be a root. */
    private final List<String> loneLines = new ArrayList<>();

    private String lastRoot = "";
    private boolean underHeaders;
    private boolean adjoinsTree;
    private String rootCandidate = "";
    private long textLines;

    private int rootColumn;
    private int firstLevelColumn = Integer.MAX_VALUE;
    private boolean rootComesNext;
    private boolean inTree;

    /** Adds its nodes to the given outline. In a log, a line without children is never a root. */
    public AsciiTree(IndentTree tree, boolean log) {
        this.log = log;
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

    /** Ends the text, and reports the lines that did not become nodes, except the summary that {@code tree} prints. */
    public void finish(Consumer<String> notes) {
        endBlock(0);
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
            } else if (tree.isEmpty() && line.startsWith(FIRST_DECISION)) {
                addRoot("", lineNumber);
                textLines++;
            }
            rootCandidate = "";
            loneLines.clear();
            adjoinsTree = true;
            inTree = true;
            firstLevelColumn = Math.min(firstLevelColumn, branch.end());
            tree.add(branch.end(), Texts.trim(line.substring(branch.end())), lineNumber);
        } else if (label.isEmpty() || LOG_MESSAGE.matcher(label).matches()) {
            inTree &= !line.isBlank() || column > 0;
            if (line.isBlank() && adjoinsTree) {
                endBlock(lineNumber);
            }
        } else if (BRANCH_ANYWHERE.matcher(label).find()) {
            throw new InputException(
                    lineNumber,
                    0,
                    "this line has other text before its branch; remove that, or copy the tree again as UTF-8");
        } else if (inTree && SECTION.matcher(label).matches()) {
            tree.add(column + 1, label, lineNumber);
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
            if (!rootCandidate.isEmpty()) {
                loneLines.add(rootCandidate);
            }
            underHeaders |= textLines == 1 && COLUMN_HEADERS.matcher(label).matches();
            rootComesNext = MAVEN_GOAL.matcher(label).matches();
            rootCandidate = rootComesNext ? "" : label;
            rootColumn = column;
            inTree = false;
        }
    }

    private void endBlock(long lineNumber) {
        if (adjoinsTree && !rootCandidate.isEmpty()) {
            loneLines.add(rootCandidate);
            addLoneRoots(lineNumber);
        }
        adjoinsTree = false;
    }

    /** Under a row of headers every line is a node. Elsewhere it must have as many words as a root, and like it a number such as a version. */
    private void addLoneRoots(long lineNumber) {
        for (String line : loneLines) {
            boolean likeARoot =
                    CharMatcher.is(' ').countIn(line) == CharMatcher.is(' ').countIn(lastRoot)
                            && DIGIT.matchesAnyOf(line)
                            && DIGIT.matchesAnyOf(lastRoot)
                            && !line.endsWith(":");
            if (!log && (underHeaders ? !COLUMN_HEADERS.matcher(line).matches() : likeARoot)) {
                tree.add(-1, line, lineNumber);
                rootCandidate = line.equals(rootCandidate) ? "" : rootCandidate;
            }
        }
        loneLines.clear();
    }

    private void addRoot(String label, long lineNumber) {
        lastRoot = label;
        addLoneRoots(lineNumber);
        Matcher npm = NPM_ROOT.matcher(label);
        tree.add(-1, npm.matches() ? npm.group(1) : label, lineNumber);
        rootCandidate = "";
    }
}
