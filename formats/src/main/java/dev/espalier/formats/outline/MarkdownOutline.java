package dev.espalier.formats.outline;

import dev.espalier.formats.common.Html;
import dev.espalier.formats.common.IndentTree;
import dev.espalier.formats.common.SkippedItems;
import dev.espalier.formats.common.Texts;
import dev.espalier.model.Attribute;
import dev.espalier.model.text.Names;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.node.Code;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.ListBlock;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;
import org.commonmark.node.ThematicBreak;
import org.jspecify.annotations.Nullable;

/** Extracts the headings and lists of a parsed Markdown document. */
public final class MarkdownOutline {
    private static final int FIRST_LIST_LEVEL = 7;
    private static final Pattern CHECKBOX = Pattern.compile("\\A\\[[ xX]]\\s++");

    private MarkdownOutline() {}

    /** Adds them to a tree. A non-empty title becomes the root, unless there is exactly one top-level heading. */
    public static void collect(Node document, String title, IndentTree tree, Consumer<String> notes) {
        long topHeadings = Stream.iterate(document.getFirstChild(), Objects::nonNull, Node::getNext)
                .filter(block -> block instanceof Heading heading && heading.getLevel() == 1)
                .count();
        if (!title.isEmpty() && topHeadings != 1) {
            tree.add(0, title, 0);
        }
        SkippedItems skipped = new SkippedItems("block");
        Deque<Map.Entry<Node, Integer>> pending = new ArrayDeque<>(List.of(Map.entry(document, FIRST_LIST_LEVEL)));
        while (!pending.isEmpty()) {
            Map.Entry<Node, Integer> next = pending.pop();
            Node block = next.getKey();
            int level = next.getValue();
            if (block instanceof Heading heading && heading.getParent() == document) {
                int node = tree.add(heading.getLevel(), plainText(heading), 0);
                tree.nodes().set(node, Attribute.LINK, firstLink(heading));
            } else if (block instanceof ListItem) {
                Node first = block.getFirstChild();
                String label = first instanceof Paragraph || first instanceof Heading ? plainText(first) : "";
                int node = tree.add(level, CHECKBOX.matcher(label).replaceFirst(""), 0);
                tree.nodes().set(node, Attribute.LINK, label.isEmpty() ? null : firstLink(first));
            } else if (block != document
                    && !(block instanceof ListBlock
                            || block instanceof ThematicBreak
                            || block instanceof LinkReferenceDefinition)
                    && !isItemLabel(block)) {
                skipped.add(() -> "a paragraph, table or listing"
                        + (plainText(block).isEmpty() ? "" : " that begins " + Names.quote(plainText(block))));
            }
            if (block == document || block instanceof ListBlock || block instanceof ListItem) {
                for (Node child = block.getLastChild(); child != null; child = child.getPrevious()) {
                    pending.push(Map.entry(child, block instanceof ListItem ? level + 1 : level));
                }
            }
        }
        skipped.report(notes);
    }

    private static boolean isItemLabel(Node block) {
        return block.getParent() instanceof ListItem
                && block.getPrevious() == null
                && (block instanceof Paragraph || block instanceof Heading);
    }

    /** Returns the first link's target, ignoring links around images such as badges. */
    private static @Nullable String firstLink(Node block) {
        Deque<Node> pending = new ArrayDeque<>(List.of(block));
        while (!pending.isEmpty()) {
            Node node = pending.pop();
            if (node instanceof org.commonmark.node.Link link && !(link.getFirstChild() instanceof Image)) {
                return link.getDestination();
            }
            for (Node child = node.getLastChild(); child != null; child = child.getPrevious()) {
                pending.push(child);
            }
        }
        return null;
    }

    /** Returns the text without markup. The alt text of images is used only if there is no other text. */
    private static String plainText(Node block) {
        String text = plainText(block, false);
        return text.isEmpty() ? plainText(block, true) : text;
    }

    private static String plainText(Node block, boolean withImages) {
        StringBuilder text = new StringBuilder();
        Deque<Node> pending = new ArrayDeque<>(List.of(block));
        while (!pending.isEmpty()) {
            Node node = pending.pop();
            if (node instanceof Text plain) {
                text.append(plain.getLiteral());
            } else if (node instanceof Code code) {
                text.append(code.getLiteral());
            } else if (node instanceof SoftLineBreak) {
                text.append(' ');
            } else if (node instanceof HardLineBreak
                    || (node instanceof HtmlInline tag && tag.getLiteral().matches("(?i)<br\\h*+/?>"))) {
                text.append('\n');
            }
            for (Node child = node.getLastChild();
                    child != null && (withImages || !(node instanceof Image));
                    child = child.getPrevious()) {
                pending.push(child);
            }
        }
        return text.indexOf("\n") < 0 ? Texts.trim(text) : Html.trimLines(text.toString());
    }
}
