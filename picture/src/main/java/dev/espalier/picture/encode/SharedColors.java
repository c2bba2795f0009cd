package dev.espalier.picture.encode;

import dev.espalier.model.Tree;
import dev.espalier.model.data.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives the nodes and the tracks their colour scales. A field has one scale wherever it is shown, and fields of
 * categories that have a value in common share one.
 */
final class SharedColors {
    private final Tree<?> tree;
    private final @Nullable Encoding nodes;
    private final List<Encoding> tracks;
    private final Map<Encoding, ColorScales.Scale> scales = new LinkedHashMap<>();
    private final Map<Encoding, Set<String>> values = new HashMap<>();

    /** {@code hasCell} picks the nodes whose values the tracks show. */
    SharedColors(
            Tree<?> tree, @Nullable Field onNodes, List<Encoding> wanted, IntPredicate hasCell, ColorScales colors) {
        this.tree = tree;
        // Colours that the user listed are for the first field, and make categories even of numbers.
        Field first =
                onNodes != null || wanted.isEmpty() ? onNodes : wanted.get(0).field();
        String categorical = first != null && colors.wantsCategories() ? first.name() : null;
        nodes = onNodes == null ? null : resolved(new Encoding(onNodes, Encoding.Kind.AUTO), categorical);
        tracks = wanted.stream().map(track -> resolved(track, categorical)).toList();
        List<Encoding> all = Stream.concat(Stream.ofNullable(nodes), tracks.stream())
                .filter(Encoding::isColor)
                .toList();
        for (Encoding encoding : all) {
            if (scales.containsKey(encoding)) {
                continue;
            }
            List<Encoding> group = sharingWith(encoding, all);
            List<Field> fields =
                    all.stream().filter(group::contains).map(Encoding::field).toList();
            boolean onTree = encoding.equals(nodes);
            int[] shown = IntStream.range(0, tree.size())
                    .filter(node -> onTree || hasCell.test(node))
                    .toArray();
            ColorScales.Scale scale = encoding.kind() == Encoding.Kind.HEAT
                    ? colors.ramp(fields, shown)
                    : colors.categories(fields, shown, onTree ? LegendSpec.Kind.NODES : LegendSpec.Kind.CELLS);
            group.forEach(member -> scales.put(member, scale));
        }
        colors.reportUnused(!all.isEmpty());
    }

    private static Encoding resolved(Encoding wanted, @Nullable String categorical) {
        boolean ramp = wanted.field().isNumeric() && !wanted.field().name().equals(categorical);
        return wanted.kind() == Encoding.Kind.AUTO
                ? new Encoding(wanted.field(), ramp ? Encoding.Kind.HEAT : Encoding.Kind.STRIP)
                : wanted;
    }

    /** Returns all that share a scale with one encoding, directly or through others. */
    private List<Encoding> sharingWith(Encoding first, List<Encoding> all) {
        List<Encoding> group = new ArrayList<>(List.of(first));
        for (int i = 0; i < group.size(); i++) {
            for (Encoding other : all) {
                if (!group.contains(other) && other.kind() == first.kind() && share(group.get(i), other)) {
                    group.add(other);
                }
            }
        }
        return group;
    }

    private boolean share(Encoding one, Encoding other) {
        return one.field().name().equals(other.field().name())
                || (one.kind() == Encoding.Kind.STRIP && !Collections.disjoint(valuesOf(one), valuesOf(other)));
    }

    private Set<String> valuesOf(Encoding encoding) {
        return values.computeIfAbsent(
                encoding,
                key -> IntStream.range(0, tree.size())
                        .mapToObj(key.field()::text)
                        .filter(Objects::nonNull)
                        .collect(Collectors.toSet()));
    }

    ColorScales.@Nullable Scale onNodes() {
        return scales.get(nodes);
    }

    /** Returns the tracks, none of whose kinds is {@code AUTO} any more. */
    List<Encoding> tracks() {
        return tracks;
    }

    ColorScales.@Nullable Scale of(Encoding track) {
        return scales.get(track);
    }

    Stream<LegendSpec> trackLegends() {
        return scales.values().stream()
                .filter(scale -> tracks.stream().map(scales::get).anyMatch(scale::equals))
                .map(ColorScales.Scale::legend)
                .distinct();
    }
}
