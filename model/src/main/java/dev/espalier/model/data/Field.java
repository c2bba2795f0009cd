package dev.espalier.model.data;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import dev.espalier.model.InputException;
import dev.espalier.model.Tree;
import dev.espalier.model.text.Cells;
import dev.espalier.model.text.Names;
import dev.espalier.model.text.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One value for each node of a tree, by index. A value may be missing. */
public final class Field {
    /** Enough digits to tell values apart, and few enough to hide the rounding error of a sum. */
    private static final MathContext DIGITS_SHOWN = new MathContext(12);

    private final String name;
    private final IntFunction<@Nullable String> texts;
    private final IntToDoubleFunction numbers;
    private final Supplier<Summary> summary;

    private Field(
            String name,
            int size,
            IntFunction<@Nullable String> texts,
            IntToDoubleFunction numbers,
            IntPredicate present) {
        this.name = name;
        this.texts = texts;
        this.numbers = numbers;
        summary = Suppliers.memoize(() -> new Summary(
                (int) IntStream.range(0, size).filter(present).count(),
                IntStream.range(0, size)
                        .filter(node -> present.test(node) && Double.isNaN(numbers.applyAsDouble(node)))
                        .findFirst()
                        .orElse(Tree.NONE)));
    }

    /** Wraps values read from a file, where {@code ?}, {@code NA} and, among numbers, {@code NaN} mean no value. */
    static Field ofData(String name, int size, IntFunction<@Nullable String> values) {
        Supplier<Boolean> amongNumbers = Suppliers.memoize(() -> holdsNumbers(size, values));
        IntFunction<@Nullable String> texts = node -> {
            String value = values.apply(node);
            return value == null || Cells.isMissing(value) || (Cells.isMissingNumber(value) && amongNumbers.get())
                    ? null
                    : value;
        };
        return new Field(
                name, size, texts, node -> Cells.number(values.apply(node)), node -> texts.apply(node) != null);
    }

    private static boolean holdsNumbers(int size, IntFunction<@Nullable String> values) {
        boolean any = false;
        for (int node = 0; node < size; node++) {
            String value = values.apply(node);
            if (value != null && !Cells.isMissingNumber(value)) {
                if (Double.isNaN(Cells.number(value))) {
                    return false;
                }
                any = true;
            }
        }
        return any;
    }

    static Field ofTexts(String name, int size, IntFunction<@Nullable String> texts) {
        return new Field(
                name, size, texts, node -> Numbers.parse(texts.apply(node)), node -> texts.apply(node) != null);
    }

    /** Texts that are never numbers, whatever they look like. */
    static Field ofCodes(String name, int size, IntPredicate present, IntFunction<String> codes) {
        return new Field(
                name, size, node -> present.test(node) ? codes.apply(node) : null, node -> Double.NaN, present);
    }

    /** NaN and infinity are missing values. */
    static Field ofNumbers(String name, int size, IntToDoubleFunction numbers) {
        IntPredicate present = node -> Double.isFinite(numbers.applyAsDouble(node));
        IntFunction<@Nullable String> texts = node -> present.test(node) ? format(numbers.applyAsDouble(node)) : null;
        IntToDoubleFunction finite = node -> present.test(node) ? numbers.applyAsDouble(node) : Double.NaN;
        return new Field(name, size, texts, finite, present);
    }

    static String format(double number) {
        BigDecimal rounded = new BigDecimal(number, DIGITS_SHOWN).stripTrailingZeros();
        return Math.abs(rounded.scale()) > 2 * DIGITS_SHOWN.getPrecision()
                ? rounded.toString()
                : rounded.toPlainString();
    }

    /** Returns the field's name, in the letter case that the tree uses. */
    public String name() {
        return name;
    }

    /** Returns a node's value as text, or null if it is missing. */
    public @Nullable String text(int node) {
        return texts.apply(node);
    }

    /** Returns a node's value as a number, or NaN if it is missing or not a number. */
    public double number(int node) {
        return numbers.applyAsDouble(node);
    }

    /** Returns how many nodes have a value. */
    public int count() {
        return summary.get().count;
    }

    /** Returns whether the field has at least one value, and all its values are numbers. */
    public boolean isNumeric() {
        return count() > 0 && summary.get().firstNonNumber == Tree.NONE;
    }

    /**
     * Checks that all values are numbers, and returns this field.
     *
     * @throws InputException if one is not
     */
    public Field requireNumbers() {
        int node = summary.get().firstNonNumber;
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

    private record Summary(int count, int firstNonNumber) {}
}
