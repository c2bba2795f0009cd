package dev.espalier.picture.encode;

import dev.espalier.model.InputException;
import dev.espalier.model.Tree;
import dev.espalier.model.data.Field;
import dev.espalier.model.text.Names;
import dev.espalier.model.text.Numbers;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads ranges of ages, as BEAST, MrBayes and MCMCTree write them. */
public final class Intervals {
    private static final Pattern RANGE =
            Pattern.compile("\\s*+[{\\[(]?+\\s*+([\\d.eE+-]++)\\s*+[,; ]?+\\s*+([\\d.eE+-]++)\\s*+[}\\])]?+\\s*+");

    private Intervals() {}

    /**
     * Returns the range of each node, or null.
     *
     * @throws InputException if a value is not a range
     */
    public static StyleColumns.@Nullable Interval[] of(Field field, Tree<?> tree) {
        StyleColumns.@Nullable Interval[] ranges = new StyleColumns.Interval[tree.size()];
        for (int node = 0; node < tree.size(); node++) {
            String text = field.text(node);
            if (text == null) {
                continue;
            }
            Matcher range = RANGE.matcher(text);
            if (!range.matches() || !Numbers.isNumber(range.group(1)) || !Numbers.isNumber(range.group(2))) {
                throw new InputException("the field " + Names.quote(field.name()) + " is " + Names.quote(text) + " at "
                        + tree.describe(node) + ", which is no range; name one with values such as {1.5,2.5}");
            }
            double one = Numbers.parse(range.group(1));
            double other = Numbers.parse(range.group(2));
            ranges[node] = new StyleColumns.Interval(Math.min(one, other), Math.max(one, other));
        }
        return ranges;
    }
}
