package dev.espalier.formats.newick;

import com.google.common.base.CharMatcher;
import dev.espalier.formats.common.CommonFields;
import dev.espalier.formats.common.Cursor;
import dev.espalier.formats.common.Limits;
import dev.espalier.formats.common.Texts;
import dev.espalier.model.Attribute;
import dev.espalier.model.Genre;
import dev.espalier.model.InputException;
import dev.espalier.model.Tree;
import dev.espalier.model.TreeBuilder;
import dev.espalier.model.internal.Support;
import dev.espalier.model.text.Names;
import java.io.IOException;
import java.util.function.UnaryOperator;

/** Parses one tree in Newick notation. The open brackets are the path of parents, so there is no stack. */
public final class NewickParser {
    private final Cursor cursor;
    private final NewickTokens tokens;
    private final Limits limits;
    private final UnaryOperator<String> leafNames;
    private final TreeBuilder tree = new TreeBuilder();

    /** {@code leafNames} turns a leaf's token into its label. */
    public NewickParser(Cursor cursor, NewickTokens tokens, Limits limits, UnaryOperator<String> leafNames) {
        this.cursor = cursor;
        this.tokens = tokens;
        this.limits = limits;
        this.leafNames = leafNames;
    }

    /** Reads through the closing semicolon, which may be missing after the last tree or at the end of a line. */
    public Tree<String> parse() throws IOException {
        int open = Tree.NONE;
        while (true) {
            while (tokens.skipBlanks() == '(') {
                open = limits.addNode(tree, open, cursor.line());
                CommonFields.addData(tree, open, tokens.takeAnnotations());
                cursor.next();
            }
            describe(limits.addNode(tree, open, cursor.line()), false);
            while (open != Tree.NONE && cursor.take(')')) {
                describe(open, true);
                open = tree.parent(open);
            }
            if (open == Tree.NONE) {
                finish();
                return tree.build().withProperty(Attribute.GENRE, Genre.PHYLOGENY);
            }
            if (!cursor.take(',')) {
                throw insideBrackets(open);
            }
        }
    }

    /** Steps over a tree without building it. */
    public static void skip(Cursor cursor, NewickTokens tokens) throws IOException {
        int depth = 0;
        int next;
        do {
            tokens.label();
            if (tokens.skipBlanks() == '(' && depth < 0) {
                return;
            }
            next = cursor.next();
            depth += next == '(' ? 1 : next == ')' ? (depth == 1 ? -2 : -1) : 0;
        } while (next != ';' && next != Cursor.END);
    }

    private void describe(int node, boolean fork) throws IOException {
        String label = tokens.label();
        int mark = label.isEmpty() || !Character.isDigit(label.charAt(label.length() - 1))
                ? -1
                : CharMatcher.inRange('0', '9').negate().lastIndexIn(label);
        // PAML marks a branch or a clade by #1 or $1, on a fork or after a space.
        if (mark >= 0
                && "#$".indexOf(label.charAt(mark)) >= 0
                && !tokens.wasQuoted()
                && (mark == 0
                        ? fork
                        : label.charAt(mark - 1) == ' '
                                && !label.substring(0, mark - 1).contains(" "))) {
            tokens.keep("mark", label.substring(mark));
            label = Texts.trim(label.substring(0, mark));
        }
        if (!label.isEmpty()) {
            tree.set(node, Attribute.LABEL, fork ? label : leafNames.apply(label));
        }
        // Rich Newick adds support and probability after further colons.
        for (int field = 0; tokens.skipBlanks() == ':' && field < 3; field++) {
            cursor.next();
            tokens.skipBlanks();
            long line = cursor.line();
            long column = cursor.column();
            String text = tokens.label();
            double number = Texts.parseNumber(text);
            if (!text.isEmpty() && Double.isNaN(number)) {
                throw new InputException(
                        line,
                        column,
                        Names.quote(text) + " is no branch length; write a number and a comma"
                                + " after it, or put a label with a colon in quotes");
            }
            if (field == 0 && !text.isEmpty()) {
                tree.setLength(node, number);
            } else if (!text.isEmpty()) {
                tokens.keep(field == 1 ? Support.KEY : "inheritance", text);
            }
        }
        CommonFields.addData(tree, node, tokens.takeAnnotations());
    }

    private void finish() throws IOException {
        int next = cursor.peek();
        boolean nextTreeOnNewLine = next == '(' && cursor.column() == 1 && tree.size() > 1;
        if (cursor.take(';') || next == Cursor.END || nextTreeOnNewLine) {
            return;
        }
        throw cursor.error(
                switch (next) {
                    case ')' -> "this ')' closes nothing; remove it, or add a '(' before";
                    case ',' -> "this ',' is outside all brackets; put the whole tree in '(' and ')'";
                    default ->
                        "expected ';' at the end of the tree but found " + cursor.found()
                                + "; put a label with brackets in quotes";
                });
    }

    private InputException insideBrackets(int innermost) throws IOException {
        int next = cursor.peek();
        if (next != ';' && next != Cursor.END) {
            return cursor.error("missing comma before " + cursor.found()
                    + "; put ',' between siblings, and quotes round a label with punctuation");
        }
        int unclosed = 0;
        for (int node = innermost; node != Tree.NONE; node = tree.parent(node)) {
            unclosed++;
        }
        return cursor.error(
                "the tree ends with " + Texts.count(unclosed, "bracket") + " still open; add the missing ')'");
    }
}
