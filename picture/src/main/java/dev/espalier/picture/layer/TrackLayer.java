package dev.espalier.picture.layer;

import com.google.common.collect.Lists;
import dev.espalier.model.Traits;
import dev.espalier.picture.encode.LegendSpec;
import dev.espalier.picture.encode.LegendsAndTracks;
import dev.espalier.picture.mark.Layer;
import dev.espalier.picture.paint.Marks;
import dev.espalier.picture.scene.AxisCoordinates;
import dev.espalier.picture.scene.Scene;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The columns or rings of data beyond the leaves, along each leaf axis. */
public final class TrackLayer implements MarkLayer {
    private final List<TrackBand> bands = new ArrayList<>();
    private final List<LegendSpec> legends = new ArrayList<>();

    /** Places the tracks beyond the labels and shades. */
    public TrackLayer(LayerContext context) {
        Scene scene = context.scene;
        LegendsAndTracks.TrackSet tracks = LegendsAndTracks.of(scene.tree).tracks(scene.traits);
        if (tracks.columns().isEmpty()) {
            return;
        }
        if (context.axes().isEmpty()) {
            context.note("the tracks are left out, as this "
                    + scene.drawing.layout().id() + " drawing has no even row of leaves; use `layout=dendrogram`");
            return;
        }
        for (AxisCoordinates axis : context.axes()) {
            TrackBand band = new TrackBand(context, axis, tracks.columns(), axis.leaves[0] < scene.tree.subtreeEnd(0));
            context.reserve(axis, band.end());
            bands.add(band);
        }
        legends.addAll(tracks.legends());
        // Closed rings have no end to write a title at, so the legend names them.
        if (hasRings(context) && !bands.get(0).titled && tracks.columns().size() > 1) {
            List<LegendSpec.Entry> titles =
                    Lists.transform(tracks.columns(), track -> new LegendSpec.Entry(track.title(), null, 0));
            legends.add(new LegendSpec("Rings, from the inside", LegendSpec.Kind.WORDS, List.copyOf(titles)));
        }
    }

    static boolean hasRings(LayerContext context) {
        return context.scene.traits.leaves() == Traits.Leaves.ON_A_CIRCLE
                && LegendsAndTracks.of(context.scene.tree).hasTracks()
                && !context.axes().isEmpty();
    }

    @Override
    public Map<Layer, Marks> marks() {
        return bands.isEmpty() ? Map.of() : Map.of(Layer.TRACKS, Marks.all(bands));
    }

    @Override
    public List<LegendSpec> legends() {
        return legends;
    }
}
