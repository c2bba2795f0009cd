package dev.espalier.render.svg;

import com.google.common.base.Strings;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Progress;
import dev.espalier.model.Attribute;
import dev.espalier.model.Tree;
import dev.espalier.model.Weights;
import dev.espalier.picture.Picture;
import dev.espalier.picture.mark.Bitmap;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;

/** Writes a picture for the viewer as a JSON object of compressed columns. {@code scene.js} describes the format. */
final class PackedScene {
    /** Coordinates are stored as whole numbers of steps. Very large pictures get fewer steps per pixel. */
    private static final double STEPS_PER_PIXEL = 50;

    /** JavaScript's integers are exact up to 2^53, and an encoded offset needs four more bits than a coordinate. */
    private static final double MAX_COORDINATE = 0x1p48;

    private static final MathContext BRANCH_LENGTH_PRECISION = new MathContext(10);

    private final Picture picture;
    private final Tree<?> tree;
    private final Map<String, ColumnEncoder> columns = new LinkedHashMap<>();

    PackedScene(Picture picture) {
        this.picture = picture;
        tree = picture.tree();
    }

    /** Writes the scene. {@code onPage} tells the viewer that the picture's bounds are a sheet of paper. */
    void write(MarkupWriter json, boolean onPage) throws IOException {
        Box bounds = picture.bounds();
        double maxAbsCoordinate =
                Math.max(Math.max(-bounds.left(), bounds.right()), Math.max(-bounds.top(), bounds.bottom()));
        double steps = Math.min(STEPS_PER_PIXEL, MAX_COORDINATE / maxAbsCoordinate);
        double[] xs = new double[tree.size()];
        double[] ys = new double[tree.size()];
        for (int node = 0; node < tree.size(); node++) {
            Progress.check();
            Point center = picture.boxAt(node).center();
            xs[node] = center.x() * steps;
            ys[node] = center.y() * steps;
        }
        packTopology();
        packPositions(column("xs"), xs);
        packPositions(column("ys"), ys);
        String[] captions = packTexts();
        PackingPainter marks =
                new PackingPainter(new PackingPainter.Nodes(tree, xs, ys, captions), steps, this::column);
        picture.paint(marks);
        for (Bitmap image : marks.images()) {
            column("images").text(Base64.getEncoder().encodeToString(image.bytes()));
        }
        String cells = picture.traits().hasCells() ? new PackedCells(picture, this::column).pack() : "null";

        json.raw("{\"bounds\":" + List.of(bounds.left(), bounds.top(), bounds.right(), bounds.bottom()));
        json.raw(",\"colors\":" + List.of(picture.paper(), picture.ink(), picture.line()));
        json.raw(",\"em\":" + picture.fontSize() + ",\"onPage\":" + onPage + ",\"steps\":" + steps);
        json.raw(",\"size\":" + tree.size() + ",\"markCount\":" + marks.markCount() + ",\"valueCount\":"
                + marks.valueCount());
        json.raw(",\"cells\":" + cells);
        String separator = ",\"columns\":{";
        for (Map.Entry<String, ColumnEncoder> column : columns.entrySet()) {
            json.raw(separator + "\n\"" + column.getKey() + "\":\"")
                    .raw(column.getValue().finish());
            separator = "\",";
        }
        json.raw("\"}}");
    }

    private ColumnEncoder column(String name) {
        return columns.computeIfAbsent(name, any -> new ColumnEncoder());
    }

    private void packTopology() throws IOException {
        ColumnEncoder climbs = column("climbs");
        for (int node = 1; node < tree.size(); node++) {
            climbs.unsigned(tree.depth(node - 1) + 1 - tree.depth(node));
        }
    }

    private void packPositions(ColumnEncoder column, double[] positions) throws IOException {
        // Offsets refer to earlier positions as the decoder will see them, so rounding errors do not add up.
        double[] decoded = new double[positions.length];
        for (int node = 0; node < positions.length; node++) {
            double ofParent = tree.depth(node) == 0 ? 0 : decoded[tree.parent(node)];
            double ofPrevious = node == 0 ? 0 : decoded[node - 1];
            decoded[node] = column.relative(positions[node], ofPrevious, ofParent, 0, 0);
        }
    }

    private String[] packTexts() throws IOException {
        String[] captions = new String[tree.size()];
        ColumnEncoder captionColumn = column("captions");
        ColumnEncoder details = column("details");
        ColumnEncoder links = column("links");
        for (int node = 0; node < tree.size(); node++) {
            Progress.check();
            captions[node] = picture.caption(node);
            captionColumn.text(captions[node]);
            details.text(details(node));
            links.text(Strings.nullToEmpty(picture.link(node)));
        }
        return captions;
    }

    /** As in a folder or a profile. The viewer shows the path anyway. */
    private boolean idIsPath(int node) {
        return tree.depth(node) > 0
                && tree.id(node).startsWith(tree.id(tree.parent(node)))
                && tree.id(node).endsWith(tree.label(node));
    }

    private String details(int node) {
        StringJoiner lines = new StringJoiner("\n");
        String tooltip = picture.tooltip(node);
        String amountField = null;
        if (tooltip != null && tree.get(Attribute.TOOLTIP, node) == null) {
            // A cell's usual tooltip has its name, which ends the path, and its amount, which may be in a field too.
            String name = picture.caption(node);
            tooltip = Strings.emptyToNull(tooltip.substring(tooltip.startsWith(name) ? name.length() : 0)
                    .strip());
            Weights.Source source = tree.property(Weights.SOURCE);
            amountField =
                    tooltip != null && source != null && (source.totals() || tree.isLeaf(node)) ? source.field() : null;
        }
        if (tooltip != null) {
            lines.add(tooltip);
        }
        Map<String, String> data = Objects.requireNonNullElse(tree.get(Attribute.DATA, node), Map.of());
        if (tree.get(Attribute.ID, node) != null
                && !tree.id(node).equals(tree.label(node))
                && !(picture.traits().hasCells() && idIsPath(node))
                && !data.containsKey("id")) {
            lines.add("id: " + tree.id(node));
        }
        if (tree.hasLength(node) && !data.containsKey("length")) {
            lines.add("length: "
                    + new BigDecimal(tree.length(node), BRANCH_LENGTH_PRECISION)
                            .stripTrailingZeros()
                            .toPlainString());
        }
        for (Map.Entry<String, String> field : data.entrySet()) {
            if (!field.getKey().equals(amountField)) {
                lines.add(field.getKey() + ": " + field.getValue());
            }
        }
        return lines.toString();
    }
}
