package dev.espalier.picture.encode;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Maps;
import com.google.common.collect.Multiset;
import com.google.common.collect.Ordering;
import dev.espalier.model.Tree;
import dev.espalier.model.data.Field;
import dev.espalier.model.text.Names;
import dev.espalier.model.text.NaturalOrder;
import dev.espalier.model.text.Numbers;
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
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the colour scales of one picture, each with colours that the earlier ones do not use. */
final class ColorScales {
    private final PaletteChoice choice;
    private final Consumer<String> notes;
    private final Set<String> valuesSeen = new HashSet<>();
    private final ColorPool pool;
    private boolean choiceIsUnused = true;
    private boolean choiceHasScales;

    /** Whether some scale of numbers is going to take the chosen ramp. */
    private boolean rampIsForNumbers;

    /** Whether a scale of categories has taken the chosen colours. */
    private boolean choiceIsForCategories;

    /**
     * The choice is for the scales that have no palette of their own. A ramp goes to all those of numbers. A palette goes to
     * all those of categories, each taking colours that are left. A list of colours goes to the kind of scale that is first.
     */
    ColorScales(PaletteChoice choice, ColorPool pool, Consumer<String> notes) {
        this.choice = choice;
        this.pool = pool;
        this.notes = notes;
        pool.reserve(choice.byValue().values());
    }

    /** Is told of the kinds of the scales that have no palette of their own, in order, and of the palettes of the others. */
    void expect(List<Encoding.Kind> kinds, Stream<PaletteChoice> own) {
        rampIsForNumbers = choice.ramp() != null
                && kinds.contains(Encoding.Kind.HEAT)
                && (choice.swatches().isEmpty() || kinds.get(0) == Encoding.Kind.HEAT);
        choiceHasScales = !kinds.isEmpty();
        own.forEach(palette -> {
            pool.reserve(palette.byValue().values());
            if (palette.ramp() != null) {
                pool.takeRamp(palette.ramp());
            }
        });
    }

    /** Returns whether the colours asked for make categories of a field of numbers: the first, or one whose values they all name. */
    boolean wantsCategories(boolean isFirst, Stream<String> values) {
        return choice.isForCategories() && (isFirst || values.allMatch(choice.byValue()::containsKey));
    }

    /**
     * Returns one ramp for the numbers of some fields, at the nodes that will show them.
     *
     * @param hasEmptyCells whether a track shows it, and lacks a value for some leaf
     */
    Scale ramp(List<Field> fields, int[] shown, ScaleRule rule, String title, boolean hasEmptyCells) {
        DoubleSummaryStatistics range = fields.stream()
                .flatMapToDouble(field -> Arrays.stream(shown).mapToDouble(field::number))
                .filter(Double::isFinite)
                .summaryStatistics();
        if (range.getCount() == 0) {
            range.accept(0);
        }
        PaletteChoice palette = rule.palette.ramp() != null || !rampIsForNumbers ? rule.palette : choice;
        choiceIsUnused &= !palette.equals(choice);
        DoubleFunction<Swatch> ramp =
                palette.ramp() != null ? palette.ramp() : nextRamp(title, rule.domain.size() == 3);
        pool.takeRamp(ramp);
        // The neutral middle of a ramp stands for 0, if there are values on both sides of it.
        double reach = Math.max(range.getMax(), -range.getMin());
        double[] ofData = palette.diverging() && range.getMin() < 0 && range.getMax() > 0
                ? new double[] {-reach, reach}
                : new double[] {range.getMin(), range.getMax()};
        RampScale scale = new RampScale(
                ramp,
                rule.domain.isEmpty()
                        ? ofData
                        : rule.domain.stream().mapToDouble(Numbers::parse).toArray());
        LegendSpec legend = rule.domain.isEmpty() ? scale.legend(title) : scale.legend(title, range);
        Swatch empty = hasEmptyCells && scale.hasWhite() ? Palettes.GREYS.get(1) : null;
        return new Scale(
                empty == null ? legend : legend.plus(new LegendSpec.Entry("no value", empty, 0)),
                (field, node) -> Double.isNaN(field.number(node)) ? null : scale.colorOf(field.number(node)),
                empty);
    }

    private DoubleFunction<Swatch> nextRamp(String title, boolean diverging) {
        List<DoubleFunction<Swatch>> ramps = Palettes.ramps(diverging);
        for (DoubleFunction<Swatch> ramp : ramps) {
            if (pool.takeRamp(ramp)) {
                return ramp;
            }
        }
        notes.accept(title + " has the colours of another scale, as every ramp is taken; show some fields as bars,"
                + " or give several one scale with `Look.colorScale`");
        return ramps.get(0);
    }

    /** Returns one scale for the categories of some fields. If the palette runs out, the rarest share a grey. */
    Scale categories(List<Field> fields, int[] shown, ScaleRule rule, String title, LegendSpec.Kind kind) {
        Multiset<String> counts = HashMultiset.create();
        fields.forEach(field -> Arrays.stream(shown)
                .mapToObj(field::text)
                .filter(Objects::nonNull)
                .forEach(counts::add));
        Map<String, Swatch> colors = new LinkedHashMap<>(Maps.filterKeys(given(rule), counts::contains));
        valuesSeen.addAll(colors.keySet());
        List<String> absent = Stream.concat(rule.domain.stream(), rule.palette.byValue().keySet().stream())
                .filter(value -> !counts.contains(value))
                .map(Names::quote)
                .toList();
        if (!absent.isEmpty()) {
            notes.accept(
                    "the scale of " + title + " has colours for values that no node has: " + String.join(", ", absent));
        }
        List<String> uncolored = counts.elementSet().stream()
                .filter(value -> !colors.containsKey(value))
                .toList();
        List<Swatch> palette = rule.domain.isEmpty()
                ? palette(uncolored.size(), rule.palette)
                : pool.take(Math.min(uncolored.size(), Palettes.MUTED.size()), rule.palette.swatches());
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
                    "the " + rare + " rarest of the " + counts.elementSet().size() + " values of " + title
                            + " share grey, as the palette has no more colours; give your own with `Look.palette(VALUE=COLOR,...)`");
        }
        return new Scale(
                new LegendSpec(title, kind, entries),
                (field, node) -> field.text(node) == null ? null : colors.getOrDefault(field.text(node), grey),
                null);
    }

    /** Returns the colours of the values that the user named. */
    private Map<String, Swatch> given(ScaleRule rule) {
        if (rule.domain.isEmpty()) {
            return rule.palette.equals(PaletteChoice.NONE) ? choice.byValue() : rule.palette.byValue();
        }
        List<Swatch> palette = palette(rule.domain.size(), rule.palette);
        Map<String, Swatch> given = new LinkedHashMap<>();
        for (int i = 0; i < Math.min(palette.size(), rule.domain.size()); i++) {
            given.put(rule.domain.get(i), palette.get(i));
        }
        if (rule.palette.equals(PaletteChoice.NONE)) {
            given.putAll(choice.byValue());
        }
        return given;
    }

    private List<Swatch> palette(int wanted, PaletteChoice own) {
        int count = Math.min(wanted, Palettes.MUTED.size());
        boolean takesChoice = own.equals(PaletteChoice.NONE) && !rampIsForNumbers;
        if (takesChoice && choiceIsForCategories) {
            return pool.take(count, choice.swatches().isEmpty() ? Palettes.MUTED : choice.swatches());
        }
        PaletteChoice palette = takesChoice ? choice : own;
        DoubleFunction<Swatch> ramp = palette.ramp();
        if (ramp == null && palette.swatches().isEmpty()) {
            return pool.take(count, Palettes.MUTED);
        }
        choiceIsUnused &= !takesChoice;
        choiceIsForCategories |= takesChoice;
        List<Swatch> chosen = ramp == null || !palette.swatches().isEmpty()
                ? palette.swatches()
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
                    anyScale && !choiceHasScales
                            ? "the palette is not used, as every scale has its own; leave it out"
                            : anyScale
                                    ? "the palette is not used, as it is for categories and all scales are ramps; name a ramp"
                                    : "the palette is not used, as nothing is coloured by a field; add `Look.colorBy` or `Look.track`");
        } else if (!unused.isEmpty()) {
            notes.accept("the palette has colours for values that no node has: " + String.join(", ", unused));
        }
    }

    /** Maps the value of a field at a node to a colour, or to null where the value is missing. A track may have a colour for that too. */
    record Scale(
            LegendSpec legend,
            BiFunction<Field, Integer, @Nullable Swatch> colors,
            @Nullable Swatch emptyCell) {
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
