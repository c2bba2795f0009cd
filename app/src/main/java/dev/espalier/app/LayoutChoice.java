package dev.espalier.app;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import dev.espalier.model.Angles;
import dev.espalier.model.Attribute;
import dev.espalier.model.Drawing;
import dev.espalier.model.Guarantee;
import dev.espalier.model.InputException;
import dev.espalier.model.Layout;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Tracks;
import dev.espalier.model.Tree;
import dev.espalier.model.data.Field;
import dev.espalier.model.data.Fields;
import dev.espalier.model.text.Names;
import dev.espalier.picture.look.Style;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the flags about layout into a drawing. */
final class LayoutChoice {
    /** Flags of their own, whichever layout is chosen. */
    static final List<Option<?>> COMMON =
            List.of(Layout.DIRECTION, Layout.EDGES, Layout.POINTS, Layout.GAP, Layout.LEVEL_GAP);

    private final Arguments arguments;
    private final Services services;

    /** The column that the angles go by, named as its field, if they go by one. */
    private @Nullable Attribute<Double> weights;

    /** Refuses bad flags at once, before a large file is read. */
    LayoutChoice(Arguments arguments, Services services) {
        this.arguments = arguments;
        this.services = services;
        arguments.value("--layout").ifPresent(id -> options(services.layout(id), Options.DEFAULTS));
    }

    static void declare(Arguments arguments) {
        arguments.section(Section.LAYOUT);
        arguments.value(
                "ID",
                "The layout; by default one that suits the input. 'espalier layouts' lists them.",
                "-l",
                "--layout");
        arguments.repeatable("NAME=VALUE", "An option of the layout; repeatable.", "-O", "--option");
        arguments.flags(COMMON);
        LookFlags.declare(arguments);
        arguments.section(Section.STYLE);
        arguments.flags(Style.TYPESETTING);
    }

    /** {@code painting} has the renderer's options, such as its page. */
    Drawing<String> draw(Input input, Options painting, Terminal terminal) {
        Optional<Layout> named = arguments.value("--layout").map(services::layout);
        Map<Layout, Options> offers =
                named.isPresent() ? Map.of(named.get(), options(named.get(), Options.DEFAULTS)) : offers(input.tree());
        Layout layout = offers.keySet().iterator().next();
        Options options = requireNonNull(offers.get(layout));
        terminal.progress.show("laying out");
        Options style = arguments.given(painting, Style.TYPESETTING);
        if (options.get(Layout.POINTS) && (style.isSet(Style.SHAPE) || style.isSet(Style.WRAP))) {
            terminal.warn("--shape and --wrap do not apply with --points");
        }
        try {
            Tree<String> tree = withWeights(input.tree(), terminal);
            Drawing<String> drawing =
                    named.isPresent() || !arguments.values("--option").isEmpty()
                            ? services.draw(layout, tree, options, style)
                            : services.drawBest(offers, tree, style);
            drawing.warnings().forEach(terminal::warn);
            return drawing;
        } catch (InputException unsuitable) {
            throw Failure.in(input.name(), unsuitable);
        }
    }

    private Tree<String> withWeights(Tree<String> tree, Terminal terminal) {
        if (weights == null) {
            return tree;
        }
        Field field = Fields.of(tree).get(weights.toString()).requireNumbers();
        if (IntStream.range(0, tree.size())
                .anyMatch(node -> tree.depth(node) > 0 && !tree.isLeaf(node) && field.text(node) == null)) {
            terminal.note("some inner nodes have no " + Names.quote(field.name()) + " and weigh 0; angles=sum("
                    + field.name() + ") adds up what is below");
        }
        return tree.with(weights, node -> field.text(node) == null ? null : field.number(node));
    }

    /** Returns the layouts that bid for a tree, the strongest first. With {@code -O} there is only that one. */
    private Map<Layout, Options> offers(Tree<?> tree) {
        boolean tracked = !arguments.values("--track").isEmpty()
                && services.layouts().stream().anyMatch(layout -> layout.tracks() == Tracks.COLUMNS);
        Options common = arguments.given(Options.DEFAULTS, COMMON);
        List<String> assignments = arguments.values("--option");
        List<Map.Entry<Layout, Layout.Bid>> bids = new ArrayList<>();
        for (Layout layout : services.layouts()) {
            // Flags that were written for a tree in layers would mean something else to one in rows.
            boolean misread = layout.tracks() == Tracks.ROWS
                    && (!common.given().isEmpty()
                            || !assignments.stream().allMatch(assignment -> isOwn(layout, assignment)));
            if (!misread && (!tracked || layout.tracks() != Tracks.NONE)) {
                Optional<Layout.Bid> bid = services.bid(layout, tree);
                if (tracked && layout.tracks() == Tracks.COLUMNS && bid.isEmpty()) {
                    bid = Optional.of(new Layout.Bid(1, Options.DEFAULTS));
                }
                bid.ifPresent(made -> bids.add(Map.entry(layout, made)));
            }
        }
        bids.sort(Comparator.comparingInt(entry -> -entry.getValue().strength()));
        if (bids.isEmpty()) {
            Layout any = services.layouts().stream()
                    .findFirst()
                    .orElseThrow(() -> new Failure("no layout is installed; put a layout's jar in the lib folder"));
            bids.add(Map.entry(any, new Layout.Bid(0, Options.DEFAULTS)));
        }
        Map<Layout, Options> offers = new LinkedHashMap<>();
        for (Map.Entry<Layout, Layout.Bid> bid : bids) {
            Layout layout = bid.getKey();
            boolean honoursFlags = common.given().stream()
                    .allMatch(option -> option.equals(Layout.DIRECTION)
                            ? layout.guarantees(Options.DEFAULTS).contains(Guarantee.DOWNWARD)
                            : layout.options().contains(option));
            if (offers.isEmpty() || (assignments.isEmpty() && honoursFlags)) {
                offers.put(layout, options(layout, bid.getValue().options()));
            }
        }
        return offers;
    }

    private static boolean isOwn(Layout layout, String assignment) {
        return layout.options().stream()
                .anyMatch(option -> !COMMON.contains(option) && assignment.startsWith(option.name() + "="));
    }

    private Options options(Layout layout, Options base) {
        Options options = base;
        for (String assignment : arguments.values("--option")) {
            List<String> parts = Splitter.on('=').limit(2).splitToList(assignment);
            try {
                Option<?> option = option(layout, parts.get(0));
                String value = parts.size() > 1 ? parts.get(1) : "";
                boolean field = option.equals(Layout.ANGLES)
                        && !value.isEmpty()
                        && !option.choices().contains(Ascii.toLowerCase(value));
                weights = field ? Attribute.named(value) : option.equals(Layout.ANGLES) ? null : weights;
                options = field
                        ? options.with(Layout.ANGLES, Angles.byColumn(requireNonNull(weights)))
                        : options.withText(option, value);
            } catch (InputException outOfRange) {
                throw new Failure("in the " + layout.id() + " layout, " + outOfRange.getMessage());
            }
        }
        return arguments.given(options, COMMON);
    }

    private static Option<?> option(Layout layout, String name) {
        List<Option<?>> known = Stream.concat(layout.options().stream(), Stream.of(Layout.DIRECTION, Layout.POINTS))
                .toList();
        return known.stream()
                .filter(option -> option.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new Failure("the " + layout.id() + " layout has no option " + Names.quote(name)
                        + "; "
                        + Names.suggest(name, known.stream().map(Option::name).toList())));
    }
}
