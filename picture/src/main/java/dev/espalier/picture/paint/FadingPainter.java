package dev.espalier.picture.paint;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.model.Attribute;
import dev.espalier.model.Shape;
import dev.espalier.model.Tree;
import dev.espalier.picture.mark.Bitmap;
import dev.espalier.picture.mark.Layer;
import dev.espalier.picture.mark.Painter;
import dev.espalier.picture.mark.Pen;
import dev.espalier.picture.mark.Text;
import dev.espalier.picture.text.Texts;
import java.io.IOException;
import java.util.Objects;

/** Fades the nodes that appear or disappear in an animation, by mixing their colours with that of the paper. */
public record FadingPainter(Painter target, Tree<?> tree, ThemeColors theme) implements Painter {
    /** Colours are opaque, so a fainter node would only hide the one that it merges with. */
    private static final double FAINTEST = 0.3;

    private double presence(int node) {
        return node == NO_NODE ? 1 : Objects.requireNonNullElse(tree.get(Attribute.PRESENCE, node), 1.0);
    }

    private int faded(int color, int node) {
        return color == NO_COLOR || presence(node) == 1
                ? color
                : theme.tint(color, (presence(node) - FAINTEST) / (1 - FAINTEST));
    }

    private Pen faded(Pen pen, int node) {
        return new Pen(faded(pen.color(), node), pen.width(), pen.dash(), pen.gap());
    }

    @Override
    public void begin(Layer layer) throws IOException {
        target.begin(layer);
    }

    @Override
    public void stroke(int node, Curve curve, Pen pen) throws IOException {
        if (presence(node) > FAINTEST) {
            target.stroke(node, curve, faded(pen, node));
        }
    }

    @Override
    public void fill(int node, Curve outline, int color) throws IOException {
        if (presence(node) > FAINTEST) {
            target.fill(node, outline, faded(color, node));
        }
    }

    @Override
    public void cell(int node, Curve outline, int fill, Pen pen) throws IOException {
        if (presence(node) > FAINTEST) {
            target.cell(node, outline, faded(fill, node), faded(pen, node));
        }
    }

    @Override
    public void text(int node, Text text) throws IOException {
        if (presence(node) > FAINTEST) {
            target.text(node, Texts.colored(text, faded(text.color(), node)));
        }
    }

    @Override
    public void shape(int node, Shape shape, Box box, int fill, Pen pen) throws IOException {
        if (presence(node) > FAINTEST) {
            target.shape(node, shape, box, faded(fill, node), faded(pen, node));
        }
    }

    /** An image cannot be mixed with the paper, so it comes and goes halfway. */
    @Override
    public void image(int node, Bitmap image, Box box) throws IOException {
        if (presence(node) > (1 + FAINTEST) / 2) {
            target.image(node, image, box);
        }
    }
}
