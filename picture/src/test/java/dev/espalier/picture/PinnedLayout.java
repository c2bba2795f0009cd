package dev.espalier.picture;

import dev.espalier.geometry.Point;
import dev.espalier.model.Guarantee;
import dev.espalier.model.LabelSpot;
import dev.espalier.model.Labels;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Placement;
import dev.espalier.model.Tree;
import java.util.Set;

/** Stands for the layouts that make no room for labels: it puts each node where it is told to, and promises nothing. A place is x, y and perhaps the angle of a label. */
public record PinnedLayout(double[]... places) implements Layout {
    @Override
    public String id() {
        return "pinned";
    }

    @Override
    public String summary() {
        return "Nodes at given places.";
    }

    @Override
    public Labels labels() {
        return Labels.OUTSIDE;
    }

    @Override
    public Set<Guarantee> guarantees(Options options) {
        return Set.of();
    }

    @Override
    public void place(Tree<?> tree, Options options, Placement placement) {
        for (int node = 0; node < tree.size(); node++) {
            placement.put(node, places[node][0], places[node][1]);
        }
        placement.placeLabels(node -> places[node].length < 3
                ? null
                : new LabelSpot(
                        new Point(places[node][0], places[node][1]).toward(places[node][2], tree.width(node)),
                        places[node][2]));
    }
}
