package dev.espalier.picture.encode;

import com.google.common.base.Ascii;
import com.google.common.base.Enums;
import com.google.common.primitives.Ints;
import dev.espalier.model.Attribute;
import dev.espalier.model.Shape;
import dev.espalier.model.Tree;
import dev.espalier.model.internal.Support;
import dev.espalier.picture.color.Colors;
import dev.espalier.picture.color.Swatch;
import dev.espalier.picture.text.StyledText;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Copies into columns the look that a file gives in its data: {@code color}, {@code fill} and {@code shape}, and FigTree's {@code !color} and {@code !name}. */
public final class FileLook {
    private static final int UNKNOWN = -1;
    private static final List<String> COLORS = List.of("color", "Color", "colour", "Colour", "!color");
    private static final List<String> FILLS = List.of("fill", "Fill");
    private static final List<String> SHAPES = List.of("shape", "Shape");
    private static final List<String> NAMES = List.of("!name");

    private FileLook() {}

    /** Returns the tree with that look in its columns, wherever they have nothing yet. */
    public static <N> Tree<N> of(Tree<N> tree) {
        return withSupport(tree.has(Attribute.DATA) ? withData(tree) : tree);
    }

    /** Support values get marks of their own, so they are taken out of the labels, and out of text that repeats the label. */
    private static <N> Tree<N> withSupport(Tree<N> tree) {
        IntFunction<@Nullable String> support = node -> {
            String tests = Support.inLabel(tree, node);
            String value = Support.of(tree, node);
            return value != null && value.equals(Support.last(tests)) ? tests : value;
        };
        boolean mayHaveSupport = Captions.isPhylogeny(tree) || (tree.has(Attribute.DATA) && tree.hasLengths());
        if (!mayHaveSupport
                || tree.has(StyleColumns.SUPPORT)
                || IntStream.range(0, tree.size()).allMatch(node -> support.apply(node) == null)) {
            return tree;
        }
        return tree.with(StyleColumns.SUPPORT, support).with(StyleColumns.TEXT, node -> {
            StyledText own = tree.get(StyleColumns.TEXT, node);
            boolean repeats = !Support.inLabel(tree, node).isEmpty()
                    && (own == null
                            || own.text()
                                    .replace('_', ' ')
                                    .equals(tree.label(node).replace('_', ' ')));
            return repeats ? StyledText.plain(Support.name(tree, node)) : own;
        });
    }

    private static <N> Tree<N> withData(Tree<N> tree) {
        Tree<N> styled = tree;
        if (!LegendsAndTracks.of(tree).colored()) {
            Map<Integer, Swatch> shared = new HashMap<>();
            styled = fromData(
                    styled,
                    StyleColumns.SWATCH,
                    COLORS,
                    text -> color(text) == UNKNOWN ? null : shared.computeIfAbsent(color(text), Swatch::exactly));
            styled = fromData(styled, Attribute.FILL, FILLS, text -> color(text) == UNKNOWN ? null : text);
        }
        if (!tree.has(StyleColumns.DIAMETER) && namesOnlyShapes(tree)) {
            styled = fromData(styled, Attribute.SHAPE, SHAPES, FileLook::shape);
        }
        return fromData(styled, StyleColumns.TEXT, NAMES, StyledText::plain);
    }

    /** A field of that name may as well describe what the nodes stand for, such as leaves that are oval or lobed. */
    private static boolean namesOnlyShapes(Tree<?> tree) {
        for (int node = 0; node < tree.size(); node++) {
            Map<String, String> data = Objects.requireNonNullElse(tree.get(Attribute.DATA, node), Map.of());
            for (int i = 0; i < SHAPES.size(); i++) {
                String name = data.getOrDefault(SHAPES.get(i), "");
                if (!name.isBlank() && shape(name) == null) {
                    return false;
                }
            }
        }
        return true;
    }

    private static @Nullable Shape shape(String name) {
        return Enums.getIfPresent(Shape.class, Ascii.toUpperCase(name.strip()).replace('-', '_'))
                .orNull();
    }

    private static <N, T> Tree<N> fromData(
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
