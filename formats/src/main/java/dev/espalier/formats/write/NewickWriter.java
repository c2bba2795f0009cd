package dev.espalier.formats.write;

import com.google.auto.service.AutoService;
import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import com.google.common.collect.Lists;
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

/** Writes Newick, with support as inner labels and the other fields in comments as BEAST has them. */
@AutoService(TreeWriter.class)
public final class NewickWriter implements TreeWriter {
    private static final CharMatcher NEEDS_QUOTES = CharMatcher.anyOf("()[]{}:;,=#$'\"\uFEFF")
            .or(CharMatcher.whitespace())
            .or(CharMatcher.javaIsoControl());
    private static final CharMatcher ENDS_A_VALUE = CharMatcher.anyOf("[]\"\\").or(CharMatcher.javaIsoControl());
    private static final CharMatcher ENDS_A_KEY = ENDS_A_VALUE.or(CharMatcher.anyOf("{}=,&"));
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
            describe(tree, closed, out);
            while (tree.depth(closed) > 0 && tree.nextSibling(closed) == Tree.NONE) {
                closed = tree.parent(closed);
                out.write(')');
                describe(tree, closed, out);
            }
            out.write(tree.depth(closed) == 0 ? ";\n" : ",");
        }
    }

    private static void describe(Tree<?> tree, int node, Writer out) throws IOException {
        Map<String, String> fields = UniqueNames.withId(NodeFields.of(tree, node), tree, node, "");
        String label = tree.label(node);
        String tests = Support.inLabel(tree, node);
        if (label.isEmpty() && !tree.isLeaf(node)) {
            tests = Strings.nullToEmpty(Support.of(tree, node)).strip();
            label = tests;
        }
        if (!tree.isLeaf(node)) {
            fields.remove(Support.KEY, Support.last(tests));
        }
        out.write(NEEDS_QUOTES.matchesAnyOf(label) ? "'" + label.replace("'", "''") + "'" : label);
        if (!fields.isEmpty()) {
            out.write(fields.entrySet().stream()
                    .map(field -> escaped(field.getKey(), ENDS_A_KEY) + "=" + value(field.getValue()))
                    .collect(Collectors.joining(",", "[&", "]")));
        }
        if (tree.hasLength(node)) {
            out.write(":" + NodeFields.format(tree.length(node)));
        }
    }

    private static String value(String text) {
        return BARE_VALUE.matcher(text).matches() ? text : "\"" + escaped(text, ENDS_A_VALUE) + "\"";
    }

    /** A comment has no escapes of its own, so these are Java's. */
    private static String escaped(String text, CharMatcher odd) {
        StringBuilder escaped = new StringBuilder();
        for (char c : Lists.charactersOf(text)) {
            escaped.append(odd.matches(c) ? "\\u" + HexFormat.of().toHexDigits(c) : String.valueOf(c));
        }
        return escaped.toString();
    }
}
