package dev.espalier.picture;

import dev.espalier.model.Guarantee;
import dev.espalier.model.Labels;
import dev.espalier.model.Layout;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Placement;
import dev.espalier.model.Traits;
import dev.espalier.model.Tree;
import java.util.List;
import java.util.Set;

/** Passes everything on to a layout, and counts how often that places a tree. */
final class CountingLayout implements Layout {
    private final Layout layout;
    int runs;

    CountingLayout(Layout layout) {
        this.layout = layout;
    }

    @Override
    public String id() {
        return layout.id();
    }

    @Override
    public String summary() {
        return layout.summary();
    }

    @Override
    public List<Option<?>> options() {
        return layout.options();
    }

    @Override
    public Set<Guarantee> guarantees(Options options) {
        return layout.guarantees(options);
    }

    @Override
    public Traits traits(Options options) {
        return layout.traits(options);
    }

    @Override
    public Labels labels() {
        return layout.labels();
    }

    @Override
    public void place(Tree<?> tree, Options options, Placement placement) {
        runs++;
        layout.place(tree, options, placement);
    }
}
