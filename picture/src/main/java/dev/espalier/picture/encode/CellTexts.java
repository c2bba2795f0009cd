package dev.espalier.picture.encode;

import com.google.common.base.CharMatcher;
import dev.espalier.model.Attribute;
import dev.espalier.model.Genre;
import dev.espalier.model.Traits;
import dev.espalier.model.Tree;
import dev.espalier.model.Weights;
import dev.espalier.picture.text.Amounts;
import dev.espalier.picture.text.Face;
import dev.espalier.picture.text.StyledText;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What cells say of their nodes: the name, and the amount if the layout shows amounts and the look has no text of its own. */
public final class CellTexts {
    /** A longer chain of names is shortened to its two ends. */
    private static final int MOST_NAMES_JOINED = 8;

    private static final Pattern QUALIFIER = Pattern.compile("::|[./]");

    private final Tree<?> tree;
    private final Traits traits;
    private final @Nullable Weights weights;
    private final Weights.Unit unit;
    private final double whole;

    /** Adds the tree's amounts up, if the layout shows them. */
    public CellTexts(Tree<?> tree, Traits traits) {
        this.tree = tree;
        this.traits = traits;
        weights = traits.showsWeights() && tree.has(Weights.AMOUNT) ? Weights.of(tree) : null;
        unit = unitOf(tree);
        whole = weights == null
                ? 0
                : IntStream.iterate(0, root -> root != Tree.NONE, tree::nextSibling)
                        .mapToDouble(weights::total)
                        .sum();
    }

    /** Returns what a tree's amounts count. */
    public static Weights.Unit unitOf(Tree<?> tree) {
        Weights.Source source = tree.property(Weights.SOURCE);
        return source == null ? Weights.Unit.PLAIN : source.unit();
    }

    /** Returns a node's name. That of a cell which holds others is bold, as a heading. */
    public StyledText name(int node) {
        boolean hasOwnFace = tree.get(StyleColumns.BOLD, node) != null || tree.get(StyleColumns.ITALIC, node) != null;
        return hasOwnText(node) || hasOwnFace
                ? Captions.caption(tree, node)
                : inItsFace(node, Captions.caption(tree, node).text());
    }

    /** Returns the ways to name a chain of only children in one label, the longest first. */
    public List<StyledText> chain(int top, int bottom) {
        String separator =
                tree.property(Attribute.GENRE) == Genre.LISTING && unit != Weights.Unit.SAMPLES ? "/" : " › ";
        if (IntStream.rangeClosed(top, bottom).anyMatch(this::hasOwnText)) {
            return List.of();
        }
        List<StyledText> ways = new ArrayList<>();
        if (bottom - top < MOST_NAMES_JOINED) {
            ways.add(inItsFace(
                    bottom,
                    IntStream.rangeClosed(top, bottom)
                            .mapToObj(node -> name(node).text())
                            .collect(Collectors.joining(separator))));
        }
        if (bottom - top > 1) {
            ways.add(inItsFace(
                    bottom,
                    String.join(separator, name(top).text(), "…", name(bottom).text())));
        }
        return ways;
    }

    private StyledText inItsFace(int node, String text) {
        boolean heading = traits.cells() == Traits.Cells.ENCLOSING && !tree.isLeaf(node);
        return Captions.measured(tree, heading ? StyledText.of(text, Face.BOLD) : StyledText.plain(text));
    }

    private boolean hasOwnText(int node) {
        return tree.get(StyleColumns.TEXT, node) != null;
    }

    /** Returns the amount to write after a node's name; empty if there is none. */
    public String amount(int node) {
        return weights == null || hasOwnText(node)
                ? ""
                : spell(weights.total(node)).replace(' ', '\u00A0');
    }

    private String spell(double amount) {
        return unit == Weights.Unit.BYTES ? Amounts.bytes(amount) : Amounts.plain(amount);
    }

    /** Returns a node's name without its package, if it is a call such as {@code java.util.List.add}; or else the name. */
    public StyledText shortName(int node) {
        StyledText name = name(node);
        if (unit != Weights.Unit.SAMPLES || hasOwnText(node)) {
            return name;
        }
        String text = name.text();
        int details = CharMatcher.anyOf(" (<[").indexIn(text);
        int[] starts = QUALIFIER
                .matcher(text)
                .region(0, details < 0 ? text.length() : details)
                .results()
                .mapToInt(MatchResult::end)
                .toArray();
        return starts.length < 2 ? name : inItsFace(node, text.substring(starts[starts.length - 2]));
    }

    /** Returns a node's name, amount and share of the whole, for a cell that has no other tooltip. */
    public String tooltip(int node) {
        String name = Captions.caption(tree, node).text();
        if (weights == null) {
            return name;
        }
        double percent = 100 * (weights.total(node) / whole);
        String share = percent > 0 && percent < 0.05 ? "<0.1" : Amounts.plain(Math.round(10 * percent) / 10.0);
        return (name + "\n" + spell(weights.total(node)) + (unit == Weights.Unit.SAMPLES ? " samples (" : " (") + share
                        + "%)")
                .strip();
    }
}
