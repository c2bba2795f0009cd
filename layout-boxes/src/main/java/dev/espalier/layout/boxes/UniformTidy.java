package dev.espalier.layout.boxes;

import dev.espalier.model.Guarantee;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Placement;
import dev.espalier.model.Tree;
import java.util.EnumSet;
import java.util.Set;

/** Walker's layout of points: the default base layout of the piggy-back method. */
final class UniformTidy implements Layout {
    @Override
    public String id() {
        return "uniform";
    }

    @Override
    public String summary() {
        return "Points on layers, one apart.";
    }

    @Override
    public Set<Guarantee> guarantees(Options options) {
        return EnumSet.of(Guarantee.LAYERED, Guarantee.CENTERED, Guarantee.CONGRUENT, Guarantee.SYMMETRIC);
    }

    @Override
    public void place(Tree<?> tree, Options options, Placement placement) {
        ExactBoxes.place(tree, Options.of(GAP, 1.0).with(LEVEL_GAP, 1.0), placement);
    }
}
