package dev.espalier.formats.table;

import com.google.common.base.CharMatcher;
import dev.espalier.formats.common.Texts;
import dev.espalier.model.text.Cells;
import dev.espalier.model.text.Names;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Normalizes numbers with decimal commas or thousands separators. It takes a whole column to tell which is which. */
final class NumberColumn {
    private static final String GROUP_SEPARATORS = " \u00A0\u202F'’";
    private static final Pattern WITH_POINT =
            Pattern.compile("[-+]?(?:[1-9]\\d{0,2}(?:[," + GROUP_SEPARATORS + "]\\d{3})++|\\d++)(?:\\.\\d++)?");
    private static final Pattern WITH_COMMA =
            Pattern.compile("[-+]?(?:[1-9]\\d{0,2}(?:[." + GROUP_SEPARATORS + "]\\d{3})++|\\d++)(?:,\\d++)?");

    private NumberColumn() {}

    /** Returns a function that rewrites cells as plain numbers. It changes nothing unless all use one notation. */
    static UnaryOperator<String> normalizer(List<Table.Row> rows, int column, String header, Consumer<String> notes) {
        Supplier<Stream<String>> cells =
                () -> rows.stream().map(row -> row.cell(column)).filter(cell -> !Cells.isMissingNumber(cell));
        if (cells.get().allMatch(Texts::isNumber)) {
            return cell -> cell;
        }
        boolean point = cells.get().allMatch(cell -> WITH_POINT.matcher(cell).matches());
        boolean comma = cells.get().allMatch(cell -> WITH_COMMA.matcher(cell).matches());
        Optional<String> ambiguous =
                point && comma ? cells.get().filter(cell -> cell.contains(",")).findFirst() : Optional.empty();
        ambiguous.ifPresent(cell -> notes.accept("took the comma in " + Names.quote(cell) + " under "
                + Names.quote(header) + " to part thousands; if it is a decimal comma, write a point"));
        if (!point && !comma) {
            return cell -> cell;
        }
        CharMatcher separators = CharMatcher.anyOf(GROUP_SEPARATORS + (point ? "," : "."));
        return cell ->
                Cells.isMissingNumber(cell) ? cell : separators.removeFrom(cell).replace(',', '.');
    }
}
