package dev.espalier.picture;

import dev.espalier.model.Guarantee;
import dev.espalier.model.Layout;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Placement;
import dev.espalier.model.Tree;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Stands for the layouts that want labels inside: it puts the nodes in rows, and claims what it is told to. */
record GridLayout(int columns, Guarantee claimed) implements Layout {
    @Override
    public String id() {
        return "grid";
    }

    @Override
    public String summary() {
        return "Nodes in rows.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(LEVEL_GAP);
    }

    @Override
    public Set<Guarantee> guarantees(Options options) {
        return Set.of(claimed);
    }

    @Override
    public void place(Tree<?> tree, Options options, Placement placement) {
        double pitch = 20
                + IntStream.range(0, tree.size()).mapToDouble(tree::width).max().orElseThrow();
        for (int node = 1; node < tree.size(); node++) {
            placement.put(node, pitch * ((node - 1) % columns), 50 * (1 + (node - 1) / columns));
        }
    }
}
