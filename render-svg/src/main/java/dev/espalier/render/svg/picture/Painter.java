package dev.espalier.render.svg.picture;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.model.Shape;
import dev.espalier.model.Tree;
import java.io.IOException;

/** Receives a {@link Picture}, back to front. Each output format has one. */
public interface Painter {
    /** Stands for the node of a mark that belongs to none. */
    int NO_NODE = Tree.NONE;

    /** Begins a layer, and ends the one before. */
    void begin(Layer layer) throws IOException;

    /** Draws a line, as wide as the layer's lines are. */
    void stroke(int node, Curve curve, int color) throws IOException;

    /** Fills a closed curve. */
    void fill(Curve outline, int color) throws IOException;

    /** Draws a node's shape, which is never {@link Shape#TEXT}. Either colour may be {@link Colors#NONE}. */
    void shape(int node, Shape shape, Box box, int fill, int stroke) throws IOException;

    /** Writes text. With a halo, a rim in the paper's colour keeps it legible over edges. */
    void text(int node, Text text, boolean halo) throws IOException;

    /** The layers of a picture, from the back. */
    enum Layer {
        /** Guide lines, tinted regions and scale bars. */
        GUIDES(0.8),
        /** The edges. */
        EDGES(1.2),
        /** The nodes' dots and outlines. */
        NODES(1.1),
        /** The text on edges and scale bars. */
        EDGE_LABELS(0),
        /** The nodes' text. */
        LABELS(0);

        private final double lineWidth;

        Layer(double lineWidth) {
            this.lineWidth = lineWidth;
        }

        /** Returns the width of its lines. */
        public double lineWidth() {
            return lineWidth;
        }
    }
}
