package dev.espalier.formats.newick;

import com.google.common.base.CharMatcher;
import dev.espalier.formats.common.Cursor;
import dev.espalier.formats.common.Limits;
import dev.espalier.formats.common.Texts;
import dev.espalier.formats.common.TreeChoice;
import dev.espalier.model.Attribute;
import dev.espalier.model.Genre;
import dev.espalier.model.InputException;
import dev.espalier.model.Options;
import dev.espalier.model.Shape;
import dev.espalier.model.Tree;
import dev.espalier.model.TreeBuilder;
import java.io.IOException;
import java.util.Map;

/** Parses labelled brackets. In a treebank, quotes and semicolons are words; in Lisp they start strings and comments. */
public final class BracketParser {
    private static final Map<String, String> ESCAPED_BRACKETS =
            Map.of("-LRB-", "(", "-RRB-", ")", "-LSB-", "[", "-RSB-", "]", "-LCB-", "{", "-RCB-", "}");

    private final Cursor cursor;
    private final char open;
    private final char close;
    private final boolean treebank;

    /** Creates a parser for square or round brackets. */
    public BracketParser(Cursor cursor, boolean square, boolean treebank) {
        this.cursor = cursor;
        this.treebank = treebank;
        open = square ? '[' : '(';
        close = square ? ']' : ')';
    }

    /** Reads every tree, and keeps the chosen one. */
    public TreeChoice parse(Options options) throws IOException {
        TreeChoice choice = new TreeChoice(options);
        for (skipBlanks(); cursor.peek() != Cursor.END; skipBlanks()) {
            if (cursor.peek() == open) {
                TreeBuilder tree = parseTree(new Limits(options));
                if (choice.wantsNext()) {
                    choice.keep(treebank ? tree.build().withProperty(Attribute.GENRE, Genre.PARSE_TREE) : tree.build());
                }
            } else if (cursor.peek() == close) {
                throw cursor.error("this '" + close + "' closes nothing; remove it, or add a '" + open + "' before");
            } else if (";#*<".indexOf(cursor.peek()) >= 0) {
                cursor.readLine();
            } else if (!cursor.take('\'')) {
                throw cursor.error(
                        "expected '" + open + "' but found " + cursor.found() + "; put each tree in brackets");
            }
        }
        return choice;
    }

    private TreeBuilder parseTree(Limits limits) throws IOException {
        long line = cursor.line();
        long column = cursor.column();
        TreeBuilder tree = new TreeBuilder();
        int node = Tree.NONE;
        String edgeLabel = null;
        do {
            if (cursor.take(close)) {
                node = tree.parent(node);
                if (close == ']' && cursor.take('.')) {
                    if (!readWord().isEmpty()) {
                        throw cursor.error("a label after a bracket is TeX's notation; write \\Tree before the tree");
                    }
                    setLabel(tree, limits.addNode(tree, node, cursor.line()), ".");
                }
            } else if (cursor.peek() == Cursor.END) {
                throw new InputException(line, column, "this bracket is never closed; add the missing '" + close + "'");
            } else if (cursor.take(open)) {
                skipBlanks();
                node = setLabel(tree, limits.addNode(tree, node, cursor.line()), readWord());
                tree.set(node, Attribute.EDGE_LABEL, edgeLabel);
                edgeLabel = null;
            } else {
                String word = readWord();
                boolean touchesList = cursor.peek() == open;
                skipBlanks();
                // In "name: (...)" the word is a field name, and labels the edge to the list that follows.
                if (!treebank && word.length() > 1 && word.endsWith(":") && cursor.peek() == open) {
                    edgeLabel = word.substring(0, word.length() - 1);
                    continue;
                }
                // Lisp's quote characters directly before a list are dropped.
                if (treebank || !touchesList || !CharMatcher.anyOf("'`,@#").matchesAllOf(word)) {
                    setLabel(
                            tree, limits.addNode(tree, node, cursor.line()), ESCAPED_BRACKETS.getOrDefault(word, word));
                }
            }
            skipBlanks();
        } while (node != Tree.NONE);
        return tree;
    }

    private int setLabel(TreeBuilder tree, int node, String label) {
        boolean qtreeDot = open == '[' && label.length() > 1 && label.startsWith(".");
        tree.set(node, Attribute.LABEL, qtreeDot ? label.substring(1) : label);
        tree.set(node, Attribute.SHAPE, treebank ? Shape.TEXT : null);
        return node;
    }

    private String readWord() throws IOException {
        StringBuilder word = new StringBuilder();
        long line = cursor.line();
        long column = cursor.column();
        boolean inString = false;
        for (int c = cursor.peek();
                c != Cursor.END && (inString || (c != open && c != close && !Texts.isSpace(c)));
                c = cursor.peek()) {
            cursor.copyTo(word);
            if (!treebank && c == '\\' && cursor.peek() != Cursor.END) {
                cursor.copyTo(word);
            }
            inString ^= !treebank && c == '"';
        }
        if (inString) {
            throw new InputException(line, column, "this string is never closed; add the closing quote");
        }
        return word.toString();
    }

    private void skipBlanks() throws IOException {
        cursor.skipSpace();
        while (!treebank && cursor.peek() == ';') {
            cursor.readLine();
            cursor.skipSpace();
        }
    }
}
