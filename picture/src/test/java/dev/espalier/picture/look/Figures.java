package dev.espalier.picture.look;

import com.google.common.collect.MoreCollectors;
import dev.espalier.layout.layered.DendrogramLayout;
import dev.espalier.layout.layered.LayeredLayout;
import dev.espalier.model.Attribute;
import dev.espalier.model.Direction;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.TreeBuilder;
import dev.espalier.picture.Typesetter;
import dev.espalier.picture.mark.Layer;
import dev.espalier.picture.readback.Figure;
import dev.espalier.picture.readback.Painted;
import dev.espalier.picture.readback.Writing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Small trees with data, and their pictures. */
final class Figures {
    private Figures() {}

    /**
     * Reads one node a line, indented by its depth: its label or {@code -}, and then its data as {@code key=value}. Every
     * edge has length 1.
     */
    static Tree<String> tree(String outline) {
        TreeBuilder tree = new TreeBuilder();
        List<Integer> path = new ArrayList<>();
        outline.lines().forEach(line -> {
            int depth = line.length() - line.stripLeading().length();
            String[] words = line.strip().split(" ");
            int node = tree.add(depth == 0 ? Tree.NONE : path.get(depth - 1), words[0].equals("-") ? "" : words[0]);
            path.add(depth, node);
            tree.setLength(node, 1);
            tree.set(node, Attribute.ID, words[0]);
            Map<String, String> data = new LinkedHashMap<>();
            Stream.of(words).skip(1).map(pair -> pair.split("=", 2)).forEach(pair -> data.put(pair[0], pair[1]));
            tree.set(node, Attribute.DATA, data);
        });
        return tree.build();
    }

    /** Returns a root without a name or a value, over a leaf for each value of the field {@code v}. */
    static Tree<String> values(Object... values) {
        return tree(IntStream.range(0, values.length)
                .mapToObj(i -> " n" + (i + 1) + " v=" + values[i])
                .collect(Collectors.joining("\n", "-\n", "")));
    }

    static Painted dendrogram(Look<String> look) {
        return paint(look, new DendrogramLayout(), Direction.RIGHT, Options.DEFAULTS);
    }

    static Painted cards(Look<String> look) {
        return paint(look, new LayeredLayout(), Direction.DOWN, Options.DEFAULTS);
    }

    static Painted paint(Look<String> look, Layout layout, Direction direction, Options style) {
        return Painted.of(new Typesetter(style).draw(layout, look.dress(), Options.of(Layout.DIRECTION, direction)));
    }

    static List<String> notes(Look<String> look) {
        List<String> notes = new ArrayList<>();
        look.dress(notes::add);
        return notes;
    }

    /** Returns the sample that stands just left of an entry of the legend. */
    static Figure sample(Painted painted, String entry) {
        Writing text = painted.writings(Layer.LEGEND).stream()
                .filter(line -> line.text().equals(entry))
                .collect(MoreCollectors.onlyElement());
        return painted.figures(Layer.LEGEND).stream()
                .filter(figure ->
                        Math.abs(figure.bounds().center().y() - text.at(0).y()) < 1
                                && figure.bounds().right() < text.start().x())
                .max(Comparator.comparingDouble(figure -> figure.bounds().right()))
                .orElseThrow();
    }
}
