package dev.espalier.formats.write;

import com.google.auto.service.AutoService;
import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import com.google.common.collect.Lists;
import dev.espalier.formats.common.CommonFields;
import dev.espalier.model.Tree;
import dev.espalier.model.internal.Support;
import dev.espalier.model.io.TreeWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes Newick. Support values become inner labels, and other fields become comments in BEAST's syntax. */
@AutoService(TreeWriter.class)
public final class NewickWriter implements TreeWriter {
    private static final CharMatcher NEEDS_QUOTES = CharMatcher.anyOf("()[]{}:;,=#$'\"\\\uFEFF")
            .or(CharMatcher.whitespace())
            .or(CharMatcher.javaIsoControl());
    private static final CharMatcher UNSAFE_IN_VALUE =
            CharMatcher.anyOf("[]\"\\").or(CharMatcher.javaIsoControl());
    private static final CharMatcher UNSAFE_IN_KEY = UNSAFE_IN_VALUE.or(CharMatcher.anyOf("{}=,&"));
    private static final Pattern BARE_VALUE = Pattern.compile("[\\w.+#/-]++|\\{[\\w.+,-]*+}");

    /** Creates the writer, which has no state. */
    public NewickWriter() {}

    @Override
    public String id() {
        return "newick";
    }

    @Override
    public List<String> extensions() {
        return List.of("nwk", "newick", "nw", "tre", "tree");
    }

    @Override
    public void write(Tree<?> tree, Writer out, Consumer<String> notes) throws IOException {
        if (tree.rootCount() > 1) {
            notes.accept("the forest is " + tree.rootCount()
                    + " Newick trees, one a line, which are read one at a time; json keeps it whole");
        }
        for (int node = 0; node < tree.size(); node++) {
            if (!tree.isLeaf(node)) {
                out.write('(');
                continue;
            }
            int closed = node;
            writeNode(tree, closed, out);
            while (tree.depth(closed) > 0 && tree.nextSibling(closed) == Tree.NONE) {
                closed = tree.parent(closed);
                out.write(')');
                writeNode(tree, closed, out);
            }
            out.write(tree.depth(closed) == 0 ? ";\n" : ",");
        }
    }

    private static void writeNode(Tree<?> tree, int node, Writer out) throws IOException {
        Map<String, String> fields = UniqueNames.withId(NodeFields.of(tree, node), tree, node, "");
        String label = tree.label(node);
        String support = Support.inLabel(tree, node);
        if (label.isEmpty() && !tree.isLeaf(node)) {
            support = Strings.nullToEmpty(Support.of(tree, node)).strip();
            label = support;
        }
        if (!tree.isLeaf(node)) {
            fields.remove(Support.KEY, Support.last(support));
        }
        boolean keepsUnderscores = tree.get(CommonFields.QUOTED_UNDERSCORES, node) != null;
        out.write(keepsUnderscores || NEEDS_QUOTES.matchesAnyOf(label) ? "'" + label.replace("'", "''") + "'" : label);
        if (!fields.isEmpty()) {
            out.write(fields.entrySet().stream()
                    .map(field -> escaped(field.getKey(), UNSAFE_IN_KEY) + "=" + formatValue(field.getValue()))
                    .collect(Collectors.joining(",", "[&", "]")));
        }
        if (tree.hasLength(node)) {
            out.write(":" + NodeFields.format(tree.length(node)));
        }
    }

    private static String formatValue(String text) {
        return BARE_VALUE.matcher(text).matches() ? text : "\"" + escaped(text, UNSAFE_IN_VALUE) + "\"";
    }

    /** Newick comments have no escape syntax, so this uses Java's Unicode escapes. */
    private static String escaped(String text, CharMatcher unsafe) {
        StringBuilder escaped = new StringBuilder();
        for (char c : Lists.charactersOf(text)) {
            escaped.append(unsafe.matches(c) ? "\\u" + HexFormat.of().toHexDigits(c) : String.valueOf(c));
        }
        return escaped.toString();
    }
}
