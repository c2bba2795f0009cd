package dev.espalier.picture.encode;

import com.google.common.primitives.Doubles;
import dev.espalier.model.InputException;
import dev.espalier.model.Tree;
import dev.espalier.model.data.Field;
import dev.espalier.model.text.Names;
import dev.espalier.model.text.Ticks;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A scale from a field of numbers to sizes in proportion to them.
 *
 * @param legend of the scale
 * @param amounts by node; NaN where the value is missing
 */
public record AmountScale(LegendSpec legend, IntToDoubleFunction amounts) {
    /** In em: the range of the largest dot. Within it, the scale makes the median dot as large as a plain one. */
    private static final double LEAST_OF_LARGEST_DOT = 1.8;

    private static final double MOST_OF_LARGEST_DOT = 6;

    /** In usual widths: wide, and still no wider than the gap between two rows of text. */
    private static final double HEAVIEST_LINE = 7;

    /** Returns the diameters, in em, of dots whose areas are in proportion to a field. */
    public static AmountScale dots(Field field, Tree<?> tree) {
        double[] sorted = positive(field, tree);
        double most = sorted[sorted.length - 1];
        double largest = Doubles.constrainToRange(
                StyleColumns.PLAIN_DOT * Math.sqrt(most / sorted[sorted.length / 2]),
                LEAST_OF_LARGEST_DOT,
                MOST_OF_LARGEST_DOT);
        return of(field, LegendSpec.Kind.DOTS, sorted, value -> largest * Math.sqrt(value / most));
    }

    /** Returns the weights of lines in proportion to a field. A root has no edge, so its value sets no scale. */
    public static AmountScale lines(Field field, Tree<?> tree) {
        double[] sorted = positive(field, tree);
        double most = IntStream.range(0, tree.size())
                .filter(node -> tree.depth(node) > 0 && field.number(node) > 0)
                .mapToDouble(field::number)
                .max()
                .orElse(sorted[sorted.length - 1]);
        return of(
                field,
                LegendSpec.Kind.LINES,
                new double[] {sorted[0], most},
                value -> HEAVIEST_LINE * Math.min(1, value / most));
    }

    /** Returns some nodes' bars, as shares of the range that holds 0 and all the fields of a run. They are negative where the value is. */
    static AmountScale bars(Field field, List<Field> run, Tree<?> tree, IntPredicate hasBar) {
        DoubleSummaryStatistics range = run.stream()
                .flatMapToDouble(
                        each -> IntStream.range(0, tree.size()).filter(hasBar).mapToDouble(each::number))
                .filter(Double::isFinite)
                .summaryStatistics();
        range.accept(0);
        double half = Math.max(Double.MIN_NORMAL, range.getMax() / 2 - range.getMin() / 2);
        double longest = Math.max(range.getMax(), -range.getMin());
        double sample = longest > 0 ? Ticks.below(longest) : 0;
        LegendSpec legend = new LegendSpec(
                FieldList.title(run, true),
                LegendSpec.Kind.BARS,
                List.of(new LegendSpec.Entry(Ticks.spell(sample, sample), null, sample / 2 / half)));
        return new AmountScale(legend, node -> field.number(node) / 2 / half);
    }

    /** The legend has up to three round values, from near the largest down to no less than the smallest. */
    private static AmountScale of(Field field, LegendSpec.Kind kind, double[] sorted, DoubleUnaryOperator amount) {
        double top = Ticks.below(sorted[sorted.length - 1]);
        double bottom = Math.max(Math.min(sorted[0], top), top / (kind == LegendSpec.Kind.DOTS ? 100 : 10));
        List<LegendSpec.Entry> entries = DoubleStream.of(top, Math.sqrt(top) * Math.sqrt(bottom) * (1 + 1e-9), bottom)
                .map(Ticks::below)
                .distinct()
                .mapToObj(value -> new LegendSpec.Entry(Ticks.spell(value, top), null, amount.applyAsDouble(value)))
                .toList();
        return new AmountScale(
                new LegendSpec(field.name(), kind, entries), node -> amount.applyAsDouble(field.number(node)));
    }

    private static double[] positive(Field field, Tree<?> tree) {
        field.requireNumbers();
        for (int node = 0; node < tree.size(); node++) {
            if (field.number(node) < 0) {
                throw new InputException("the field " + Names.quote(field.name()) + " is " + field.text(node) + " at "
                        + tree.describe(node) + ", and no size is negative; show it by colour, or as a track");
            }
        }
        double[] sorted = IntStream.range(0, tree.size())
                .mapToDouble(field::number)
                .filter(value -> value > 0)
                .sorted()
                .toArray();
        if (sorted.length == 0) {
            throw new InputException("the field " + Names.quote(field.name()) + " has no value above 0; name another");
        }
        return sorted;
    }
}
