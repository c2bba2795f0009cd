package dev.espalier.picture.fit;

import dev.espalier.model.Direction;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Traits;
import dev.espalier.picture.look.Style;
import dev.espalier.picture.measure.SizedTree;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One way to draw a tree, among those that the user left open.
 *
 * @param layout the layout
 * @param options its options, without gaps unless the user gave them
 * @param wrap the width at which labels wrap, in em; 0 to leave that to the style
 * @param penalty how much larger its text must be than that of the usual way, for it to be chosen
 */
record Candidate(Layout layout, Options options, double wrap, double penalty) {
    private static final double[] WRAPS = {80, 30, 16, 10};

    Traits traits() {
        return layout.traits(options);
    }

    Direction direction() {
        return options.get(Layout.DIRECTION);
    }

    Candidate with(Options changed, double newPenalty) {
        return new Candidate(layout, options.with(changed), wrap, newPenalty);
    }

    /** Returns this way with each other width of wrapping that matters to labels of some length in em. */
    Stream<Candidate> wrapped(double longestLabel) {
        return IntStream.range(0, WRAPS.length)
                .filter(i -> WRAPS[Math.min(i + 1, WRAPS.length - 1)] < longestLabel)
                .mapToObj(i -> new Candidate(layout, options, WRAPS[i], penalty * Objective.OTHER_WRAP));
    }

    <N> SizedTree<N> measure(Request<N> request) {
        return SizedTree.of(
                request.tree(),
                layout,
                options,
                wrap == 0 ? request.style() : request.style().with(Style.WRAP, wrap));
    }
}
