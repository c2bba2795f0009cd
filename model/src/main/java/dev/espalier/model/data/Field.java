package dev.espalier.model.data;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import dev.espalier.model.InputException;
import dev.espalier.model.Tree;
import dev.espalier.model.text.Names;
import dev.espalier.model.text.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One value for each node of a tree, by index. A value may be missing. */
public final class Field {
    private static final Set<String> MISSING = Set.of("", "?", "NA", "N/A");

    /** Enough to tell data apart, and few enough to hide the rounding of a sum. */
    private static final MathContext DIGITS_SHOWN = new MathContext(12);

    private final String name;
    private final IntFunction<@Nullable String> texts;
    private final IntToDoubleFunction numbers;
    private final Supplier<Tally> tally;

    private Field(
            String name,
            int size,
            IntFunction<@Nullable String> texts,
            IntToDoubleFunction numbers,
            IntPredicate present) {
        this.name = name;
        this.texts = texts;
        this.numbers = numbers;
        tally = Suppliers.memoize(() -> new Tally(
                (int) IntStream.range(0, size).filter(present).count(),
                IntStream.range(0, size)
                        .filter(node -> present.test(node) && Double.isNaN(numbers.applyAsDouble(node)))
                        .findFirst()
                        .orElse(Tree.NONE)));
    }

    /** Takes values as a file spells them, in which {@code ?} and the like stand for none. */
    static Field ofData(String name, int size, IntFunction<@Nullable String> values) {
        return ofTexts(name, size, node -> {
            String value = values.apply(node);
            return value == null || MISSING.contains(value.strip()) ? null : value;
        });
    }

    static Field ofTexts(String name, int size, IntFunction<@Nullable String> texts) {
        return new Field(
                name, size, texts, node -> Numbers.parse(texts.apply(node)), node -> texts.apply(node) != null);
    }

    /** NaN stands for no value. */
    static Field ofNumbers(String name, int size, IntToDoubleFunction numbers) {
        IntPredicate present = node -> Double.isFinite(numbers.applyAsDouble(node));
        return new Field(
                name,
                size,
                node -> present.test(node) ? spell(numbers.applyAsDouble(node)) : null,
                node -> present.test(node) ? numbers.applyAsDouble(node) : Double.NaN,
                present);
    }

    static String spell(double number) {
        BigDecimal rounded = new BigDecimal(number, DIGITS_SHOWN).stripTrailingZeros();
        return Math.abs(rounded.scale()) > 2 * DIGITS_SHOWN.getPrecision()
                ? rounded.toString()
                : rounded.toPlainString();
    }

    /** Returns its name, as the tree spells it. */
    public String name() {
        return name;
    }

    /** Returns a node's value as text, or null if it is missing. */
    public @Nullable String text(int node) {
        return texts.apply(node);
    }

    /** Returns a node's value as a number, or NaN if it is missing or is no number. */
    public double number(int node) {
        return numbers.applyAsDouble(node);
    }

    /** Returns how many nodes have a value. */
    public int count() {
        return tally.get().count;
    }

    /** Returns whether it has values, and all are numbers. */
    public boolean isNumeric() {
        return count() > 0 && tally.get().firstText == Tree.NONE;
    }

    /**
     * Returns this field.
     *
     * @throws InputException if one of its values is no number
     */
    public Field requireNumbers() {
        int node = tally.get().firstText;
        if (node != Tree.NONE) {
            throw new InputException("the field " + Names.quote(name) + " has the value "
                    + Names.quote(requireNonNull(text(node))) + ", which is no number; name a field of numbers");
        }
        return this;
    }

    @Override
    public String toString() {
        return name;
    }

    private record Tally(int count, int firstText) {}
}
