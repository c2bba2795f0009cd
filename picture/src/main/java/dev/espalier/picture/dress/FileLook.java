package dev.espalier.picture.dress;

import com.google.common.primitives.Ints;
import dev.espalier.model.Attribute;
import dev.espalier.model.Tree;
import dev.espalier.model.internal.Support;
import dev.espalier.picture.text.Styled;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Takes up the look that a file gives in its data: {@code color} and {@code fill}, and FigTree's {@code !color} and {@code !name}. */
public final class FileLook {
    private static final int UNKNOWN = -1;
    private static final List<String> COLORS = List.of("color", "Color", "colour", "Colour", "!color");
    private static final List<String> FILLS = List.of("fill", "Fill");
    private static final List<String> NAMES = List.of("!name");

    /** A property, so that the data is gone through once. */
    private static final Attribute<Boolean> TAKEN_UP = Attribute.named("file's look taken up");

    private FileLook() {}

    /** Returns the tree with that look in its columns, wherever they have nothing yet. */
    public static <N> Tree<N> of(Tree<N> tree) {
        if (tree.property(TAKEN_UP) != null) {
            return tree;
        }
        Tree<N> marked = tree.withProperty(TAKEN_UP, true);
        return withSupport(tree.has(Attribute.DATA) ? withData(marked) : marked);
    }

    /** Support gets marks of its own, so it leaves the labels, and any text that only repeats them. */
    private static <N> Tree<N> withSupport(Tree<N> tree) {
        IntFunction<@Nullable String> support = node -> {
            String tests = Support.inLabel(tree, node);
            String value = Support.of(tree, node);
            return value != null && value.equals(Support.last(tests)) ? tests : value;
        };
        boolean meant = Dress.isPhylogeny(tree) || (tree.has(Attribute.DATA) && tree.hasLengths());
        if (!meant || IntStream.range(0, tree.size()).allMatch(node -> support.apply(node) == null)) {
            return tree;
        }
        return tree.with(Dress.SUPPORT, support).with(Dress.TEXT, node -> {
            Styled own = tree.get(Dress.TEXT, node);
            boolean repeats = !Support.inLabel(tree, node).isEmpty()
                    && (own == null
                            || own.text()
                                    .replace('_', ' ')
                                    .equals(tree.label(node).replace('_', ' ')));
            return repeats ? Styled.plain(Support.name(tree, node)) : own;
        });
    }

    private static <N> Tree<N> withData(Tree<N> tree) {
        Tree<N> dressed = tree;
        if (!Dress.outfit(tree).colored()) {
            Map<Integer, Swatch> shared = new HashMap<>();
            dressed = takeUp(
                    dressed,
                    Dress.SWATCH,
                    COLORS,
                    text -> color(text) == UNKNOWN ? null : shared.computeIfAbsent(color(text), Swatch::exactly));
            dressed = takeUp(dressed, Attribute.FILL, FILLS, text -> color(text) == UNKNOWN ? null : text);
        }
        return takeUp(dressed, Dress.TEXT, NAMES, Styled::plain);
    }

    private static <N, T> Tree<N> takeUp(
            Tree<N> tree, Attribute<T> column, List<String> keys, Function<String, @Nullable T> meaning) {
        IntFunction<@Nullable T> inData = node -> {
            Map<String, String> data = tree.get(Attribute.DATA, node);
            for (int i = 0; data != null && i < keys.size(); i++) {
                String text = data.get(keys.get(i));
                if (text != null) {
                    return meaning.apply(text);
                }
            }
            return null;
        };
        if (IntStream.range(0, tree.size()).allMatch(node -> inData.apply(node) == null)) {
            return tree;
        }
        return tree.with(column, node -> tree.get(column, node) != null ? tree.get(column, node) : inData.apply(node));
    }

    /** Older versions of FigTree write a colour as Java's signed number for it. */
    private static int color(String text) {
        Integer signed = text.startsWith("#-") ? Ints.tryParse(text.substring(1)) : null;
        return signed != null ? signed & 0xFFFFFF : Colors.parse(text, 0xFFFFFF, UNKNOWN);
    }
}
