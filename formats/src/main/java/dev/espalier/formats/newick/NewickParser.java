package dev.espalier.formats.newick;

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

/** Parses one Newick tree. It needs no stack, because the open brackets are the current node's ancestors. */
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
        int parent = Tree.NONE;
        while (true) {
            while (tokens.skipBlanks() == '(') {
                parent = limits.addNode(tree, parent, cursor.line());
                CommonFields.addData(tree, parent, tokens.takeAnnotations());
                cursor.next();
            }
            readNode(limits.addNode(tree, parent, cursor.line()), false);
            while (parent != Tree.NONE && cursor.take(')')) {
                readNode(parent, true);
                parent = tree.parent(parent);
            }
            if (parent == Tree.NONE) {
                readTreeEnd();
                return tree.build().withProperty(Attribute.GENRE, Genre.PHYLOGENY);
            }
            if (!cursor.take(',')) {
                throw errorInsideBrackets(parent);
            }
        }
    }

    /** Skips a tree without building it. */
    public static void skip(Cursor cursor, NewickTokens tokens) throws IOException {
        int depth = 0;
        int next;
        do {
            tokens.label();
            if (tokens.skipBlanks() == '(' && depth < 0) {
                return;
            }
            next = cursor.next();
            if (next == '(') {
                depth++;
            } else if (next == ')') {
                // -1 means that the tree has closed, so another '(' starts the next tree.
                depth = depth == 1 ? -1 : depth - 1;
            }
        } while (next != ';' && next != Cursor.END);
    }

    private void readNode(int node, boolean inner) throws IOException {
        String token = tokens.label();
        boolean quoted = tokens.wasQuoted();
        token = quoted ? token : withoutMark(token, inner, false);
        if (!token.isEmpty()) {
            String label = inner ? token : leafNames.apply(token);
            tree.set(node, Attribute.LABEL, label);
            if (label.contains("_") && (label.equals(token) ? quoted : tokens.wasEverQuoted(label))) {
                tree.set(node, CommonFields.QUOTED_UNDERSCORES, true);
            }
        }
        if (quoted && (tokens.skipBlanks() == '#' || cursor.peek() == '$')) {
            tokens.keep("mark", tokens.label());
        }
        // Rich Newick adds support and probability after further colons.
        for (int field = 0; tokens.skipBlanks() == ':' && field < 3; field++) {
            cursor.next();
            tokens.skipBlanks();
            long line = cursor.line();
            long column = cursor.column();
            String text = withoutMark(tokens.label(), true, true);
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

    /** Moves PAML's #1 or $1 to the data. It follows a length, or one word and a space, or labels an inner node. */
    private String withoutMark(String text, boolean mayBeAlone, boolean afterLength) {
        int mark = Math.max(text.lastIndexOf('#'), text.lastIndexOf('$'));
        boolean separate = afterLength || (mark == 0 ? mayBeAlone : text.indexOf(' ') == mark - 1);
        if (mark < 0 || !separate || !Texts.isNumber(text.substring(mark + 1))) {
            return text;
        }
        tokens.keep("mark", text.substring(mark));
        return Texts.trim(text.substring(0, mark));
    }

    private void readTreeEnd() throws IOException {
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

    private InputException errorInsideBrackets(int innermost) throws IOException {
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
