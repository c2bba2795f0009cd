package dev.espalier.model;

import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A layout for tests, made of one lambda, and a short way to write the trees that it draws. */
public record Sketch(Set<Guarantee> always, BiConsumer<Tree<?>, Placement> placer) implements Layout {
    /** Gives each node a column of its own, 10 wide, and each depth a row, 20 high. */
    public static void stairs(Tree<?> tree, Placement placement) {
        for (int node = 0; node < tree.size(); node++) {
            placement.put(node, 10 * node, 20 * tree.depth(node));
        }
    }

    /** Returns the stairs layout, followed by an extra step from the test. */
    public static Sketch stairsAnd(BiConsumer<Tree<?>, Placement> more) {
        return new Sketch(Set.of(Guarantee.DOWNWARD, Guarantee.PLANAR), more.andThen(Sketch::stairs));
    }

    /** Reads one-letter ids as in {@code r(a(c)b)}; digits after a letter are the length above it. */
    public static Tree<String> tree(String text) {
        TreeBuilder builder = new TreeBuilder();
        int open = Tree.NONE;
        Matcher token = Pattern.compile("[()]|([a-z])([-\\d.]*)").matcher(text);
        while (token.find()) {
            if (token.group(1) == null) {
                open = token.group().equals("(") ? builder.size() - 1 : builder.parent(open);
            } else {
                int node = builder.add(open, token.group(1));
                builder.set(node, Attribute.ID, token.group(1));
                if (!token.group(2).isEmpty()) {
                    builder.setLength(node, Double.parseDouble(token.group(2)));
                }
            }
        }
        return builder.build();
    }

    @Override
    public String id() {
        return "sketch";
    }

    @Override
    public String summary() {
        return "A sketch.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(GAP, LEVEL_GAP);
    }

    @Override
    public Set<Guarantee> guarantees(Options options) {
        return always;
    }

    @Override
    public void place(Tree<?> tree, Options options, Placement placement) {
        placer.accept(tree, placement);
    }
}
