package dev.espalier.formats.common;

import com.google.common.collect.ImmutableMap;
import dev.espalier.geometry.Size;
import dev.espalier.model.Attribute;
import dev.espalier.model.InputException;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.TreeBuilder;
import dev.espalier.model.text.Names;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sets the fields that many formats share. The lists hold their common {@linkplain Texts#toKey keys}, best first. */
public final class CommonFields {
    public static final List<String> LABELS =
            List.of("label", "labels", "name", "names", "text", "title", "topic", "displayname", "fullname", "caption");

    public static final List<String> LENGTHS = List.of("length", "branchlength", "edgelength", "distance", "dist");

    /** Set where a label had underscores within quotes in Newick. Without the quotes, other programs would read spaces. */
    public static final Attribute<Boolean> QUOTED_UNDERSCORES = Attribute.named("quoted underscores");

    private static final int NODES_SAMPLED = 200;
    private static final int KEYS_SAMPLED = 50;

    private CommonFields() {}

    /** Sets a node's size if both width and height are numbers. */
    public static void setSize(TreeBuilder tree, int node, String width, String height, long line) {
        double parsedWidth = parseDecimal(width);
        double parsedHeight = parseDecimal(height);
        if (parsedWidth < 0 || parsedHeight < 0) {
            throw new InputException(
                    line,
                    0,
                    "a box cannot be " + Names.quote(width) + " by " + Names.quote(height)
                            + "; give sides of 0 or more");
        }
        if (!Double.isNaN(parsedWidth) && !Double.isNaN(parsedHeight)) {
            tree.setSize(node, new Size(parsedWidth, parsedHeight));
        }
    }

    /** Sets the length of the edge above a node if the text is a number. */
    public static void setLength(TreeBuilder tree, int node, String length) {
        double value = parseDecimal(length);
        if (!Double.isNaN(value)) {
            tree.setLength(node, value);
        }
    }

    /** Whether a value can serve as a length or a size. */
    public static boolean isNumber(String text) {
        return !Double.isNaN(parseDecimal(text));
    }

    /** Accepts a decimal comma, which spreadsheets write in many locales. */
    private static double parseDecimal(String text) {
        return Texts.parseNumber(text.replace(',', '.'));
    }

    /** Returns a node's data, or an empty map. */
    public static Map<String, String> data(Tree<?> tree, int node) {
        return Objects.requireNonNullElse(tree.get(Attribute.DATA, node), Map.of());
    }

    /** Returns a {@code label} option for each key whose words tell most of the first nodes apart, the best first. */
    public static List<Options> otherLabels(Stream<String> keys, Tree<?> tree) {
        int sample = Math.min(tree.size(), NODES_SAMPLED);
        ToLongFunction<String> distinctWords = key -> IntStream.range(0, sample)
                .mapToObj(node -> data(tree, node).getOrDefault(key, ""))
                .filter(text -> 2 * text.chars().filter(Character::isLetter).count() > text.length())
                .distinct()
                .count();
        return keys.limit(KEYS_SAMPLED)
                .filter(key -> 2 * distinctWords.applyAsLong(key) > sample)
                .sorted(Comparator.comparingLong(distinctWords).reversed())
                .map(key -> Options.of(SharedOptions.LABEL, key))
                .toList();
    }

    /** Adds data to a node. Existing values are kept. */
    public static void addData(TreeBuilder tree, int node, Map<String, String> more) {
        if (!more.isEmpty() && tree.get(node, Attribute.DATA) == null) {
            tree.set(node, Attribute.DATA, ImmutableMap.copyOf(more));
        } else if (!more.isEmpty()) {
            Map<String, String> data =
                    new LinkedHashMap<>(Objects.requireNonNullElse(tree.get(node, Attribute.DATA), Map.of()));
            more.forEach(data::putIfAbsent);
            tree.set(node, Attribute.DATA, ImmutableMap.copyOf(data));
        }
    }
}
