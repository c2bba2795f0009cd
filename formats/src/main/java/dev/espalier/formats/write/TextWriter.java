package dev.espalier.formats.write;

import com.google.auto.service.AutoService;
import com.google.common.base.CharMatcher;
import dev.espalier.model.Attribute;
import dev.espalier.model.InputException;
import dev.espalier.model.Tree;
import dev.espalier.model.io.TreeWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Writes the labels as the {@code tree} command does, with a dot for a node that has none. */
@AutoService(TreeWriter.class)
public final class TextWriter implements TreeWriter {
    /** A line's indent grows with its depth, so the output for a very deep tree could fill the disk. */
    private static final long MAX_TOTAL_DEPTH = 500_000_000;

    /** Creates the writer, which has no state. */
    public TextWriter() {}

    @Override
    public String id() {
        return "text";
    }

    @Override
    public List<String> extensions() {
        return List.of("txt", "text");
    }

    @Override
    public void write(Tree<?> tree, Writer out, Consumer<String> notes) throws IOException {
        if (IntStream.range(0, tree.size()).mapToLong(tree::depth).sum() > MAX_TOTAL_DEPTH) {
            throw new InputException(
                    "the tree is too deep for text, whose indents would take gigabytes; fold it with `Reshaper.foldAtDepth`, or write json");
        }
        StringBuilder indent = new StringBuilder();
        for (int node = 0; node < tree.size(); node++) {
            if (tree.depth(node) > 0) {
                boolean last = tree.nextSibling(node) == Tree.NONE;
                indent.setLength("│   ".length() * (tree.depth(node) - 1));
                out.append(indent).append(last ? "└── " : "├── ");
                indent.append(last ? "    " : "│   ");
            }
            String label = CharMatcher.javaIsoControl()
                    .or(CharMatcher.anyOf("\u2028\u2029"))
                    .replaceFrom(tree.label(node), ' ');
            Integer folded = tree.get(Attribute.FOLDED, node);
            out.append(label.isBlank() ? "." : label).append(folded == null ? "\n" : " +" + folded + "\n");
        }
    }
}
