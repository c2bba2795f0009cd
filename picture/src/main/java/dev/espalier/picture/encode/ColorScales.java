package dev.espalier.picture.encode;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Maps;
import com.google.common.collect.Multiset;
import com.google.common.collect.Ordering;
import com.google.common.primitives.Doubles;
import dev.espalier.model.Tree;
import dev.espalier.model.data.Field;
import dev.espalier.model.text.Names;
import dev.espalier.model.text.NaturalOrder;
import dev.espalier.model.text.Ticks;
import dev.espalier.picture.color.PaletteChoice;
import dev.espalier.picture.color.Palettes;
import dev.espalier.picture.color.Swatch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes the colour scales of one picture, each with colours that the earlier ones do not use. */
final class ColorScales {
    /** More shades than the eye tells apart, and few enough for nodes to share them. */
    private static final int RAMP_STEPS = 128;

    private static final int TICK_STEPS = 5;

    private final PaletteChoice choice;
    private final Consumer<String> notes;
    private final Set<String> valuesSeen = new HashSet<>();
    private final ColorPool pool;
    private boolean choiceIsUnused = true;

    /** A named palette or ramp is for the first scale that can use it, and colours for given values are for all. */
    ColorScales(PaletteChoice choice, ColorPool pool, Consumer<String> notes) {
        this.choice = choice;
        this.pool = pool;
        this.notes = notes;
        pool.reserve(choice.byValue().values());
    }

    /** Returns whether the next scale would show a field of numbers as categories, because of the colours asked for. */
    boolean wantsCategories() {
        return !choice.byValue().isEmpty()
                || (choice.ramp() == null && !choice.swatches().isEmpty());
    }

    /** Returns one ramp for the numbers of some fields, at the nodes that will show them. */
    Scale ramp(List<Field> fields, int[] shown) {
        DoubleSummaryStatistics range = fields.stream()
                .flatMapToDouble(field -> Arrays.stream(shown).mapToDouble(field::number))
                .filter(Double::isFinite)
                .summaryStatistics();
        DoubleFunction<Swatch> ramp = nextRamp(title(fields));
        List<Swatch> steps = IntStream.rangeClosed(0, RAMP_STEPS)
                .mapToObj(step -> ramp.apply((double) step / RAMP_STEPS))
                .toList();
        // Halving first keeps the difference finite for the largest doubles.
        double half = range.getMax() / 2 - range.getMin() / 2;
        DoubleUnaryOperator shareOf = value -> half > 0 ? (value / 2 - range.getMin() / 2) / half : 0.5;
        List<LegendSpec.Entry> ticks = Arrays.stream(Ticks.between(range.getMin(), range.getMax(), TICK_STEPS))
                .mapToObj(tick -> new LegendSpec.Entry(
                        Ticks.spell(tick, Math.max(range.getMax(), -range.getMin())),
                        null,
                        shareOf.applyAsDouble(tick)))
                .toList();
        return new Scale(
                new LegendSpec(title(fields), LegendSpec.Kind.RAMP, ticks, steps),
                (field, node) -> Double.isNaN(field.number(node))
                        ? null
                        : steps.get((int) Math.round(RAMP_STEPS
                                * Doubles.constrainToRange(shareOf.applyAsDouble(field.number(node)), 0, 1))));
    }

    private DoubleFunction<Swatch> nextRamp(String title) {
        List<DoubleFunction<Swatch>> ramps = new ArrayList<>();
        if (choiceIsUnused && choice.ramp() != null) {
            ramps.add(choice.ramp());
            choiceIsUnused = false;
        }
        Palettes.RAMPS.values().forEach(stops -> ramps.add(share -> Palettes.onRamp(stops, share)));
        for (DoubleFunction<Swatch> ramp : ramps) {
            if (pool.takeRamp(ramp)) {
                return ramp;
            }
        }
        notes.accept(title + " has the colours of another scale, as every ramp is taken; show some fields as bars");
        return ramps.get(0);
    }

    /** Returns one scale for the categories of some fields. If the palette runs out, the rarest share a grey. */
    Scale categories(List<Field> fields, int[] shown, LegendSpec.Kind kind) {
        Multiset<String> counts = HashMultiset.create();
        fields.forEach(field -> Arrays.stream(shown)
                .mapToObj(field::text)
                .filter(Objects::nonNull)
                .forEach(counts::add));
        Map<String, Swatch> colors = new LinkedHashMap<>(Maps.filterKeys(choice.byValue(), counts::contains));
        valuesSeen.addAll(colors.keySet());
        List<String> uncolored = counts.elementSet().stream()
                .filter(value -> !colors.containsKey(value))
                .toList();
        List<Swatch> palette = palette(uncolored.size());
        List<String> commonest =
                new ArrayList<>(Ordering.from(Comparator.comparing((String value) -> -counts.count(value))
                                .thenComparing(NaturalOrder.TEXT))
                        .leastOf(uncolored, palette.size()));
        commonest.sort(NaturalOrder.TEXT);
        for (int i = 0; i < commonest.size(); i++) {
            colors.put(commonest.get(i), palette.get(i));
        }
        List<LegendSpec.Entry> entries = new ArrayList<>();
        colors.forEach((value, swatch) -> entries.add(new LegendSpec.Entry(value, swatch, 0)));
        int rare = uncolored.size() - commonest.size();
        Swatch grey = rare > 0 ? pool.takeGrey() : null;
        choiceIsUnused &= choice.byValue().isEmpty();
        if (rare > 0) {
            String name = rare == 1
                    ? uncolored.stream()
                            .filter(value -> !colors.containsKey(value))
                            .findFirst()
                            .orElseThrow()
                    : rare + " others";
            entries.add(new LegendSpec.Entry(name, grey, 0));
        }
        if (rare > 1) {
            notes.accept(
                    "the " + rare + " rarest of the " + counts.elementSet().size() + " values of " + title(fields)
                            + " share grey, as the palette has no more colours; give your own with `Look.palette(VALUE=COLOR,...)`");
        }
        return new Scale(
                new LegendSpec(title(fields), kind, entries),
                (field, node) -> field.text(node) == null ? null : colors.getOrDefault(field.text(node), grey));
    }

    private List<Swatch> palette(int wanted) {
        DoubleFunction<Swatch> ramp = choice.ramp();
        int count = Math.min(wanted, Palettes.MUTED.size());
        if (!choiceIsUnused || (ramp == null && choice.swatches().isEmpty())) {
            return pool.take(count, Palettes.MUTED);
        }
        choiceIsUnused = false;
        List<Swatch> chosen = ramp == null || !choice.swatches().isEmpty()
                ? choice.swatches()
                : IntStream.range(0, count)
                        .mapToObj(i -> ramp.apply(i / Math.max(1.0, count - 1)))
                        .toList();
        pool.reserve(chosen.subList(0, Math.min(wanted, chosen.size())));
        return chosen;
    }

    /** Adds a note on the colours that were asked for and not used. */
    void reportUnused(boolean anyScale) {
        List<String> unused = choice.byValue().keySet().stream()
                .filter(value -> !valuesSeen.contains(value))
                .map(Names::quote)
                .toList();
        if (choiceIsUnused && !choice.equals(PaletteChoice.NONE)) {
            notes.accept(
                    anyScale
                            ? "the palette is not used, as it is for categories and all scales are ramps; name a ramp"
                            : "the palette is not used, as nothing is coloured by a field; add `Look.colorBy` or `Look.track`");
        } else if (!unused.isEmpty()) {
            notes.accept("the palette has colours for values that no node has: " + String.join(", ", unused));
        }
    }

    private static String title(List<Field> fields) {
        return fields.stream().map(Field::name).distinct().collect(Collectors.joining(", "));
    }

    /** Maps the value of a field at a node to a colour, or to null where the value is missing. */
    record Scale(LegendSpec legend, BiFunction<Field, Integer, @Nullable Swatch> colors) {
        /** Returns a field's colours. A node without a value takes its children's, if all have the same. */
        IntFunction<@Nullable Swatch> of(Field field, Tree<?> tree) {
            @Nullable Swatch[] swatches = new Swatch[tree.size()];
            for (int node = tree.size() - 1; node >= 0; node--) {
                swatches[node] = colors.apply(field, node);
                if (swatches[node] == null && !tree.isLeaf(node)) {
                    swatches[node] = agreed(swatches, tree, node);
                }
            }
            return node -> swatches[node];
        }

        private static @Nullable Swatch agreed(@Nullable Swatch[] swatches, Tree<?> tree, int node) {
            Swatch common = swatches[node + 1];
            for (int child = node + 1; common != null && child != Tree.NONE; child = tree.nextSibling(child)) {
                common = common.equals(swatches[child]) ? common : null;
            }
            return common;
        }
    }
}
