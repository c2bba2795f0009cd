package dev.espalier.model.text;

import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Says what the cell of a table means: no value, or which number. */
public final class Cells {
    private static final Set<String> MISSING = Set.of("", "?", "NA", "N/A");

    /** What programs write for a number that they lack, and a spreadsheet's errors, such as {@code #DIV/0!}. */
    private static final Pattern NO_NUMBER =
            Pattern.compile("(?i:nan|null|none|n/?a)|<NA>|[-–—]|#N/A|#NV|#[\\p{Lu}\\d/¡¿]++[!?]|Err:\\d++");

    private Cells() {}

    /** Returns whether a cell has no value, whatever its column holds. */
    public static boolean isMissing(String cell) {
        return MISSING.contains(cell.strip());
    }

    /** Returns whether a cell has no value if its column holds numbers. Among names, "Nan" is a name. */
    public static boolean isMissingNumber(String cell) {
        return isMissing(cell)
                || (!Character.isDigit(cell.charAt(0))
                        && NO_NUMBER.matcher(cell.strip()).matches());
    }

    /** Returns a cell's number, or NaN. A percentage is its fraction, as in a spreadsheet. */
    public static double number(@Nullable String cell) {
        return cell != null && cell.endsWith("%")
                ? Numbers.parse(cell.substring(0, cell.length() - 1).strip() + "e-2")
                : Numbers.parse(cell);
    }
}
