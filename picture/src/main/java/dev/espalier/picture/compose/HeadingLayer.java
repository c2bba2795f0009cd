package dev.espalier.picture.compose;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Point;
import dev.espalier.picture.layer.LayerContext;
import dev.espalier.picture.layer.MarkLayer;
import dev.espalier.picture.look.Style;
import dev.espalier.picture.mark.Layer;
import dev.espalier.picture.mark.Painter;
import dev.espalier.picture.mark.Text;
import dev.espalier.picture.paint.Marks;
import dev.espalier.picture.text.Face;
import dev.espalier.picture.text.StyledText;
import dev.espalier.picture.text.TextBlock;
import java.util.EnumMap;
import java.util.Map;

/** The visible title, above everything else. */
final class HeadingLayer implements MarkLayer {
    /** In em. */
    private static final double SIZE = 1.5;
    /** In em of the heading. It wraps at the picture's width, but no sooner than this. */
    private static final double SHORTEST_LINE = 25;

    private final Map<Layer, Marks> marks = new EnumMap<>(Layer.class);

    HeadingLayer(LayerContext context) {
        StyledText heading = StyledText.of(context.style.get(Style.HEADING), Face.BOLD);
        if (!heading.text().isEmpty()) {
            double size = SIZE * context.legendScale() * context.scene.em;
            Box taken = context.taken();
            TextBlock block = TextBlock.wrap(heading, Math.max(SHORTEST_LINE, taken.width() / size));
            double y = taken.top() - (block.heightInEm() / 2 + 0.8) * size;
            Text text = block.lines().get(0).rightToLeft()
                    ? block.at(new Point(taken.right(), y), Text.Anchor.RIGHT, size)
                    : block.at(new Point(taken.left(), y), Text.Anchor.LEFT, size);
            marks.put(Layer.HEADING, (painter, colors) -> painter.text(Painter.NO_NODE, colors.inked(text)));
        }
    }

    @Override
    public Map<Layer, Marks> marks() {
        return marks;
    }
}
