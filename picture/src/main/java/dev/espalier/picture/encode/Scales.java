package dev.espalier.picture.encode;

import dev.espalier.model.Attribute;
import dev.espalier.model.InputException;
import dev.espalier.model.Line;
import dev.espalier.model.Tree;
import dev.espalier.model.data.Field;
import dev.espalier.model.data.Fields;
import dev.espalier.model.text.Names;
import dev.espalier.picture.color.PaletteChoice;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Takes fields through scales to channels: colour, size, width and tracks. Each scale adds a column to the tree and an
 * entry to its legends. A scale for a new channel is added in {@link #applyTo}.
 */
public final class Scales {
    /** In usual widths: the thinnest line that still prints. */
    private static final double LIGHTEST_LINE = 0.3;
    /** In em: the dot of a node whose value is 0 or missing, which only marks the joint. */
    private static final double SMALLEST_DOT = 0.1;

    private final List<Encoding> tracks = new ArrayList<>();

    /** Both by the name of a field. */
    private final Map<String, ScaleRule> rules = new LinkedHashMap<>();

    private final Map<String, ScaleRule> runs = new HashMap<>();
    private PaletteChoice palette = PaletteChoice.NONE;
    private @Nullable Field colorField;
    private @Nullable AmountScale sizes;
    private @Nullable AmountScale widths;

    /** Colours the nodes by a field. */
    public void colorBy(Field field) {
        colorField = field;
    }

    /** Chooses the colours. */
    public void palette(PaletteChoice choice) {
        palette = choice;
    }

    /** Sizes the dots. */
    public void sizeBy(AmountScale scale) {
        sizes = scale;
    }

    /** Widens the edges. */
    public void widthBy(AmountScale scale) {
        widths = scale;
    }

    /** Adds a track for each of a {@linkplain FieldList list} of fields, beyond the earlier ones. */
    public void track(String list, Encoding.Kind kind, Fields<?> fields) {
        Tree<?> tree = fields.tree();
        for (List<Field> item : FieldList.parse(list, fields)) {
            if (item.stream()
                    .allMatch(field -> IntStream.range(0, tree.size())
                            .noneMatch(node -> tree.isLeaf(node) && field.text(node) != null))) {
                throw new InputException("no leaf has a value for " + Names.quote(FieldList.title(item, true))
                        + ", and a track shows only leaves; name another field");
            }
            ScaleRule run = new ScaleRule(item);
            for (Field field : item) {
                boolean numbers = kind == Encoding.Kind.HEAT || kind == Encoding.Kind.BAR;
                tracks.add(new Encoding(numbers ? field.requireNumbers() : field, kind));
                if (item.size() > 1) {
                    runs.put(field.name(), run);
                }
            }
        }
    }

    /** Gives some fields one colour scale, by a rule. */
    public void colorScale(String text, Fields<?> fields) {
        ScaleRule rule = ScaleRule.parse(text, fields, rules);
        rule.fields.forEach(field -> rules.put(field.name(), rule));
    }

    /** Returns a tree with the columns and legends of these scales, which replace earlier ones of the same channels. */
    public <N> Tree<N> applyTo(Tree<N> plain, boolean interactive, Consumer<String> notes) {
        LegendsAndTracks before = LegendsAndTracks.of(plain);
        Map<String, ScaleRule> all = new HashMap<>(runs);
        all.putAll(rules);
        reportUnusedRules(notes);
        SharedColors ofLeaves =
                new SharedColors(plain, colorField, tracks, all, plain::isLeaf, colorScales(before, notes));
        List<LegendSpec> added = new ArrayList<>();
        Tree<N> tree = plain;
        ColorScales.Scale colors = ofLeaves.onNodes();
        if (colorField != null && colors != null) {
            tree = tree.with(StyleColumns.SWATCH, colors.of(colorField, plain));
            added.add(colors.legend());
            for (Attribute<String> own :
                    List.of(Attribute.FILL, Attribute.STROKE, Attribute.TEXT_COLOR, Attribute.EDGE_COLOR)) {
                // A scale replaces the file's colours. What the file hides stays hidden.
                tree = plain.has(own)
                        ? tree.with(own, node -> "none".equals(plain.get(own, node)) ? "none" : null)
                        : tree;
            }
        }
        if (sizes != null) {
            IntToDoubleFunction diameters = sizes.amounts();
            tree = tree.with(
                    StyleColumns.DIAMETER, node -> (float) atLeast(SMALLEST_DOT, diameters.applyAsDouble(node)));
            added.add(sizes.legend());
            tree = plain.has(Attribute.SHAPE) ? tree.with(Attribute.SHAPE, node -> null) : tree;
        }
        if (widths != null) {
            IntToDoubleFunction weights = widths.amounts();
            tree = tree.with(Attribute.EDGE_LINE, node -> {
                Line own = Objects.requireNonNullElse(plain.get(Attribute.EDGE_LINE, node), Line.PLAIN);
                return new Line(atLeast(LIGHTEST_LINE, weights.applyAsDouble(node)), own.dash());
            });
            added.add(widths.legend());
        }
        TrackBuilder<N> builder = new TrackBuilder<>(tree, runs);
        LegendsAndTracks.TrackSet leafTracks = builder.add(before.ofLeaves(), ofLeaves, plain::isLeaf);
        LegendsAndTracks.TrackSet rowTracks = before.ofAllNodes();
        if (!tracks.isEmpty()) {
            ColorScales quiet = colorScales(before, note -> {});
            rowTracks = builder.add(
                    rowTracks, new SharedColors(plain, colorField, tracks, all, node -> true, quiet), node -> true);
        }
        Stream<LegendSpec> kept =
                before.legends().stream().filter(old -> added.stream().noneMatch(old::hasTheChannelOf));
        List<LegendSpec> legends = Stream.concat(kept, added.stream()).toList();
        boolean colored = before.colored() || colorField != null;
        return builder.tree()
                .withProperty(
                        LegendsAndTracks.PROPERTY,
                        new LegendsAndTracks(
                                legends, leafTracks, rowTracks, colored, before.interactive() || interactive));
    }

    private void reportUnusedRules(Consumer<String> notes) {
        Set<ScaleRule> unused = new LinkedHashSet<>(rules.values());
        tracks.stream()
                .filter(track -> track.isColor() || track.kind() == Encoding.Kind.AUTO)
                .forEach(track -> unused.remove(rules.get(track.field().name())));
        unused.remove(colorField == null ? null : rules.get(colorField.name()));
        unused.forEach(
                rule -> notes.accept(
                        "the colour scale of " + FieldList.title(rule.fields, true)
                                + " is not used, as nothing is coloured by it; add `Look.colorBy`, or a `Look.track` of the kind heat or strip"));
    }

    /** The colours of an earlier look stay taken, but for those of the nodes if they are coloured anew. */
    private ColorScales colorScales(LegendsAndTracks before, Consumer<String> notes) {
        Stream<LegendSpec> onTree = colorField == null ? before.legends().stream() : Stream.empty();
        return new ColorScales(
                palette, new ColorPool(Stream.concat(onTree, before.ofAllNodes().legends().stream())), notes);
    }

    /** Unlike {@code Math.max}, it gives the least value for NaN, which stands for a missing one. */
    private static double atLeast(double least, double amount) {
        return amount > least ? amount : least;
    }
}
