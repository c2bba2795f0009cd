package dev.espalier.picture;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import dev.espalier.geometry.Bounds;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.TiltedBox;
import dev.espalier.model.Drawing;
import dev.espalier.model.Options;
import dev.espalier.picture.mark.Layer;
import dev.espalier.picture.mark.Painter;
import dev.espalier.picture.mark.Pen;
import dev.espalier.picture.mark.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The extent, texts and counts of what a picture paints; light enough for a dense tree. */
final class Seen implements Painter {
    final Picture picture;
    final List<String> notes;
    final Bounds ink = new Bounds();
    final List<Text> texts = new ArrayList<>();
    final Map<Integer, Text> labels = new HashMap<>();
    final Map<Integer, Box> cells = new HashMap<>();
    final Multiset<Layer> marks = HashMultiset.create();
    double thinnest = Double.MAX_VALUE;
    private Layer layer;

    Seen(Picture picture, List<String> notes) throws IOException {
        this.picture = picture;
        this.notes = notes;
        picture.paint(this);
    }

    static Seen of(Drawing<?> drawing) throws IOException {
        List<String> notes = new ArrayList<>();
        return new Seen(Picture.of(drawing, Options.DEFAULTS, notes::add), notes);
    }

    Stream<String> words() {
        return texts.stream().map(text -> text.lines().get(0).text());
    }

    long overlaps() {
        List<TiltedBox> rooms =
                texts.stream().map(text -> text.room().grown(-0.01)).toList();
        return IntStream.range(0, rooms.size())
                .filter(i -> rooms.subList(0, i).stream().anyMatch(rooms.get(i)::overlaps))
                .count();
    }

    @Override
    public void begin(Layer next) {
        layer = next;
    }

    @Override
    public void stroke(int node, Curve curve, Pen pen) {
        marks.add(layer);
        curve.addTo(ink);
        thinnest = Math.min(thinnest, pen.width());
    }

    @Override
    public void fill(int node, Curve outline, int color) {
        marks.add(layer);
        outline.addTo(ink);
        if (layer == Layer.TRACKS) {
            Bounds cell = new Bounds();
            outline.addTo(cell);
            cells.put(node, cell.box());
        }
    }

    @Override
    public void text(int node, Text text) {
        texts.add(text);
        ink.add(text.room().bounds());
        if (layer == Layer.LABELS) {
            labels.put(node, text);
        }
    }
}
