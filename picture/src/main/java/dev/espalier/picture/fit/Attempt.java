package dev.espalier.picture.fit;

import dev.espalier.model.Drawing;
import dev.espalier.model.Layout;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.picture.look.Style;
import dev.espalier.picture.measure.SizedTree;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A candidate, laid out.
 *
 * @param candidate the way in which the tree is drawn
 * @param sized the tree as it was measured for that way, with its usual gaps
 * @param gaps the gaps that replace the usual ones
 * @param drawing the result
 */
record Attempt<N>(Candidate candidate, SizedTree<N> sized, Options gaps, Drawing<N> drawing) {
    private static final List<Option<?>> COMMON = List.of(Layout.DIRECTION, Layout.EDGES, Layout.GAP, Layout.LEVEL_GAP);

    static <N> Attempt<N> of(Candidate candidate, SizedTree<N> sized, Options gaps, LayoutRunner runner) {
        return new Attempt<>(
                candidate,
                sized,
                gaps,
                runner.run(sized.layout(), sized.tree(), sized.options().with(gaps)));
    }

    Attempt<N> withGap(Option<Double> gap, double value, LayoutRunner runner) {
        return of(candidate, sized, gaps.with(gap, value), runner);
    }

    /** Names the options that give this drawing without a search, less those that the user gave already. */
    String choices(Request<?> request) {
        Layout layout = candidate.layout();
        boolean layoutChosen = request.offers().size() > 1;
        List<String> choices = new ArrayList<>(layoutChosen ? List.of("layout=" + layout.id()) : List.of());
        Options all = candidate.options().with(gaps);
        for (Option<?> option : all.given()) {
            if (layoutChosen || !request.given(layout).isSet(option)) {
                choices.add((COMMON.contains(option) ? "" : layout.id() + ".") + assignment(option, all));
            }
        }
        if (candidate.wrap() > 0) {
            choices.add(assignment(Style.WRAP, Options.of(Style.WRAP, candidate.wrap())));
        }
        return choices.stream().map(choice -> "`" + choice + "`").collect(Collectors.joining(" "));
    }

    private static <T> String assignment(Option<T> option, Options options) {
        return option.name() + "=" + option.format(options.get(option));
    }
}
