package dev.espalier.app.commands;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import dev.espalier.app.cli.Arguments;
import dev.espalier.app.cli.Failure;
import dev.espalier.app.cli.Section;
import dev.espalier.app.cli.Terminal;
import dev.espalier.app.plugins.Services;
import dev.espalier.model.Angles;
import dev.espalier.model.Assistants;
import dev.espalier.model.Attribute;
import dev.espalier.model.Direction;
import dev.espalier.model.Drawing;
import dev.espalier.model.InputException;
import dev.espalier.model.Layout;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Traits;
import dev.espalier.model.Tree;
import dev.espalier.model.Weights;
import dev.espalier.model.data.Field;
import dev.espalier.model.data.Fields;
import dev.espalier.model.text.Names;
import dev.espalier.picture.Typesetter;
import dev.espalier.picture.look.Style;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns the flags about layout into a drawing. */
public final class LayoutChoice {
    /** The options that have a flag of their own, whichever layout is chosen. All others are given with {@code -O}. */
    public static final List<Option<?>> COMMON =
            List.of(Layout.DIRECTION, Layout.EDGES, Layout.POINTS, Layout.GAP, Layout.LEVEL_GAP);

    private static final String ANGLES = Layout.ANGLES.name() + "=";

    private final Arguments arguments;
    private final Services services;
    private final SubtreeFlags subtrees;

    /** For each {@code -O angles=FIELD}, the column that will hold the field's numbers. */
    private final Map<String, Attribute<Double>> angleColumns;

    /** Refuses bad flags at once, before a large file is read. */
    LayoutChoice(Arguments arguments, Services services) {
        this.arguments = arguments;
        this.services = services;
        subtrees = new SubtreeFlags(arguments, services);
        angleColumns = arguments.values("--option").stream()
                .filter(assignment -> assignment.startsWith(ANGLES))
                .map(assignment -> assignment.substring(ANGLES.length()))
                .filter(value -> !value.isEmpty() && !Layout.ANGLES.choices().contains(Ascii.toLowerCase(value)))
                .distinct()
                .collect(Collectors.toUnmodifiableMap(field -> field, services::columnFor));
        arguments.value("--layout").ifPresent(id -> options(services.layout(id), Options.DEFAULTS));
    }

    static void declare(Arguments arguments, Services services) {
        arguments.section(Section.LAYOUT);
        arguments.value(
                "ID",
                "The layout; by default one that suits the input. 'espalier layouts' lists them.",
                "-l",
                "--layout");
        arguments.completeWith("--layout", () -> services.layouts().stream().map(Layout::id));
        arguments.repeatable("NAME=VALUE", "An option of the layout; repeatable.", "-O", "--option");
        arguments.flags(COMMON);
        SubtreeFlags.declare(arguments);
        AssistantFlags.declare(arguments);
        LookFlags.declare(arguments);
        arguments.section(Section.STYLE);
        arguments.flags(Style.TYPESETTING);
    }

    /** {@code painting} has the {@link Style} options that were given for the renderer, such as its page. */
    Drawing<String> draw(Input input, Options painting, Function<Options, Typesetter> typesetter, Terminal terminal) {
        Optional<Layout> named = arguments.value("--layout").map(services::layout);
        Map<Layout, Options> offers =
                named.isPresent() ? Map.of(named.get(), options(named.get(), Options.DEFAULTS)) : offers(input.tree());
        Layout layout = offers.keySet().iterator().next();
        Options options = requireNonNull(offers.get(layout));
        if (!layout.traits(options).showsWeights()) {
            tellOfWeights(layout, input.tree(), terminal);
        }
        terminal.progress.show("laying out");
        Options style = arguments.options(painting, Style.TYPESETTING);
        if (options.get(Layout.POINTS) && (style.isSet(Style.SHAPE) || style.isSet(Style.WRAP))) {
            terminal.warn("--shape and --wrap do not apply with --points");
        }
        try {
            Tree<String> tree = subtrees.applyTo(withAngleColumn(input.tree(), options, terminal), terminal);
            Drawing<String> drawing =
                    named.isPresent() || !arguments.values("--option").isEmpty()
                            ? services.draw(layout, tree, options, typesetter.apply(style))
                            : services.drawBest(offers, tree, typesetter.apply(style));
            drawing.warnings().forEach(terminal::warn);
            return drawing;
        } catch (InputException unsuitable) {
            throw Failure.in(input.name(), unsuitable);
        }
    }

    /** Names the layout that would show a tree's amounts, if the user asked for them or named no layout. */
    private void tellOfWeights(Layout chosen, Tree<?> tree, Terminal terminal) {
        boolean asked = WeightFlags.areGiven(arguments);
        if (!tree.has(Weights.AMOUNT) || (!asked && arguments.value("--layout").isPresent())) {
            return;
        }
        Optional<String> fitting = services.layouts().stream()
                .filter(layout -> layout.traits(Options.DEFAULTS).showsWeights())
                .flatMap(layout -> services.bid(layout, tree).stream().map(bid -> flagsOf(layout, bid.options())))
                .findFirst();
        if (asked) {
            terminal.warn("the " + chosen.id() + " layout does not show --weight as areas"
                    + fitting.map("; give "::concat).orElse(""));
        } else {
            fitting.ifPresent(flags -> terminal.note("to see the amounts as areas, give " + flags));
        }
    }

    private static String flagsOf(Layout layout, Options options) {
        return options.given().stream()
                .map(option -> (COMMON.contains(option) ? " --" + option.name() + " " : " -O " + option.name() + "=")
                        + valueOf(option, options))
                .collect(Collectors.joining("", "-l " + layout.id(), ""));
    }

    private static <T> String valueOf(Option<T> option, Options options) {
        return option.format(options.get(option));
    }

    /** If the angles go by a field, returns the tree with that field's numbers in the column that the layout reads. */
    private Tree<String> withAngleColumn(Tree<String> tree, Options options, Terminal terminal) {
        Attribute<Double> weights = options.isSet(Layout.ANGLES)
                ? angleColumns.get(options.get(Layout.ANGLES).toString())
                : null;
        if (weights == null) {
            return tree;
        }
        Field field = Fields.of(tree, terminal::note).get(weights.toString()).requireNumbers();
        if (IntStream.range(0, tree.size())
                .anyMatch(node -> tree.depth(node) > 0 && !tree.isLeaf(node) && field.text(node) == null)) {
            terminal.note("some inner nodes have no " + Names.quote(field.name()) + " and weigh 0; angles=sum("
                    + field.name() + ") adds up what is below");
        }
        return tree.with(weights, node -> field.text(node) == null ? null : field.number(node));
    }

    /** Returns the layouts that bid for a tree, the strongest first. With {@code -O} there is only that one. */
    private Map<Layout, Options> offers(Tree<?> tree) {
        boolean hasTracks = !arguments.values("--track").isEmpty()
                && services.layouts().stream().anyMatch(LayoutChoice::linesUpLeaves);
        boolean wantsAreas = WeightFlags.areGiven(arguments) && !hasTracks;
        Options common = arguments.options(Options.DEFAULTS, COMMON);
        List<String> assignments = arguments.values("--option");
        List<Map.Entry<Layout, Layout.Bid>> bids = new ArrayList<>();
        for (Layout layout : services.layouts()) {
            Traits traits = layout.traits(Options.DEFAULTS);
            if (flagsFit(layout, common, assignments)
                    && traits.showsWeights() == wantsAreas
                    && (!hasTracks || traits.leaves() != Traits.Leaves.SCATTERED)) {
                Optional<Layout.Bid> bid = services.bid(layout, tree);
                if (hasTracks && linesUpLeaves(layout) && bid.isEmpty()) {
                    bid = Optional.of(new Layout.Bid(1, Options.DEFAULTS));
                }
                bid.ifPresent(made -> bids.add(Map.entry(layout, made)));
            }
        }
        if (Assistants.anyIn(tree) && !hasTracks && !wantsAreas) {
            keepThoseForAssistants(bids);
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
                            ? layout.traits(Options.DEFAULTS).root() == Traits.Root.ON_TOP
                            : layout.options().contains(option));
            if (offers.isEmpty() || (assignments.isEmpty() && honoursFlags)) {
                offers.put(layout, options(layout, bid.getValue().options()));
            }
        }
        return offers;
    }

    /** Replaces the bids by those of the layouts that place assistants, which all take part. */
    private void keepThoseForAssistants(List<Map.Entry<Layout, Layout.Bid>> bids) {
        bids.removeIf(bid -> !bid.getKey().traits(bid.getValue().options()).placesAssistants());
        for (Layout layout : services.layouts()) {
            if (layout.traits(Options.DEFAULTS).placesAssistants()
                    && bids.stream().noneMatch(bid -> bid.getKey().equals(layout))) {
                bids.add(Map.entry(layout, new Layout.Bid(0, Options.DEFAULTS)));
            }
        }
    }

    /** Flags that were written for a tree in layers would mean something else to one in rows, or to a chart that fills a shape. */
    private static boolean flagsFit(Layout layout, Options common, List<String> assignments) {
        boolean own = assignments.stream().allMatch(assignment -> isOwn(layout, assignment));
        if (layout.traits(Options.DEFAULTS).hasRows()) {
            return own && common.given().isEmpty();
        }
        boolean honoured = common.given().stream()
                .allMatch(option -> option.equals(Layout.DIRECTION)
                        ? common.get(Layout.DIRECTION) == Direction.DOWN
                        : layout.options().contains(option));
        return !layout.options().contains(Layout.ASPECT) || (own && honoured);
    }

    private static boolean linesUpLeaves(Layout layout) {
        Traits traits = layout.traits(Options.DEFAULTS);
        return traits.leaves() == Traits.Leaves.ON_A_LINE && !traits.hasRows();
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
                Attribute<Double> weights = option.equals(Layout.ANGLES) ? angleColumns.get(value) : null;
                options = weights != null
                        ? options.with(Layout.ANGLES, Angles.byColumn(weights))
                        : options.withText(option, value);
            } catch (InputException outOfRange) {
                throw new Failure("in the " + layout.id() + " layout, " + outOfRange.getMessage());
            }
        }
        return arguments.options(options, COMMON);
    }

    static Option<?> option(Layout layout, String name) {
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
