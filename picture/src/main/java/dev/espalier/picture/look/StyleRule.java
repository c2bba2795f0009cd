package dev.espalier.picture.look;

import com.google.common.collect.Lists;
import dev.espalier.geometry.Size;
import dev.espalier.model.Attribute;
import dev.espalier.model.InputException;
import dev.espalier.model.Line;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Shape;
import dev.espalier.model.Tree;
import dev.espalier.model.data.Fields;
import dev.espalier.model.internal.Rule;
import dev.espalier.model.text.Names;
import dev.espalier.picture.encode.LegendsAndTracks;
import dev.espalier.picture.encode.StyleColumns;
import dev.espalier.picture.encode.Template;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One rule: values of some {@link Property properties} for some nodes. It writes them into the columns that a reader would. */
final class StyleRule {
    private static final String EXAMPLE = ":leaf as shape=square fill=black";

    /** Each property with how its value goes into its column. */
    private static final List<Setter<?, ?>> SETTERS = List.of(
            new Setter<>(Property.SHAPE, Attribute.SHAPE, (shape, old) -> shape),
            new Setter<>(Property.FILL, Attribute.FILL, (color, old) -> color),
            new Setter<>(Property.STROKE, Attribute.STROKE, (color, old) -> color),
            new Setter<>(
                    Property.STROKE_WIDTH,
                    Attribute.OUTLINE,
                    (width, old) -> new Line(
                            width / Property.STROKE_WIDTH.defaultValue(),
                            plain(old).dash())),
            new Setter<>(
                    Property.DASH,
                    Attribute.OUTLINE,
                    (dash, old) -> new Line(plain(old).weight(), dash)),
            new Setter<>(
                    Property.WIDTH,
                    StyleColumns.LEAST_SIZE,
                    (width, old) -> new Size(width, old == null ? 0 : old.height())),
            new Setter<>(
                    Property.HEIGHT,
                    StyleColumns.LEAST_SIZE,
                    (height, old) -> new Size(old == null ? 0 : old.width(), height)),
            new Setter<>(Property.COLOR, Attribute.TEXT_COLOR, (color, old) -> color),
            new Setter<>(Property.FONT_SIZE, StyleColumns.FONT_SIZE, (size, old) -> size),
            new Setter<>(Property.FONT_WEIGHT, StyleColumns.BOLD, (weight, old) -> weight == Property.FontWeight.BOLD),
            new Setter<>(Property.FONT_STYLE, StyleColumns.ITALIC, (style, old) -> style == Property.FontStyle.ITALIC),
            new Setter<>(Property.CELLS, StyleColumns.CELL_SEPARATOR, (separator, old) -> separator),
            new Setter<>(Property.EDGE_COLOR, Attribute.EDGE_COLOR, (color, old) -> color),
            new Setter<>(
                    Property.EDGE_WIDTH,
                    Attribute.EDGE_LINE,
                    (width, old) -> new Line(
                            width / Property.EDGE_WIDTH.defaultValue(),
                            plain(old).dash())),
            new Setter<>(
                    Property.EDGE_DASH,
                    Attribute.EDGE_LINE,
                    (dash, old) -> new Line(plain(old).weight(), dash)),
            new Setter<>(Property.ARROW, Attribute.ARROW, (arrow, old) -> arrow));

    private static final List<Option<?>> PROPERTIES = Stream.concat(
                    SETTERS.stream().<Option<?>>map(Setter::property), Stream.of(Property.TEXT, Property.SIZE))
            .toList();

    private final BitSet picked;
    private final Fields<?> fields;
    private final List<Step> steps = new ArrayList<>();

    private StyleRule(BitSet picked, Fields<?> fields) {
        this.picked = picked;
        this.fields = fields;
    }

    private static Line plain(@Nullable Line line) {
        return Objects.requireNonNullElse(line, Line.PLAIN);
    }

    static StyleRule of(BitSet picked, Options values, Fields<?> fields) {
        StyleRule rule = new StyleRule(picked, fields);
        for (Option<?> property : values.given()) {
            if (!PROPERTIES.contains(property)) {
                throw new InputException(
                        "`" + property.name() + "` is no property of a node; give constants of Property");
            }
            rule.add(property, node -> values);
        }
        return rule;
    }

    /** Reads a rule. A value with a field in braces is worked out for each node, and passed over where the field is missing. */
    static StyleRule parse(String text, Fields<?> fields, Consumer<String> notes) {
        Rule parsed = Rule.parse(text, EXAMPLE);
        StyleRule rule = new StyleRule(fields.select(parsed.what(), notes), fields);
        for (Rule.Setting setting : parsed.settings()) {
            try {
                Option<?> property = propertyNamed(setting.name());
                if (setting.value().contains("{")
                        && !property.equals(Property.TEXT)
                        && !property.equals(Property.CELLS)) {
                    rule.add(property, rule.filled(property, Template.parse(setting.value(), fields, false)));
                } else {
                    Options value = Options.DEFAULTS.withText(property, setting.value());
                    rule.add(property, node -> value);
                }
            } catch (InputException fault) {
                throw parsed.wrong(setting, String.valueOf(fault.getMessage()));
            }
        }
        return rule;
    }

    private static Option<?> propertyNamed(String name) {
        return PROPERTIES.stream()
                .filter(property -> property.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new InputException("there is no property " + Names.quote(name) + "; "
                        + Names.suggest(name, Lists.transform(PROPERTIES, Option::name))));
    }

    private IntFunction<Options> filled(Option<?> property, Template template) {
        Map<String, Options> known = new HashMap<>(Map.of("", Options.DEFAULTS));
        Options[] values = new Options[picked.length()];
        picked.stream().forEach(node -> {
            try {
                values[node] = known.computeIfAbsent(
                        template.fill(node).text(), text -> Options.DEFAULTS.withText(property, text));
            } catch (InputException fault) {
                throw new InputException("at " + fields.tree().describe(node) + ", " + fault.getMessage());
            }
        });
        return node -> values[node];
    }

    private void add(Option<?> property, IntFunction<Options> values) {
        IntPredicate isSet = node -> picked.get(node) && values.apply(node).isSet(property);
        if (property.equals(Property.TEXT)) {
            // The template is the same for all nodes.
            Template template = Template.parse(values.apply(0).get(Property.TEXT), fields, true);
            steps.add(new Write<>(StyleColumns.TEXT, isSet, (node, old) -> template.fill(node)));
        } else if (property.equals(Property.SIZE)) {
            StyleColumns.SizeGroup group = new StyleColumns.SizeGroup();
            steps.add(new Write<>(
                    StyleColumns.SIZE_GROUP,
                    isSet,
                    (node, old) -> values.apply(node).get(Property.SIZE) == Property.Sizing.EQUAL
                            ? group
                            : new StyleColumns.SizeGroup()));
        } else {
            SETTERS.stream()
                    .filter(setter -> setter.property().equals(property))
                    .forEach(setter -> steps.add(setter.step(isSet, values)));
        }
        if (List.of(Property.STROKE, Property.EDGE_COLOR).contains(property)) {
            steps.add(new Write<>(StyleColumns.EXACT_COLORS, isSet, (node, old) -> true));
        }
    }

    /** Tells where rules have replaced what a scale showed, as its legend no longer holds there. */
    static void noteOverriddenScales(Tree<?> tree, Consumer<String> notes) {
        long recolored = IntStream.range(
                        0, LegendsAndTracks.of(tree).colored() && tree.has(Attribute.FILL) ? tree.size() : 0)
                .filter(node -> StyleColumns.hasSwatch(tree, node)
                        && !"none".equals(Objects.requireNonNullElse(tree.get(Attribute.FILL, node), "none")))
                .count();
        if (recolored > 0) {
            notes.accept(
                    "nodes that have the fill of a rule, and not that of `Look.colorBy` and its legend: " + recolored);
        }
        long reshaped = IntStream.range(0, tree.has(StyleColumns.DIAMETER) ? tree.size() : 0)
                .filter(node -> Objects.requireNonNullElse(tree.get(Attribute.SHAPE, node), Shape.DOT) != Shape.DOT)
                .count();
        if (reshaped > 0) {
            notes.accept("nodes that have the shape of a rule, and so do not show `Look.sizeBy`, which sizes dots: "
                    + reshaped);
        }
    }

    <N> Tree<N> applyTo(Tree<N> plain) {
        Tree<N> tree = plain;
        for (Step step : picked.isEmpty() ? List.<Step>of() : steps) {
            tree = step.applyTo(tree);
        }
        return tree;
    }

    private interface Step {
        <N> Tree<N> applyTo(Tree<N> tree);
    }

    private record Write<C>(Attribute<C> column, IntPredicate where, BiFunction<Integer, @Nullable C, C> value)
            implements Step {
        @Override
        public <N> Tree<N> applyTo(Tree<N> tree) {
            return tree.with(
                    column,
                    node -> where.test(node) ? value.apply(node, tree.get(column, node)) : tree.get(column, node));
        }
    }

    private record Setter<T, C>(Option<T> property, Attribute<C> column, BiFunction<T, @Nullable C, C> merge) {
        Step step(IntPredicate where, IntFunction<Options> values) {
            return new Write<>(
                    column, where, (node, old) -> merge.apply(values.apply(node).get(property), old));
        }
    }
}
