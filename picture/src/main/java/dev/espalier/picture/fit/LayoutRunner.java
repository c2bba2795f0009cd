package dev.espalier.picture.fit;

import dev.espalier.model.Drawing;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import java.util.List;
import java.util.function.Consumer;

/** The one place where a layout runs. It skips a run whose result an earlier drawing already has. */
public final class LayoutRunner {
    private final List<Run> earlier;
    private final Consumer<Run> log;

    /** Draws on some earlier runs, and reports each run, whether it was repeated or not. */
    public LayoutRunner(List<Run> earlier, Consumer<Run> log) {
        this.earlier = earlier;
        this.log = log;
    }

    /** Returns a runner that remembers nothing. */
    public static LayoutRunner fresh() {
        return new LayoutRunner(List.of(), run -> {});
    }

    <N> Drawing<N> run(Layout layout, Tree<N> tree, Options options) {
        Drawing<N> drawing = earlier.stream()
                .filter(run -> run.drawing.layout().equals(layout) && areTheSame(run.options, options))
                .flatMap(run -> run.drawing.repainted(tree).stream())
                .findFirst()
                .orElseGet(() -> layout.draw(tree, options));
        log.accept(new Run(options, drawing));
        return drawing;
    }

    private static boolean areTheSame(Options one, Options other) {
        return one.given().equals(other.given())
                && one.given().stream().allMatch(option -> one.get(option).equals(other.get(option)));
    }

    /** A drawing, and the options that its layout was given. */
    public record Run(Options options, Drawing<?> drawing) {}
}
