package com.example.morph;

import dev.espalier.geometry.Bounds;
import dev.espalier.geometry.Box;
import dev.espalier.layout.convexfaces.ConvexLayout.Lengths;
import dev.espalier.layout.convexfaces.Slopes;
import dev.espalier.model.Drawing;
import dev.espalier.model.Tree;
import dev.espalier.verify.TreeKind;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Prints an animated SVG of one tree whose viewpoint moves to a leaf and back. {@code docs/redraw} runs it. */
public final class Morph {
    private static final String SVG = """
            <svg xmlns="http://www.w3.org/2000/svg" width="420" viewBox="%.0f %.0f %.0f %.0f" style="background:#fff">
            <title>A convex drawing whose lengths change while its slopes stay</title>
            <g fill="none" stroke-linecap="round">
            %s</g>
            </svg>
            """;

    /** Nodes move along lines at an even pace, so the browser's own blend of two frames is the morph. */
    private static final String PATH = """
            <path stroke="%s" stroke-width="%d" d="%s">
            <animate attributeName="d" dur="7s" repeatCount="indefinite" values="%3$s;%3$s;%4$s;%4$s;%3$s"/></path>
            """;

    private static final int MARGIN = 12;

    private Morph() {}

    /** Takes no arguments. */
    public static void main(String[] args) {
        Tree<String> tree = TreeKind.RANDOM.generate(36, 4);
        int leaf = IntStream.range(0, tree.size())
                .filter(node -> tree.depth(node) == tree.maxDepth())
                .findFirst()
                .orElseThrow();
        Slopes<String> slopes = Slopes.of(tree);
        ToDoubleFunction<String> fromRoot = slopes.lengths(Lengths.INVERSE_DEPTH, tree.node(0));
        ToDoubleFunction<String> fromLeaf = slopes.lengths(Lengths.INVERSE_DEPTH, tree.node(leaf));
        List<Drawing<String>> ends = List.of(slopes.morph(fromRoot, fromLeaf, 0), slopes.morph(fromRoot, fromLeaf, 1));

        Bounds bounds = new Bounds();
        ends.forEach(frame -> bounds.add(frame.bounds()));
        Box box = bounds.box();
        List<int[]> edges = IntStream.range(1, tree.size())
                .mapToObj(node -> new int[] {tree.parent(node), node})
                .toList();
        List<int[]> dots = IntStream.range(0, tree.size())
                .mapToObj(node -> new int[] {node, node})
                .toList();
        List<int[]> viewpoints = Stream.of(0, leaf).map(dots::get).toList();
        String paths = path(ends, edges, "#57606a", 3)
                + path(ends, dots, "#57606a", 11)
                + path(ends, viewpoints, "#cc6677", 20);
        System.out.printf(
                Locale.ROOT,
                SVG,
                box.left() - MARGIN,
                box.top() - MARGIN,
                box.width() + 2 * MARGIN,
                box.height() + 2 * MARGIN,
                paths);
    }

    private static String path(List<Drawing<String>> ends, List<int[]> pairs, String color, int width) {
        return String.format(
                Locale.ROOT, PATH, color, width, segments(ends.get(0), pairs), segments(ends.get(1), pairs));
    }

    private static String segments(Drawing<?> frame, List<int[]> pairs) {
        return pairs.stream()
                .map(pair -> String.format(
                        Locale.ROOT,
                        "M%.1f %.1fL%.1f %.1f",
                        frame.xAt(pair[0]),
                        frame.yAt(pair[0]),
                        frame.xAt(pair[1]),
                        frame.yAt(pair[1])))
                .collect(Collectors.joining());
    }
}
