package dev.espalier.render.svg;

import com.google.common.base.Strings;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Point;
import dev.espalier.model.Attribute;
import dev.espalier.model.Tree;
import dev.espalier.picture.Picture;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;

/** Writes a picture for the viewer, as JSON round some packed columns. {@code scene.js} describes the format. */
final class PackedScene {
    /** Coordinates are whole numbers of steps. This many make a pixel, unless the picture is vast. */
    private static final double STEPS_PER_PIXEL = 50;

    /** JavaScript counts exactly to 2^53, and an offset needs four bits more than a coordinate. */
    private static final double MOST_STEPS = 0x1p48;

    private static final MathContext DIGITS_OF_A_LENGTH = new MathContext(10);

    private final Picture picture;
    private final Tree<?> tree;
    private final Map<String, Column> columns = new LinkedHashMap<>();

    PackedScene(Picture picture) {
        this.picture = picture;
        tree = picture.tree();
    }

    /** {@code onPage} says that the bounds are those of a sheet of paper. */
    void write(Markup json, boolean onPage) throws IOException {
        Box bounds = picture.bounds();
        double reach = Math.max(Math.max(-bounds.left(), bounds.right()), Math.max(-bounds.top(), bounds.bottom()));
        double steps = Math.min(STEPS_PER_PIXEL, MOST_STEPS / reach);
        double[] xs = new double[tree.size()];
        double[] ys = new double[tree.size()];
        for (int node = 0; node < tree.size(); node++) {
            Point center = picture.boxAt(node).center();
            xs[node] = center.x() * steps;
            ys[node] = center.y() * steps;
        }
        packShape();
        packPlaces(column("xs"), xs);
        packPlaces(column("ys"), ys);
        String[] captions = packTexts();
        PackingPainter marks =
                new PackingPainter(new PackingPainter.Nodes(tree, xs, ys, captions), steps, this::column);
        picture.paint(marks);

        json.raw("{\"bounds\":" + List.of(bounds.left(), bounds.top(), bounds.right(), bounds.bottom()));
        json.raw(",\"colors\":" + List.of(picture.paper(), picture.ink(), picture.line()));
        json.raw(",\"em\":" + picture.fontSize() + ",\"onPage\":" + onPage + ",\"steps\":" + steps);
        json.raw(",\"size\":" + tree.size() + ",\"markCount\":" + marks.markCount() + ",\"valueCount\":"
                + marks.valueCount());
        String before = ",\"columns\":{";
        for (Map.Entry<String, Column> column : columns.entrySet()) {
            json.raw(before + "\n\"" + column.getKey() + "\":\"")
                    .raw(column.getValue().finish());
            before = "\",";
        }
        json.raw("\"}}");
    }

    private Column column(String name) {
        return columns.computeIfAbsent(name, any -> new Column());
    }

    private void packShape() throws IOException {
        Column climbs = column("climbs");
        for (int node = 1; node < tree.size(); node++) {
            climbs.count(tree.depth(node - 1) + 1 - tree.depth(node));
        }
    }

    private void packPlaces(Column column, double[] places) throws IOException {
        // One may follow from another, so each is taken as it will be read.
        double[] read = new double[places.length];
        for (int node = 0; node < places.length; node++) {
            double above = tree.depth(node) == 0 ? 0 : read[tree.parent(node)];
            double before = node == 0 ? 0 : read[node - 1];
            read[node] = column.near(places[node], before, above, 0, 0);
        }
    }

    private String[] packTexts() throws IOException {
        String[] captions = new String[tree.size()];
        Column written = column("captions");
        Column details = column("details");
        Column links = column("links");
        for (int node = 0; node < tree.size(); node++) {
            captions[node] = picture.caption(node);
            written.text(captions[node]);
            details.text(details(node));
            links.text(Strings.nullToEmpty(picture.link(node)));
        }
        return captions;
    }

    private String details(int node) {
        StringJoiner lines = new StringJoiner("\n");
        String tooltip = picture.tooltip(node);
        if (tooltip != null) {
            lines.add(tooltip);
        }
        Map<String, String> data = Objects.requireNonNullElse(tree.get(Attribute.DATA, node), Map.of());
        if (tree.get(Attribute.ID, node) != null
                && !tree.id(node).equals(tree.label(node))
                && !data.containsKey("id")) {
            lines.add("id: " + tree.id(node));
        }
        if (tree.hasLength(node) && !data.containsKey("length")) {
            lines.add("length: "
                    + new BigDecimal(tree.length(node), DIGITS_OF_A_LENGTH)
                            .stripTrailingZeros()
                            .toPlainString());
        }
        data.forEach((name, value) -> lines.add(name + ": " + value));
        return lines.toString();
    }
}
