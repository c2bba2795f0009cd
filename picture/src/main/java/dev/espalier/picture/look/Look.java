package dev.espalier.picture.look;

import dev.espalier.model.Attribute;
import dev.espalier.model.InputException;
import dev.espalier.model.Options;
import dev.espalier.model.Traits;
import dev.espalier.model.Tree;
import dev.espalier.model.data.Field;
import dev.espalier.model.data.Fields;
import dev.espalier.model.internal.NodeSets;
import dev.espalier.model.text.Names;
import dev.espalier.picture.color.PaletteChoice;
import dev.espalier.picture.color.Palettes;
import dev.espalier.picture.encode.AmountScale;
import dev.espalier.picture.encode.Emphasis;
import dev.espalier.picture.encode.Encoding;
import dev.espalier.picture.encode.ImageFiles;
import dev.espalier.picture.encode.Intervals;
import dev.espalier.picture.encode.Scales;
import dev.espalier.picture.encode.StyleColumns;
import dev.espalier.picture.encode.Template;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Puts a tree's data on it: text, colours, sizes, widths, tracks, highlights, shades and links. Each scale makes its own
 * legend. The result is a tree that carries its look, for any layout and any renderer.
 *
 * <pre>{@code
 * Tree<Employee> styled = Look.of(staff)
 *         .field("title", Employee::title)
 *         .text("**{label}**\n{title}")
 *         .colorBy("Department", Employee::department)
 *         .dress();
 * }</pre>
 *
 * <p>Fields and selectors are those of {@link Fields}. A template is text with {@code {FIELD}}, {@code {FIELD:.2f}},
 * {@code {FIELD:bytes}} or {@code {FIELD:spaces}} in it, {@code \n} for a new line, and asterisks round italic and, doubled, round bold. A method
 * throws an {@link InputException} at once if its field, selector or template is wrong. A look is not safe to share
 * between threads.
 *
 * @param <N> the type of the caller's nodes
 */
public final class Look<N> {
    private final Tree<N> tree;
    private final List<String> notes = new ArrayList<>();
    private final List<StyleRule> rules = new ArrayList<>();
    private final Scales scales;
    private final Emphasis emphasis;
    private Fields<N> fields;
    private @Nullable Template text;
    private @Nullable Template leafText;
    private @Nullable Template innerText;
    private @Nullable Template edgeText;
    private @Nullable Template link;
    private @Nullable Template tooltip;
    private @Nullable BiFunction<Tree<N>, Consumer<String>, Tree<N>> images;
    private @Nullable String intervalField;
    private StyleColumns.@Nullable Interval[] intervals = {};

    private Look(Tree<N> tree) {
        this.tree = tree;
        fields = Fields.of(tree, notes::add);
        scales = new Scales();
        emphasis = new Emphasis(tree);
    }

    /** Begins with the look that a tree has from its file. */
    public static <N> Look<N> of(Tree<N> tree) {
        return new Look<>(tree);
    }

    /** Returns the names that {@link #palette} takes: those of the palettes for categories, then of the ramps for numbers. */
    public static List<String> palettes() {
        return Palettes.names();
    }

    /** Adds a field, for the templates and selectors that follow. */
    public Look<N> field(String name, Function<? super N, ? extends @Nullable Object> value) {
        fields = fields.with(name, value);
        return this;
    }

    /** Writes a template at every node, in place of its label. An empty one hides the text. */
    public Look<N> text(String template) {
        text = Template.parse(template, fields, true);
        return this;
    }

    /** Writes a template at the leaves, whatever {@link #text} says. */
    public Look<N> leafText(String template) {
        leafText = Template.parse(template, fields, true);
        return this;
    }

    /** Writes a template at the nodes that have children, whatever {@link #text} says. */
    public Look<N> innerText(String template) {
        innerText = Template.parse(template, fields, true);
        return this;
    }

    /** Writes a template on the edge above each node. */
    public Look<N> edgeText(String template) {
        edgeText = Template.parse(template, fields, true);
        return this;
    }

    /**
     * Colours a node's fill, or its dot and edge: categories distinctly, and numbers along a ramp. A node without a value
     * takes its children's, if they agree.
     */
    public Look<N> colorBy(String field) {
        scales.colorBy(present(field));
        return this;
    }

    /** Adds a field, and colours by it. */
    public Look<N> colorBy(String name, Function<? super N, ? extends @Nullable Object> value) {
        return field(name, value).colorBy(name);
    }

    /**
     * Chooses the colours: a palette ({@code muted}, {@code okabe-ito}, {@code bright}, {@code vibrant}), a ramp ({@code
     * viridis}, {@code magma}, {@code cividis}, {@code blues}, {@code oranges}, {@code greys}), one with a middle ({@code blue-red}, {@code
     * purple-orange}, {@code brown-teal}), {@code COLOR,COLOR,...}
     * or {@code VALUE=COLOR,...}.
     */
    public Look<N> palette(String palette) {
        scales.palette(PaletteChoice.parse(palette));
        return this;
    }

    /**
     * Gives a {@linkplain #track(String, Track) list of fields} one colour scale and one legend, wherever they are shown, by a
     * rule such as {@code jan..dec as palette=blue-red domain=-2,0,5 title="Change, in %"}. The {@code palette} is as in {@link
     * #palette}, the {@code domain} has the values at its colours, and {@code kind} is {@code numbers} or {@code categories}.
     */
    public Look<N> colorScale(String rule) {
        scales.colorScale(rule, fields);
        return this;
    }

    /** Shows each node as a dot whose area is in proportion to a field. */
    public Look<N> sizeBy(String field) {
        scales.sizeBy(AmountScale.dots(present(field), tree));
        return this;
    }

    /** Adds a field, and sizes the dots by it. */
    public Look<N> sizeBy(String name, ToDoubleFunction<? super N> value) {
        return field(name, value::applyAsDouble).sizeBy(name);
    }

    /** Makes the width of the edge above each node in proportion to a field. */
    public Look<N> widthBy(String field) {
        scales.widthBy(AmountScale.lines(present(field), tree));
        return this;
    }

    /** Adds a field, and widens the edges by it. */
    public Look<N> widthBy(String name, ToDoubleFunction<? super N> value) {
        return field(name, value::applyAsDouble).widthBy(name);
    }

    /**
     * Adds a column beside the leaves, or a ring round them, in a layout whose {@linkplain Traits#leaves leaves} stand on a line or a circle.
     * The field may be a list with commas, in which {@code FIRST..LAST} is a run of a table's columns that share one scale.
     */
    public Look<N> track(String field, Track kind) {
        scales.track(field, Encoding.Kind.valueOf(kind.name()), fields);
        return this;
    }

    /** Adds a field, and a track of it. */
    public Look<N> track(String name, Function<? super N, ? extends @Nullable Object> value, Track kind) {
        return field(name, value).track(name, kind);
    }

    /**
     * Puts a bar across each node for a range of ages, such as <code>{1.5,2.5}</code>, counted back from the youngest leaf. It
     * needs a layout whose depth shows lengths, and gives that an axis of age.
     */
    public Look<N> interval(String field) {
        intervalField = present(field).name();
        intervals = Intervals.of(present(field), tree);
        return this;
    }

    /** Adds a field of pairs of ages, or null where a node has none, and shows them as bars. */
    public Look<N> interval(String name, Function<? super N, double @Nullable []> range) {
        return field(
                        name,
                        node -> Optional.ofNullable(range.apply(node))
                                .map(Arrays::toString)
                                .orElse(null))
                .interval(name);
    }

    /** Paints the paths from the root to some nodes in a strong colour, over the other edges. */
    public Look<N> highlight(String selector) {
        emphasis.highlight(fields.select(selector, notes::add));
        return this;
    }

    /** Highlights the paths to the nodes that pass a test. */
    public Look<N> highlight(Predicate<? super N> test) {
        emphasis.highlight(passing(test));
        return this;
    }

    /** Puts a tint behind the subtrees of some nodes, each in a tint of its own and named by the label of its top. Nested subtrees get no second tint. */
    public Look<N> shade(String selector) {
        emphasis.shade(fields.select(selector, notes::add), null);
        return this;
    }

    /** Shades some subtrees, all in one tint and under one name. */
    public Look<N> shade(String selector, String name) {
        emphasis.shade(fields.select(selector, notes::add), name);
        return this;
    }

    /** Shades the subtrees of the nodes that pass a test. */
    public Look<N> shade(Predicate<? super N> test) {
        emphasis.shade(passing(test), null);
        return this;
    }

    /**
     * Sets {@linkplain Property properties} by a rule such as <code>:leaf as shape=square fill={colour}</code>. Rules win over
     * the file's own look and over the scales, and a later one over an earlier. A value with spaces stands in double quotes.
     */
    public Look<N> style(String rule) {
        rules.add(StyleRule.parse(rule, fields, notes::add));
        return this;
    }

    /** Sets {@linkplain Property properties} of the nodes that pass a test, as a rule does. */
    public Look<N> style(Predicate<? super N> test, Options properties) {
        rules.add(StyleRule.of(passing(test), properties, fields));
        return this;
    }

    /** Makes each node a link, in the formats that have them. A node that lacks one of the fields gets none. */
    public Look<N> link(String template) {
        link = Template.parse(template, fields, false);
        return this;
    }

    /** Gives each node a tooltip, in the formats that have them. */
    public Look<N> tooltip(String template) {
        tooltip = Template.parse(template, fields, false);
        return this;
    }

    /** Shows the PNG or JPEG at a path within a folder, on each card or beside each dot. Any other is left out, with a note. */
    public Look<N> image(String template, Path folder) {
        return image(template, (node, field) -> folder);
    }

    /** Shows images whose paths start from several folders. Like the other form, it needs {@code java.desktop}. */
    public Look<N> image(String template, ImageFolders folders) {
        Template paths = Template.parse(template, fields, false);
        images = (styled, told) -> ImageFiles.addTo(styled, paths, folders::folderOf, told);
        return this;
    }

    /** Returns the tree with this look. */
    public Tree<N> dress() {
        return dress(note -> {});
    }

    /**
     * Returns the tree with this look.
     *
     * @param notes receives what the user should know, such as that rare values share a colour
     */
    public Tree<N> dress(Consumer<String> notes) {
        this.notes.forEach(notes);
        Template atLeaves = leafText != null ? leafText : text;
        Template inside = innerText != null ? innerText : text;
        Tree<N> styled = images == null ? tree : images.apply(tree, notes);
        if (atLeaves != null || inside != null) {
            styled = styled.with(StyleColumns.TEXT, node -> {
                Template template = tree.isLeaf(node) ? atLeaves : inside;
                return template == null ? tree.get(StyleColumns.TEXT, node) : template.fill(node);
            });
        }
        styled = edgeText == null ? styled : styled.with(StyleColumns.EDGE_TEXT, edgeText::fill);
        styled = link == null ? styled : styled.with(Attribute.LINK, link::address);
        if (intervalField != null) {
            styled = styled.with(StyleColumns.INTERVAL, node -> intervals[node])
                    .withProperty(StyleColumns.INTERVAL_FIELD, intervalField);
        }
        Template tip = tooltip;
        styled = tip == null
                ? styled
                : styled.with(Attribute.TOOLTIP, node -> tip.fill(node).text());
        styled = scales.applyTo(styled, link != null || tooltip != null, notes);
        for (StyleRule rule : rules) {
            styled = rule.applyTo(styled);
        }
        if (!rules.isEmpty()) {
            StyleRule.noteOverriddenScales(styled, notes);
        }
        return emphasis.applyTo(styled);
    }

    private Field present(String name) {
        Field field = fields.get(name);
        if (field.count() == 0) {
            throw new InputException("no node has a value for " + Names.quote(field.name()) + "; name another field");
        }
        return field;
    }

    private BitSet passing(Predicate<? super N> test) {
        return NodeSets.where(tree, node -> test.test(tree.node(node)));
    }
}
