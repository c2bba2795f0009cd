package dev.espalier.picture.look;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Strings;
import dev.espalier.model.Attribute;
import dev.espalier.model.Line;
import dev.espalier.model.Tree;
import dev.espalier.model.data.Field;
import dev.espalier.picture.dress.AmountScale;
import dev.espalier.picture.dress.ColorScales;
import dev.espalier.picture.dress.Dress;
import dev.espalier.picture.dress.Key;
import dev.espalier.picture.dress.PaletteChoice;
import dev.espalier.picture.dress.Swatch;
import dev.espalier.picture.dress.TrackColumn;
import dev.espalier.picture.text.Face;
import dev.espalier.picture.text.Styled;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The part of a look that takes fields through scales: to colours, sizes, widths and tracks, each with its key. */
final class Scales {
    /** In usual widths: the thinnest line that still prints. */
    private static final double LIGHTEST_LINE = 0.3;

    /** In em: the dot of a node whose value is 0 or missing, which only marks the joint. */
    private static final double SMALLEST_DOT = 0.1;

    private final Tree<?> tree;
    private final List<Wanted> tracks = new ArrayList<>();
    private PaletteChoice palette = PaletteChoice.NONE;
    private @Nullable Field colored;
    private @Nullable AmountScale sizes;
    private @Nullable AmountScale widths;

    Scales(Tree<?> tree) {
        this.tree = tree;
    }

    void colorBy(Field field) {
        colored = field;
    }

    void palette(PaletteChoice choice) {
        palette = choice;
    }

    void sizeBy(AmountScale scale) {
        sizes = scale;
    }

    void widthBy(AmountScale scale) {
        widths = scale;
    }

    void track(Field field, Track kind) {
        tracks.add(new Wanted(field, kind));
    }

    /** The layout is not known yet, so tracks are made both for the leaves and for all nodes. */
    <N> Tree<N> dress(Tree<N> plain, boolean interactive, Consumer<String> notes) {
        Tree<N> dressed = dress(plain, Dress.outfit(plain), tree::isLeaf, interactive, notes);
        Dress.Outfit ofLeaves = Dress.outfit(dressed);
        if (ofLeaves.tracks().isEmpty()) {
            return dressed;
        }
        Dress.Outfit before = Objects.requireNonNullElse(plain.property(Dress.OUTFIT_OF_ROWS), Dress.outfit(plain));
        Tree<N> both = dress(dressed, before, node -> true, interactive, note -> {});
        return both.withProperty(Dress.OUTFIT_OF_ROWS, Dress.outfit(both)).withProperty(Dress.OUTFIT, ofLeaves);
    }

    private <N> Tree<N> dress(
            Tree<N> plain, Dress.Outfit before, IntPredicate hasCell, boolean interactive, Consumer<String> notes) {
        ColorScales colors = new ColorScales(palette, notes);
        List<Wanted> painted = new ArrayList<>(colored == null ? List.of() : List.of(new Wanted(colored, Track.AUTO)));
        painted.addAll(tracks);
        for (int i = 0; i < painted.size(); i++) {
            painted.set(
                    i,
                    painted.get(i)
                            .settled(colors.wantsCategories()
                                    && painted.get(i)
                                            .field
                                            .name()
                                            .equals(painted.get(0).field.name())));
        }
        Map<Wanted, ColorScales.Scale> scales = colorScales(painted, hasCell, colors);
        colors.reportUnused();
        List<Key> trackKeys = new ArrayList<>(
                scales.values().stream().map(ColorScales.Scale::key).distinct().toList());
        List<Key> keys = new ArrayList<>();
        Tree<N> dressed = plain;
        if (colored != null) {
            dressed = dressed.with(
                    Dress.SWATCH, requireNonNull(scales.get(painted.remove(0))).of(colored, tree));
            keys.add(trackKeys.remove(0));
        }
        dressed = withAmounts(dressed, keys);
        List<TrackColumn> columns = new ArrayList<>();
        for (Wanted track : painted) {
            dressed = withTrack(dressed, track, hasCell, scales.get(track), columns, trackKeys);
        }
        return dressed.withProperty(
                Dress.OUTFIT,
                new Dress.Outfit(
                        joined(
                                before.keys().stream()
                                        .filter(old -> keys.stream().noneMatch(old::isForTheSameAs))
                                        .toList(),
                                keys),
                        joined(before.trackKeys(), trackKeys),
                        joined(before.tracks(), columns),
                        before.colored() || colored != null,
                        before.interactive() || interactive));
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /** One field has one scale wherever it shows, and so have fields of categories with a value in common. */
    private Map<Wanted, ColorScales.Scale> colorScales(List<Wanted> painted, IntPredicate hasCell, ColorScales colors) {
        Map<Wanted, Set<String>> values = new HashMap<>();
        Map<Wanted, ColorScales.Scale> scales = new LinkedHashMap<>();
        for (Wanted first : painted) {
            if (scales.containsKey(first) || (first.kind != Track.STRIP && first.kind != Track.HEAT)) {
                continue;
            }
            List<Wanted> group = new ArrayList<>(List.of(first));
            for (int i = 0; i < group.size(); i++) {
                for (Wanted other : painted) {
                    if (!group.contains(other) && other.kind == first.kind && share(group.get(i), other, values)) {
                        group.add(other);
                    }
                }
            }
            List<Field> fields =
                    painted.stream().filter(group::contains).map(Wanted::field).toList();
            boolean onTree = scales.isEmpty() && colored != null;
            int[] shown = IntStream.range(0, tree.size())
                    .filter(node -> onTree || hasCell.test(node))
                    .toArray();
            ColorScales.Scale scale = first.kind == Track.HEAT
                    ? colors.ramp(fields, shown)
                    : colors.categories(fields, shown, onTree ? Key.Kind.NODES : Key.Kind.CELLS);
            group.forEach(member -> scales.put(member, scale));
        }
        return scales;
    }

    private boolean share(Wanted one, Wanted other, Map<Wanted, Set<String>> values) {
        return one.field.name().equals(other.field.name())
                || (one.kind == Track.STRIP
                        && !Collections.disjoint(
                                values.computeIfAbsent(one, this::valuesOf),
                                values.computeIfAbsent(other, this::valuesOf)));
    }

    private Set<String> valuesOf(Wanted wanted) {
        return IntStream.range(0, tree.size())
                .mapToObj(wanted.field::text)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
    }

    private <N> Tree<N> withAmounts(Tree<N> plain, List<Key> keys) {
        Tree<N> dressed = plain;
        if (sizes != null) {
            IntToDoubleFunction diameters = sizes.amounts();
            dressed =
                    dressed.with(Dress.DIAMETER, node -> (float) atLeast(SMALLEST_DOT, diameters.applyAsDouble(node)));
            keys.add(sizes.key());
        }
        if (widths != null) {
            IntToDoubleFunction weights = widths.amounts();
            dressed = dressed.with(
                    Attribute.EDGE_LINE,
                    node -> new Line(
                            atLeast(LIGHTEST_LINE, weights.applyAsDouble(node)),
                            Objects.requireNonNullElse(tree.get(Attribute.EDGE_LINE, node), Line.PLAIN)
                                    .dash()));
            keys.add(widths.key());
        }
        return dressed;
    }

    private static double atLeast(double least, double amount) {
        return amount > least ? amount : least;
    }

    private <N> Tree<N> withTrack(
            Tree<N> dressed,
            Wanted track,
            IntPredicate hasCell,
            ColorScales.@Nullable Scale scale,
            List<TrackColumn> columns,
            List<Key> keys) {
        Field field = track.field;
        if (scale != null) {
            Attribute<Swatch> swatches = Attribute.named(field.name());
            columns.add(new TrackColumn.Cells(field.name(), swatches));
            return dressed.with(swatches, scale.of(field, tree));
        }
        if (track.kind == Track.BAR) {
            AmountScale bars = AmountScale.bars(field, tree, hasCell);
            IntFunction<@Nullable Float> length = node -> {
                double share = bars.amounts().applyAsDouble(node);
                return hasCell.test(node) && !Double.isNaN(share) ? (Float) (float) share : null;
            };
            double zero = -IntStream.range(0, tree.size())
                    .mapToObj(length)
                    .filter(Objects::nonNull)
                    .mapToDouble(share -> Math.min(0, share))
                    .min()
                    .orElse(0);
            Attribute<Float> lengths = Attribute.named(field.name());
            columns.add(new TrackColumn.Bars(field.name(), lengths, zero));
            keys.add(bars.key());
            return dressed.with(lengths, length);
        }
        Attribute<Styled> texts = Attribute.named(field.name());
        Tree<N> worded = dressed.with(
                texts,
                node -> hasCell.test(node)
                        ? Styled.plain(Strings.nullToEmpty(field.text(node)).replace('\n', ' '))
                        : Styled.EMPTY);
        double widest = IntStream.range(0, tree.size())
                .mapToDouble(node -> Face.REGULAR.width(
                        requireNonNull(worded.get(texts, node)).text()))
                .max()
                .orElseThrow();
        columns.add(new TrackColumn.Words(field.name(), texts, widest));
        return worded;
    }

    private record Wanted(Field field, Track kind) {
        Wanted settled(boolean categories) {
            return kind != Track.AUTO
                    ? this
                    : new Wanted(field, field.isNumeric() && !categories ? Track.HEAT : Track.STRIP);
        }
    }
}
