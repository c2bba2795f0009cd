package dev.espalier.formats;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.google.auto.service.AutoService;
import com.google.common.primitives.Doubles;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Progress;
import dev.espalier.model.Attribute;
import dev.espalier.model.Drawing;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.Weights;
import dev.espalier.model.io.Renderer;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes a drawing's geometry as JSON, at full precision: format {@code espalier-drawing}, version 1. */
@AutoService(Renderer.class)
public final class JsonRenderer implements Renderer {
    private static final int VERSION = 1;

    /** Creates the renderer, which has no state. */
    public JsonRenderer() {}

    @Override
    public String id() {
        return "json";
    }

    @Override
    public void render(Drawing<?> drawing, Options options, OutputStream out, Consumer<String> notes)
            throws IOException {
        // The fast writer also gives the same digits on every JDK, which Double.toString does not.
        JsonFactory factory = JsonFactory.builder()
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .build();
        Tree<?> tree = drawing.tree();
        try (JsonGenerator json = factory.createGenerator(out)) {
            json.writeStartObject();
            json.writeStringField("format", "espalier-drawing");
            json.writeNumberField("version", VERSION);
            json.writeStringField("layout", drawing.layout().id());
            Box bounds = drawing.bounds();
            json.writeObjectFieldStart("bounds");
            writeBox(json, bounds.left(), bounds.top(), bounds.width(), bounds.height());
            json.writeEndObject();
            json.writeArrayFieldStart("nodes");
            Weights weights = drawing.traits().showsWeights() ? Weights.of(tree) : null;
            for (int node = 0; node < tree.size(); node++) {
                writeNode(json, drawing, weights, node);
            }
            json.writeEndArray();
            json.writeArrayFieldStart("edges");
            for (int node = 0; node < tree.size(); node++) {
                if (tree.parent(node) != Tree.NONE && drawing.traits().hasEdges()) {
                    writeEdge(json, drawing, node);
                }
            }
            json.writeEndArray();
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private static void writeNode(JsonGenerator json, Drawing<?> drawing, @Nullable Weights weights, int node)
            throws IOException {
        Progress.check();
        Tree<?> tree = drawing.tree();
        json.writeStartObject();
        json.writeStringField("id", tree.id(node));
        json.writeStringField("label", tree.label(node));
        if (tree.parent(node) == Tree.NONE) {
            json.writeNullField("parent");
        } else {
            json.writeNumberField("parent", tree.parent(node));
        }
        writeBox(json, drawing.xAt(node), drawing.yAt(node), tree.width(node), tree.height(node));
        Integer folded = tree.get(Attribute.FOLDED, node);
        if (folded != null) {
            json.writeNumberField("folded", folded);
        }
        if (weights != null) {
            json.writeNumberField("weight", weights.total(node));
        }
        Curve outline = drawing.outlineAt(node).orElse(null);
        if (outline != null) {
            json.writeObjectFieldStart("outline");
            writeCurve(json, outline);
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private static void writeEdge(JsonGenerator json, Drawing<?> drawing, int node) throws IOException {
        Progress.check();
        json.writeStartObject();
        json.writeNumberField("source", drawing.tree().parent(node));
        json.writeNumberField("target", node);
        writeCurve(json, drawing.edgeAt(node));
        String label = drawing.tree().get(Attribute.EDGE_LABEL, node);
        if (label != null) {
            json.writeStringField("label", label);
        }
        json.writeEndObject();
    }

    private static void writeCurve(JsonGenerator json, Curve curve) throws IOException {
        json.writeArrayFieldStart("points");
        for (int point = 0; point <= curve.pieceCount(); point++) {
            json.writeArray(new double[] {curve.x(point) + 0.0, curve.y(point) + 0.0}, 0, 2);
        }
        json.writeEndArray();
        double[] sweeps = new double[curve.pieceCount()];
        Arrays.setAll(sweeps, curve::sweep);
        if (Doubles.max(sweeps) != 0 || Doubles.min(sweeps) != 0) {
            json.writeFieldName("sweeps");
            json.writeArray(sweeps, 0, sweeps.length);
        }
    }

    /** Adding 0 turns -0 into 0. */
    private static void writeBox(JsonGenerator json, double x, double y, double width, double height)
            throws IOException {
        json.writeNumberField("x", x + 0.0);
        json.writeNumberField("y", y + 0.0);
        json.writeNumberField("width", width);
        json.writeNumberField("height", height);
    }
}
