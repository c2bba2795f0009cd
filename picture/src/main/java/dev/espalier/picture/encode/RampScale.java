package dev.espalier.picture.encode;

import com.google.common.math.IntMath;
import dev.espalier.model.text.Ticks;
import dev.espalier.picture.color.Colors;
import dev.espalier.picture.color.Swatch;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** A scale from numbers to a ramp. The values of its domain stand at equal steps along the ramp, and others between them. */
final class RampScale {
    /** More shades than the eye tells apart, and few enough for nodes to share them. */
    private static final int STEPS = 128;

    private static final int TICK_STEPS = 5;

    /** As a share of the legend's length: a round tick keeps this far from the end of a domain. */
    private static final double TICK_ROOM = 0.14;

    /** In Oklab: a cell this near to white looks empty. */
    private static final double NEAR_WHITE = 0.08;

    /** Rising. */
    private final double[] domain;

    private final List<Swatch> steps;

    /** A domain that falls turns the ramp round. */
    RampScale(DoubleFunction<Swatch> ramp, double... domain) {
        boolean falls = domain[0] > domain[domain.length - 1];
        this.domain = Arrays.stream(domain).sorted().toArray();
        // Each value of the domain gets its colour exactly.
        int count = (domain.length - 1) * IntMath.divide(STEPS, domain.length - 1, RoundingMode.UP);
        steps = IntStream.rangeClosed(0, count)
                .mapToObj(step -> ramp.apply((double) (falls ? count - step : step) / count))
                .toList();
    }

    /** Returns a value's colour. Beyond the domain it is that of the end. */
    Swatch colorOf(double value) {
        return steps.get((int) Math.round((steps.size() - 1) * shareOf(value)));
    }

    private double shareOf(double value) {
        int found = Arrays.binarySearch(domain, value);
        int upper = Math.min(domain.length - 1, Math.max(1, found >= 0 ? found : -found - 1));
        // Halving first keeps the difference finite for the largest doubles.
        double half = domain[upper] / 2 - domain[upper - 1] / 2;
        // Values that differ only by the rounding of a sum have one colour.
        double within = half > 1e-13 * Math.abs(domain[upper]) ? (value / 2 - domain[upper - 1] / 2) / half : 0.5;
        return (upper - 1 + Math.min(1, Math.max(0, within))) / (domain.length - 1);
    }

    /** Returns whether some value could be taken for an empty cell. */
    boolean hasWhite() {
        return steps.stream().anyMatch(step -> Colors.distance(step.onLight(), 0xFFFFFF) < NEAR_WHITE);
    }

    /** Returns the legend of a domain that the data set, with round ticks. */
    LegendSpec legend(String title) {
        return new LegendSpec(title, LegendSpec.Kind.RAMP, roundTicks(), steps);
    }

    /** Returns the legend of a domain that was asked for. It names the domain's values, and says where data go beyond. */
    LegendSpec legend(String title, DoubleSummaryStatistics data) {
        int last = domain.length - 1;
        List<LegendSpec.Entry> ticks = new ArrayList<>();
        for (int i = 0; i <= last; i++) {
            String beyond = i == 0 && data.getMin() < domain[0]
                    ? " or less"
                    : i == last && data.getMax() > domain[last] ? " or more" : "";
            String value = Ticks.spell(domain[i], Math.max(domain[last], -domain[0]));
            ticks.add(new LegendSpec.Entry(value + beyond, null, (double) i / last));
        }
        if (last == 1) {
            ticks.addAll(
                    1,
                    roundTicks().stream()
                            .filter(tick -> tick.amount() > TICK_ROOM && tick.amount() < 1 - TICK_ROOM)
                            .toList());
        }
        return new LegendSpec(title, LegendSpec.Kind.RAMP, List.copyOf(ticks), steps);
    }

    private List<LegendSpec.Entry> roundTicks() {
        return Ticks.spelt(domain[0], domain[domain.length - 1], TICK_STEPS).stream()
                .map(tick -> new LegendSpec.Entry(tick.caption(), null, shareOf(tick.value())))
                .toList();
    }
}
