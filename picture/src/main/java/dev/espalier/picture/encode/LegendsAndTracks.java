package dev.espalier.picture.encode;

import dev.espalier.model.Attribute;
import dev.espalier.model.Traits;
import dev.espalier.model.Tree;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * What a look says of the whole tree: the meaning of its {@link StyleColumns}. The layout is not known when a look is
 * applied, so there are two sets of tracks, with scales that span the values of the leaves and of all nodes.
 *
 * @param legends of the scales on the tree itself
 * @param ofLeaves the tracks for a layout that gives each leaf a cell
 * @param ofAllNodes the tracks for a layout that gives each node a row
 * @param colored whether a field colours the nodes, in place of the file's own colours
 * @param interactive whether links or tooltips were asked for
 */
public record LegendsAndTracks(
        List<LegendSpec> legends, TrackSet ofLeaves, TrackSet ofAllNodes, boolean colored, boolean interactive) {
    static final Attribute<LegendsAndTracks> PROPERTY = StyleColumns.column("legends and tracks");
    private static final LegendsAndTracks NONE =
            new LegendsAndTracks(List.of(), TrackSet.NONE, TrackSet.NONE, false, false);

    /** Returns those of a tree, which are empty if it has no look. */
    public static LegendsAndTracks of(Tree<?> tree) {
        return Objects.requireNonNullElse(tree.property(PROPERTY), NONE);
    }

    /** Returns whether there are tracks. */
    public boolean hasTracks() {
        return !ofLeaves.columns().isEmpty();
    }

    Stream<LegendSpec> allLegends() {
        return Stream.of(legends, ofLeaves.legends(), ofAllNodes.legends()).flatMap(List::stream);
    }

    /** Returns the tracks for a layout with some traits. */
    public TrackSet tracks(Traits traits) {
        return traits.hasRows() ? ofAllNodes : ofLeaves;
    }

    /** Tracks from the leaves outward, and the legends of their scales. */
    public record TrackSet(List<TrackColumn> columns, List<LegendSpec> legends) {
        static final TrackSet NONE = new TrackSet(List.of(), List.of());
    }
}
