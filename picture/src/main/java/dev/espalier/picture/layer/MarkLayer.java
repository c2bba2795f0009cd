package dev.espalier.picture.layer;

import dev.espalier.picture.encode.LegendSpec;
import dev.espalier.picture.mark.Layer;
import dev.espalier.picture.paint.Extent;
import dev.espalier.picture.paint.Marks;
import java.util.List;
import java.util.Map;

/**
 * One kind of mark, placed. Its constructor takes a {@link LayerContext} and finds its places, given the room that
 * earlier layers reserved. A layer whose tree has nothing for it has no marks.
 */
public interface MarkLayer {
    /** Returns its marks, by their place in the order of painting. */
    Map<Layer, Marks> marks();

    /** Returns what the legend should say of its marks. */
    default List<LegendSpec> legends() {
        return List.of();
    }

    /** Reserves its room, so that later layers keep clear. By default that is the box round its marks. */
    default void reserve(LayerContext context) {
        marks().forEach((layer, marks) ->
                Extent.of(marks, context.scene.tree).box().ifPresent(box -> context.reserve(layer, box)));
    }
}
