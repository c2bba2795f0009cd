package dev.espalier.picture.encode;

import dev.espalier.model.Tree;
import dev.espalier.model.data.Field;
import dev.espalier.picture.color.PaletteChoice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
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
 * Gives the nodes and the tracks their colour scales. A field has one scale wherever it is shown. The fields of a rule
 * or a run share one, and so do fields of categories that have a value in common.
 */
final class SharedColors {
    private final Tree<?> tree;
    private final Map<String, ScaleRule> rules;
    private final @Nullable Encoding nodes;
    private final List<Encoding> tracks;
    private final Map<Encoding, ColorScales.Scale> scales = new LinkedHashMap<>();
    private final Map<Encoding, Set<String>> values = new HashMap<>();

    /** {@code hasCell} picks the nodes whose values the tracks show. {@code rules} are by the name of a field. */
    SharedColors(
            Tree<?> tree,
            @Nullable Field onNodes,
            List<Encoding> wanted,
            Map<String, ScaleRule> rules,
            IntPredicate hasCell,
            ColorScales colors) {
        this.tree = tree;
        this.rules = rules;
        Encoding onTree = onNodes == null ? null : new Encoding(onNodes, Encoding.Kind.AUTO);
        Field first = Stream.concat(Stream.ofNullable(onTree), wanted.stream())
                .map(Encoding::field)
                .filter(field -> !ruleOf(field).saysHow())
                .findFirst()
                .orElse(null);
        nodes = onTree == null ? null : resolved(onTree, first, colors);
        tracks = wanted.stream().map(track -> resolved(track, first, colors)).toList();
        List<Encoding> all = Stream.concat(Stream.ofNullable(nodes), tracks.stream())
                .filter(Encoding::isColor)
                .toList();
        colors.expect(
                all.stream()
                        .filter(encoding -> ruleOf(encoding.field()).palette.equals(PaletteChoice.NONE))
                        .map(Encoding::kind)
                        .toList(),
                all.stream().map(encoding -> ruleOf(encoding.field()).palette).distinct());
        for (Encoding encoding : all) {
            if (!scales.containsKey(encoding)) {
                Set<Encoding> group = sharingWith(encoding, all);
                ColorScales.Scale scale =
                        scale(all.stream().filter(group::contains).toList(), hasCell, colors);
                group.forEach(member -> scales.put(member, scale));
            }
        }
        colors.reportUnused(!all.isEmpty());
    }

    private ColorScales.Scale scale(List<Encoding> group, IntPredicate hasCell, ColorScales colors) {
        List<Field> fields = group.stream().map(Encoding::field).toList();
        ScaleRule rule = ruleOf(fields.get(0));
        boolean oneRule = fields.stream().allMatch(field -> rule.equals(rules.get(field.name())));
        String title = rule.title != null ? rule.title : FieldList.title(fields, oneRule);
        boolean onTree = group.get(0).equals(nodes);
        int[] shown = IntStream.range(0, tree.size())
                .filter(node -> onTree || hasCell.test(node))
                .toArray();
        if (group.get(0).kind() == Encoding.Kind.STRIP) {
            return colors.categories(
                    fields, shown, rule, title, onTree ? LegendSpec.Kind.NODES : LegendSpec.Kind.CELLS);
        }
        boolean hasEmptyCells = fields.stream()
                .skip(onTree ? 1 : 0)
                .anyMatch(field ->
                        Arrays.stream(shown).anyMatch(node -> tree.isLeaf(node) && Double.isNaN(field.number(node))));
        return colors.ramp(fields, shown, rule, title, hasEmptyCells);
    }

    /** Returns a field's rule, or else a new one that says nothing. */
    ScaleRule ruleOf(Field field) {
        ScaleRule rule = rules.get(field.name());
        return rule != null ? rule : new ScaleRule(List.of(field));
    }

    /** A rule decides between numbers and categories, and then the track. Else the fields of a rule go together. */
    private Encoding resolved(Encoding wanted, @Nullable Field first, ColorScales colors) {
        ScaleRule rule = ruleOf(wanted.field());
        if (rule.shownAs() != Encoding.Kind.AUTO && (wanted.isColor() || wanted.kind() == Encoding.Kind.AUTO)) {
            return new Encoding(wanted.field(), rule.shownAs());
        }
        if (wanted.kind() != Encoding.Kind.AUTO) {
            return wanted;
        }
        boolean isFirst = first != null && rule.fields.stream().map(Field::name).anyMatch(first.name()::equals);
        boolean ramp = rule.isNumeric()
                && (rule.saysHow()
                        || !colors.wantsCategories(isFirst, rule.fields.stream().flatMap(this::texts)));
        return new Encoding(wanted.field(), ramp ? Encoding.Kind.HEAT : Encoding.Kind.STRIP);
    }

    /** Returns all that share a scale with one encoding, directly or through others. */
    private Set<Encoding> sharingWith(Encoding first, List<Encoding> all) {
        List<Encoding> queue = new ArrayList<>(List.of(first));
        Set<Encoding> group = new LinkedHashSet<>(queue);
        for (int i = 0; i < queue.size(); i++) {
            for (Encoding other : all) {
                if (!group.contains(other) && other.kind() == first.kind() && share(queue.get(i), other)) {
                    group.add(other);
                    queue.add(other);
                }
            }
        }
        return group;
    }

    private boolean share(Encoding one, Encoding other) {
        ScaleRule rule = ruleOf(one.field());
        ScaleRule otherRule = ruleOf(other.field());
        if (one.field().name().equals(other.field().name()) || rule.equals(otherRule)) {
            return true;
        }
        return one.kind() == Encoding.Kind.STRIP
                && rule.isSilent()
                && otherRule.isSilent()
                && !Collections.disjoint(valuesOf(one), valuesOf(other));
    }

    private Set<String> valuesOf(Encoding encoding) {
        return values.computeIfAbsent(encoding, key -> texts(key.field()).collect(Collectors.toSet()));
    }

    private Stream<String> texts(Field field) {
        return IntStream.range(0, tree.size()).mapToObj(field::text).filter(Objects::nonNull);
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
