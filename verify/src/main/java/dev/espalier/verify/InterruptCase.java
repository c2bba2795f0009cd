package dev.espalier.verify;

import dev.espalier.geometry.Progress;
import dev.espalier.model.Guarantee;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Placement;
import dev.espalier.model.Tree;
import java.util.Set;
import java.util.concurrent.CancellationException;

/**
 * The case of {@link LayoutContract} that interrupts a layout as it starts, and at some of its reports of progress. It
 * stands in for the layout, to see what {@link Layout#place} itself does.
 */
final class InterruptCase implements Layout {
    private final Layout layout;
    private int reportsLeft;

    private InterruptCase(Layout layout, int reports) {
        this.layout = layout;
        reportsLeft = reports;
    }

    /** Throws an {@link AssertionError} unless the layout ends with a cancellation, and its thread stays interrupted. */
    static void check(Layout layout, Options options) {
        Tree<String> tree = TestTrees.withRandomSizes(TreeKind.BINARY.generate(40, 1), 1);
        for (int reports = 0; reports < 1000; reports = 2 * reports + 1) {
            InterruptCase trial = new InterruptCase(layout, reports);
            try {
                trial.draw(tree, options);
            } catch (CancellationException tried) {
                if (trial.reportsLeft > 0) {
                    return;
                }
            }
        }
    }

    @Override
    public void place(Tree<?> tree, Options options, Placement placement) {
        RuntimeException ending = null;
        boolean stillInterrupted;
        try {
            Progress.watching((stage, share) -> countDown(1), () -> {
                countDown(0);
                layout.place(tree, options, placement);
                return placement;
            });
        } catch (RuntimeException thrown) {
            ending = thrown;
        } finally {
            stillInterrupted = Thread.interrupted();
        }
        String start = (layout.id() + " " + options).strip() + " was interrupted, but ";
        if (reportsLeft <= 0 && !stillInterrupted) {
            throw new AssertionError(
                    start + "cleared the interrupt; call Progress.check, and not Thread.interrupted", ending);
        }
        if (reportsLeft <= 0 && !(ending instanceof CancellationException)) {
            throw new AssertionError(
                    start + (ending == null ? "went on" : "threw " + ending) + "; let the CancellationException pass",
                    ending);
        }
        // The placement may be half done, so no drawing is made of it.
        throw new CancellationException();
    }

    private void countDown(int reports) {
        reportsLeft -= reports;
        if (reportsLeft == 0) {
            Thread.currentThread().interrupt();
        }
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
    public Set<Guarantee> guarantees(Options options) {
        return Set.of();
    }
}
