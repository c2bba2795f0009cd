package dev.espalier.picture.encode;

import com.google.common.collect.Streams;
import dev.espalier.picture.color.Colors;
import dev.espalier.picture.color.Palettes;
import dev.espalier.picture.color.Swatch;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;

/** The colours that a figure has not used yet. Each is handed out once, so that a colour has one meaning. */
final class ColorPool {
    /** In Oklab, whose lightness runs from 0 to 1. Closer colours could be taken for each other. */
    private static final double LEAST_DISTANCE = 0.07;

    private final List<Swatch> taken = new ArrayList<>();
    private final List<Swatch> ramps = new ArrayList<>();
    private int greysUsed;

    /** Starts without the colours that some legends explain. */
    ColorPool(Stream<LegendSpec> legends) {
        legends.forEach(legend -> {
            legend.entries().stream()
                    .map(LegendSpec.Entry::swatch)
                    .filter(Objects::nonNull)
                    .forEach(taken::add);
            legend.steps().stream().findFirst().ifPresent(ramps::add);
        });
        greysUsed = (int) Palettes.GREYS.stream().filter(taken::contains).count();
    }

    void reserve(Collection<Swatch> swatches) {
        taken.addAll(swatches);
    }

    /** Takes up to some number of colours: the preferred ones that are free, then those of other palettes, then paler and darker ones. */
    List<Swatch> take(int wanted, List<Swatch> preferred) {
        int before = taken.size();
        Stream<Swatch> named = Palettes.CATEGORICAL.values().stream().flatMap(List::stream);
        Stream<Swatch> derived = Stream.of(0xFFFFFF, 0x000000)
                .flatMap(toward -> Palettes.MUTED.stream()
                        .map(own -> new Swatch(
                                Colors.mix(own.onLight(), toward, 0.45),
                                Colors.mix(own.onDark(), toward, 0.4),
                                false)));
        Streams.concat(preferred.stream(), named, derived).forEachOrdered(swatch -> {
            if (taken.size() < before + wanted && taken.stream().noneMatch(other -> areAlike(swatch, other))) {
                taken.add(swatch);
            }
        });
        return List.copyOf(taken.subList(before, taken.size()));
    }

    /** The colours of the default palette were designed to be told apart, however close they measure. */
    private static boolean areAlike(Swatch one, Swatch other) {
        if (Palettes.MUTED.contains(one) && Palettes.MUTED.contains(other)) {
            return one.equals(other);
        }
        return Colors.distance(one.onLight(), other.onLight()) < LEAST_DISTANCE
                || Colors.distance(one.onDark(), other.onDark()) < LEAST_DISTANCE;
    }

    /** Takes a grey for the values that got no colour of their own. */
    Swatch takeGrey() {
        return Palettes.GREYS.get(greysUsed++ % Palettes.GREYS.size());
    }

    /** Takes a ramp, and returns whether it was still free. Ramps are known by their first colour. */
    boolean takeRamp(DoubleFunction<Swatch> ramp) {
        return !ramps.contains(ramp.apply(0)) && ramps.add(ramp.apply(0));
    }
}
