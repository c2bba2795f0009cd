package dev.espalier.formats.newick;

import com.google.common.base.CharMatcher;
import dev.espalier.formats.common.Limits;
import dev.espalier.formats.common.Texts;
import dev.espalier.model.Attribute;
import dev.espalier.model.Genre;
import dev.espalier.model.InputException;
import dev.espalier.model.Options;
import dev.espalier.model.Shape;
import dev.espalier.model.Tree;
import dev.espalier.model.TreeBuilder;
import dev.espalier.model.text.Names;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parses one tree. In qtree, labels follow a dot and bare words are leaves. In forest, each node has brackets. */
final class TexParser {
    private static final String WORD_END = " \t\n[]";
    private static final Pattern COMMAND = Pattern.compile("\\\\(?:(node|edge|qroof)\\b|[A-Za-z]++\\s*+)");
    private static final Pattern TIKZ_NODE =
            Pattern.compile("node\\s*+(?:(?:\\[(?:\\{[^{}]{0,200}+}|[^\\[\\]]){0,500}+]|\\([^()]*+\\)|at)\\s*+)*+\\{");
    private static final Pattern EDGE_LABEL = Pattern.compile(",\\s*+edge label\\s*+=");
    private static final Pattern CHANGES_TREE = Pattern.compile(
            "(?:^|[,{])\\s*+(content|append|prepend|insert before|insert after|replace by|repeat|remove)['+]*+\\s*+(?:=|(?<=remove)[,}]|\\z)");

    private final String source;
    private final Limits limits;
    private final Map<String, String> commands = TexLabel.commands();
    private final Map<String, String> unknown = new LinkedHashMap<>();
    private final TreeBuilder tree = new TreeBuilder();
    private int at;
    private int counted;
    private long line = 1;
    private @Nullable String edgeLabel;

    TexParser(String source, int from, Options options) throws IOException {
        this.source = source;
        at = from;
        limits = new Limits(options);
    }

    Tree<String> parse(boolean forest, Consumer<String> notes) {
        long firstLine = line();
        readOptions(Tree.NONE);
        int node = Tree.NONE;
        do {
            if (at == source.length()) {
                throw new InputException(firstLine, 0, "this tree is never closed; add the missing ']'");
            } else if (take("[")) {
                node = add(node, forest ? text(readUntil(",[]")) : dotLabel());
            } else if (take("]")) {
                String closing = forest ? "" : dotLabel();
                if ("".equals(tree.get(node, Attribute.LABEL))) {
                    tree.set(node, Attribute.LABEL, closing);
                }
                node = tree.parent(node);
            } else if (forest) {
                readOptions(node);
            } else {
                readQtreeItem(node);
            }
        } while (node != Tree.NONE);
        if (!unknown.isEmpty()) {
            notes.accept("left out " + Texts.count(unknown.size(), "command") + " of unknown meaning from the labels: "
                    + Texts.list(unknown.values(), 8));
        }
        return tree.build().with(Attribute.SHAPE, any -> Shape.TEXT).withProperty(Attribute.GENRE, Genre.PARSE_TREE);
    }

    private void readQtreeItem(int parent) {
        if (Texts.isSpace(source.charAt(at))) {
            at++;
        } else if (takeCommand("edge")) {
            edgeLabel = nodeText(readUntil(";"));
            take(";");
        } else if (takeCommand("qroof")) {
            String phrase = text(readUntil(".[]"));
            add(add(parent, dotLabel()), phrase);
        } else if (take("!\\") || source.startsWith("!{", at)) {
            // An instruction for qtree's spacing.
            readUntil(WORD_END);
        } else {
            add(parent, word());
        }
    }

    private int add(int parent, String label) {
        int node = limits.addNode(tree, parent, line());
        tree.set(node, Attribute.LABEL, label);
        tree.set(node, Attribute.EDGE_LABEL, edgeLabel);
        edgeLabel = null;
        return node;
    }

    private String dotLabel() {
        return take(".") ? word() : "";
    }

    private String word() {
        if (takeCommand("node")) {
            String label = nodeText("node" + readUntil(";"));
            if (label == null || !take(";")) {
                throw error("this \\node has no text or no end; write \\node{text};");
            }
            return label;
        }
        int start = at;
        // Brackets within a word, as in NP[+wh], are text.
        for (readUntil(WORD_END); !source.startsWith("[.", at) && take("["); readUntil(WORD_END)) {
            readUntil("]");
            take("]");
        }
        return text(source.substring(start, at));
    }

    /** Returns the text of the first node in some TikZ, or null if there is none. */
    private @Nullable String nodeText(String tikz) {
        Matcher node = TIKZ_NODE.matcher(tikz);
        return node.find() ? text(tikz.substring(node.end(), findDelimiter(tikz, node.end(), "}"))) : null;
    }

    private String text(String tex) {
        TexLabel label = new TexLabel(
                tex, commands, name -> unknown.putIfAbsent(name, Names.quote(name) + " (line " + line() + ")"));
        String text = label.text();
        if (label.isUnclosed()) {
            throw error(
                    Names.quote(tex)
                            + " has a formula that is not closed; put a formula with spaces in braces, or write \\$ for a dollar");
        }
        return text;
    }

    /** Reads forest's options for a node, or those before the tree. */
    private void readOptions(int node) {
        String options = readUntil(node == Tree.NONE ? "[" : "[]");
        Matcher key = CHANGES_TREE.matcher(options);
        if (key.find()) {
            throw error("forest's '" + key.group(1) + "' changes the tree; write the nodes out in brackets");
        }
        Matcher edge = EDGE_LABEL.matcher(options);
        if (node != Tree.NONE && edge.find()) {
            String tikz = options.substring(edge.end(), findDelimiter(options, edge.end(), ","));
            tree.set(node, Attribute.EDGE_LABEL, nodeText(tikz));
        }
    }

    private boolean take(String expected) {
        boolean found = source.startsWith(expected, at);
        at += found ? expected.length() : 0;
        return found;
    }

    private boolean takeCommand(String name) {
        Matcher command = COMMAND.matcher(source).region(at, source.length());
        return command.lookingAt() && name.equals(command.group(1)) && take(command.group());
    }

    private String readUntil(String delimiters) {
        int start = at;
        at = findDelimiter(source, at, delimiters);
        return source.substring(start, at);
    }

    private long line() {
        line += CharMatcher.is('\n').countIn(source.substring(counted, at));
        counted = at;
        return line;
    }

    private InputException error(String message) {
        return new InputException(line(), 0, message);
    }

    /** Returns the index of the next delimiter that is outside all braces, or the length of the source. */
    static int findDelimiter(String source, int from, String delimiters) {
        int depth = 0;
        int at = from;
        for (; at < source.length() && (depth > 0 || delimiters.indexOf(source.charAt(at)) < 0); at++) {
            char c = source.charAt(at);
            depth += c == '{' ? 1 : c == '}' ? -1 : 0;
            if (c == '\\') {
                // The space that ends a command's name parts no words, as in TeX, unless a bracket follows.
                Matcher command = COMMAND.matcher(source).region(at, source.length());
                at = command.lookingAt() && !source.startsWith("[", command.end()) ? command.end() - 1 : at + 1;
            }
        }
        return Math.min(at, source.length());
    }
}
