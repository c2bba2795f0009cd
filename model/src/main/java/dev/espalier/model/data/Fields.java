package dev.espalier.model.data;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import com.google.common.base.Suppliers;
import dev.espalier.model.Attribute;
import dev.espalier.model.InputException;
import dev.espalier.model.Tree;
import dev.espalier.model.Weights;
import dev.espalier.model.internal.Ages;
import dev.espalier.model.internal.Sums;
import dev.espalier.model.internal.Support;
import dev.espalier.model.text.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The fields of a tree, by name: the data read from its source, any that you add, and these built-in ones.
 *
 * <ul>
 *   <li>{@code label}, {@code id} and {@code length}, as read;
 *   <li>{@code depth} and {@code distance}: the number of edges, and their total length, from the root;
 *   <li>{@code leaves}: the number of leaves at or below the node;
 *   <li>{@code support}: the support value of the edge above, in any common notation of phylogenies;
 *   <li>{@code sum(FIELD)}: the total at and below the node. If each inner value is at least the sum of its children's,
 *       the values are taken as totals and not added up again; {@code sum(own FIELD)} and {@code sum(total FIELD)} decide;
 *   <li>{@code share(FIELD)}: that total over the root's;
 *   <li>{@code outline}: the node's place, as in {@code 2.1.3}. It is text, and a single root has none;
 *   <li>{@code weight}: what a layout of areas shows; see {@link Weights}.
 * </ul>
 *
 * <p>Of fields with the same name, an added one hides the source's, and the source's hides a built-in one. Letter case
 * matters only where two names differ in nothing else.
 *
 * @param <N> the type of the caller's nodes
 */
public final class Fields<N> {
    private static final List<String> BUILT_IN =
            List.of("label", "id", "length", "depth", "distance", "leaves", "support");
    private static final String WEIGHT = "weight";
    private static final Pattern SUM = Pattern.compile("(?is)(sum|share)\\((.*)\\)");
    private static final Pattern KIND_OF_AMOUNT = Pattern.compile("(?is) *(own|total) (.*)");
    private static final int MAX_FIELDS_LISTED = 40;
    private static final int MAX_NESTED_SUMS = 50;

    private final Tree<N> tree;
    private final Map<String, Field> added;
    private final Supplier<Set<String>> dataNames;
    private final Consumer<String> guesses;

    private Fields(Tree<N> tree, Map<String, Field> added, Supplier<Set<String>> dataNames, Consumer<String> guesses) {
        this.guesses = guesses;
        this.tree = tree;
        this.added = added;
        this.dataNames = dataNames;
    }

    /** Returns the fields of a tree. */
    public static <N> Fields<N> of(Tree<N> tree) {
        return of(tree, note -> {});
    }

    /**
     * Returns the fields of a tree.
     *
     * @param notes is told, once for each field, if a sum takes its values as totals
     */
    public static <N> Fields<N> of(Tree<N> tree, Consumer<String> notes) {
        Set<String> told = ConcurrentHashMap.newKeySet();
        return new Fields<>(tree, Map.of(), Suppliers.memoize(() -> dataNames(tree)), note -> {
            if (told.add(note)) {
                notes.accept(note);
            }
        });
    }

    static Set<String> dataNames(Tree<?> tree) {
        Set<String> names = new LinkedHashSet<>();
        for (int node = 0; tree.has(Attribute.DATA) && node < tree.size(); node++) {
            data(tree, node).forEach((name, value) -> names.add(name));
        }
        return names;
    }

    static Map<String, String> data(Tree<?> tree, int node) {
        return Objects.requireNonNullElse(tree.get(Attribute.DATA, node), Map.of());
    }

    /** Returns these fields plus one. Null and NaN are missing; unless all values are numbers, they become text. */
    public Fields<N> with(String name, Function<? super N, ? extends @Nullable Object> value) {
        @Nullable
        Object[] values = IntStream.range(0, tree.size())
                .mapToObj(node -> value.apply(tree.node(node)))
                .toArray();
        Field field = Arrays.stream(values).allMatch(item -> item == null || item instanceof Number)
                ? Field.ofNumbers(
                        name, values.length, node -> values[node] instanceof Number item ? numberOf(item) : Double.NaN)
                : Field.ofTexts(name, values.length, node -> Strings.emptyToNull(Objects.toString(values[node], "")));
        Map<String, Field> extended = new LinkedHashMap<>(added);
        extended.put(name, field);
        return new Fields<>(tree, extended, dataNames, guesses);
    }

    /** Converts a float through its text, since widening 0.1f would give 0.10000000149. */
    private static double numberOf(Number value) {
        return value instanceof Float ? Double.parseDouble(value.toString()) : value.doubleValue();
    }

    /** Returns the tree. */
    public Tree<N> tree() {
        return tree;
    }

    /** Returns the fields that have a value for some node, the built-in ones last. Sums and {@code outline} are not listed. */
    public List<Field> all() {
        return summaries().stream().map(summary -> byExactName(summary.name())).toList();
    }

    /** Describes {@linkplain #all those fields}, in time that is linear in the number of values, however sparse they are. */
    public List<Summary> summaries() {
        Map<String, List<String>> values = new HashMap<>();
        for (int node = 0; tree.has(Attribute.DATA) && node < tree.size(); node++) {
            data(tree, node)
                    .forEach((name, value) -> values.computeIfAbsent(name, key -> new ArrayList<>())
                            .add(value));
        }
        values.keySet().removeAll(added.keySet());
        values.remove(Support.KEY);
        List<Summary> summaries = new ArrayList<>();
        for (String name : names()) {
            List<String> own = values.get(name);
            Field field = own == null ? byExactName(name) : Field.ofData(name, own.size(), own::get);
            if (field.count() > 0) {
                summaries.add(new Summary(name, field.isNumeric(), field.count()));
            }
        }
        return summaries;
    }

    /**
     * Returns the field with a name.
     *
     * @throws InputException if there is none; the message lists the available fields
     */
    public Field get(String name) {
        return find(name).orElseThrow(() -> unknownField(name));
    }

    /** Returns a field, if there is one of that name. */
    public Optional<Field> find(String name) {
        String wanted = name.strip();
        Set<String> names = names();
        List<String> candidates =
                names.stream().filter(wanted::equalsIgnoreCase).toList();
        if (!candidates.isEmpty()) {
            return Optional.of(byExactName(candidates.contains(wanted) ? wanted : candidates.get(0)));
        }
        if (wanted.equalsIgnoreCase(WEIGHT)) {
            return Optional.of(Field.ofNumbers(WEIGHT, tree.size(), Weights.of(tree)::total));
        } else if (wanted.equalsIgnoreCase(OutlineNumbers.NAME)) {
            return Optional.of(OutlineNumbers.of(tree));
        } else if (CharMatcher.is('(').countIn(wanted) > MAX_NESTED_SUMS) {
            return Optional.empty();
        }
        Matcher sum = SUM.matcher(wanted);
        return sum.matches() ? Optional.of(sum(Ascii.toLowerCase(sum.group(1)), sum.group(2))) : Optional.empty();
    }

    /**
     * Returns the indices of the nodes that a selector matches. A selector is an id or a label; {@code mrca(A,B,...)},
     * the most recent common ancestor; {@code #N}, the node with that index; or a test, made of a field, one of {@code
     * = != ~ < <= > >=}, and a text, regular expression or number. There are also {@code *}, {@code :root}, {@code :leaf},
     * {@code :inner}, {@code under(A)}, {@code A & B}, {@code !A} and {@code (A)}, which nest. A name or value that the tree has
     * is never split at such a sign.
     *
     * @param notes receives a warning if a test matches no node
     * @throws InputException if the selector is malformed, or names no node
     */
    public BitSet select(String selector, Consumer<String> notes) {
        return new Selector(this).select(selector, notes);
    }

    /**
     * Returns the tree with a field's numbers as the {@linkplain Weights amounts} that layouts of areas show. They are taken
     * as totals if their reader says so, or else by the rule of {@code sum(FIELD)}; {@code own FIELD} and {@code total FIELD}
     * decide.
     *
     * @throws InputException if there is no such field of numbers
     */
    public Tree<N> weighedBy(String name) {
        Amounts amounts = amounts(name);
        Field field = amounts.field();
        Weights.Source known = tree.property(Weights.SOURCE);
        boolean isKnown = known != null && known.field().equals(field.name());
        boolean totals = amounts.areTotals()
                .orElseGet(() -> isKnown ? requireNonNull(known).totals() : holdsTotals(field, "give `weights=own`"));
        double[] numbers =
                IntStream.range(0, tree.size()).mapToDouble(field::number).toArray();
        if (totals && !Sums.areTotals(tree, node -> numbers[node])) {
            guesses.accept(
                    "some values of " + Names.quote(field.name()) + " are less than the sum of those below them, and"
                            + " count as that sum; if they are no totals, give `weights=own`");
        }
        Weights.Unit unit = isKnown
                ? requireNonNull(known).unit()
                : field.name().equalsIgnoreCase("bytes") ? Weights.Unit.BYTES : Weights.Unit.PLAIN;
        return Weights.with(tree, node -> numbers[node], new Weights.Source(field.name(), totals, unit));
    }

    InputException unknownField(String name) {
        List<String> known = summaries().stream().map(Summary::name).toList();
        String guess = Names.closest(name, known)
                .map(near -> "did you mean " + Names.quote(near) + "? ")
                .orElse("");
        return new InputException("there is no field " + Names.quote(name) + "; " + guess
                + (guess.isEmpty() ? "the" : "The") + " fields are "
                + known.stream().limit(MAX_FIELDS_LISTED).map(Names::quote).collect(Collectors.joining(", "))
                + (known.size() > MAX_FIELDS_LISTED ? " and " + (known.size() - MAX_FIELDS_LISTED) + " more" : ""));
    }

    private Map<String, String> aliases() {
        return Objects.requireNonNullElse(tree.property(Attribute.FIELD_NAMES), Map.of());
    }

    private Set<String> names() {
        Set<String> names = new LinkedHashSet<>(added.keySet());
        names.addAll(aliases().keySet());
        names.addAll(dataNames.get());
        names.addAll(BUILT_IN);
        return names;
    }

    private Field byExactName(String name) {
        Field addedField = added.get(name);
        if (addedField != null) {
            return addedField;
        }
        if (dataNames.get().contains(name)) {
            // Support may be in the data of some nodes and in the labels of others.
            boolean isSupport = name.equals(Support.KEY);
            return Field.ofData(
                    name,
                    tree.size(),
                    node -> isSupport && !data(tree, node).containsKey(name)
                            ? Support.of(tree, node)
                            : data(tree, node).get(name));
        }
        int size = tree.size();
        return switch (aliases().getOrDefault(name, name)) {
            case "label" -> Field.ofTexts(name, size, node -> Strings.emptyToNull(tree.label(node)));
            case "id" -> Field.ofTexts(name, size, node -> tree.get(Attribute.ID, node));
            case "parent" ->
                Field.ofTexts(name, size, node -> tree.depth(node) == 0 ? null : tree.id(tree.parent(node)));
            case "length" -> Field.ofNumbers(name, size, node -> tree.hasLength(node) ? tree.length(node) : Double.NaN);
            case "depth" -> Field.ofNumbers(name, size, tree::depth);
            case "distance" -> distances();
            case "leaves" -> numbers(name, Sums.of(tree, node -> tree.isLeaf(node) ? 1 : 0, false));
            case "support" -> Field.ofTexts(name, size, node -> Support.of(tree, node));
            default -> throw new IllegalStateException("the tree calls an unknown field " + name);
        };
    }

    private Field distances() {
        double[] sums = Ages.distances(tree);
        boolean hasLengths = tree.hasLengths();
        return Field.ofNumbers("distance", sums.length, node -> hasLengths ? sums[node] : Double.NaN);
    }

    private Amounts amounts(String argument) {
        Matcher kind = KIND_OF_AMOUNT.matcher(argument);
        return kind.matches() && find(argument).isEmpty()
                ? new Amounts(
                        get(kind.group(2)).requireNumbers(),
                        Optional.of(Ascii.equalsIgnoreCase(kind.group(1), "total")))
                : new Amounts(get(argument).requireNumbers(), Optional.empty());
    }

    private Field sum(String function, String argument) {
        Amounts amounts = amounts(argument);
        Field field = amounts.field();
        String prefix =
                amounts.areTotals().map(stated -> stated ? "total " : "own ").orElse("");
        boolean areTotals = amounts.areTotals()
                .orElseGet(
                        () -> holdsTotals(field, "write " + Names.quote("own " + field.name()) + " in the brackets"));
        double[] totals = Sums.of(tree, field::number, areTotals);
        return numbers(
                function + "(" + prefix + field.name() + ")",
                function.equals("sum") ? totals : Sums.shares(tree, totals));
    }

    /** Of the fields that we work out, we know it. Of the others it is a guess. */
    private boolean holdsTotals(Field field, String cure) {
        String name = field.name();
        if (!added.containsKey(name) && !dataNames.get().contains(name)) {
            return name.equals("leaves")
                    || name.equals(WEIGHT)
                    || SUM.matcher(name).matches();
        }
        boolean totals = Sums.seemTotals(tree, field::number);
        if (totals) {
            guesses.accept(Names.quote(name) + " seems to hold totals, as no value is less than those below it, and is"
                    + " not added up again; if it does not, " + cure);
        }
        return totals;
    }

    private static Field numbers(String name, double[] values) {
        return Field.ofNumbers(name, values.length, node -> values[node]);
    }

    /** A field of numbers, and whether the user said that they are totals. */
    private record Amounts(Field field, Optional<Boolean> areTotals) {}

    /**
     * What a field holds.
     *
     * @param name as {@link Field#name}
     * @param isNumeric whether all its values are numbers
     * @param count how many nodes have a value
     */
    public record Summary(String name, boolean isNumeric, int count) {}
}
