package dev.espalier.formats.table;

import com.google.common.base.CharMatcher;
import com.google.common.primitives.Ints;
import dev.espalier.formats.common.CommonFields;
import dev.espalier.formats.common.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Guesses which column of a table holds the labels. */
final class LabelColumn {
    private LabelColumn() {}

    /** Returns the label column, or none to show the ids. {@code structure} has the columns in use, the id first. */
    static int find(Table table, int... structure) {
        // In a staff list "title" is a job title, so every kind of name is tried first.
        int label = table.find(CommonFields.LABELS.subList(0, CommonFields.LABELS.indexOf("text")), structure);
        if (label != Table.NO_COLUMN
                || CommonFields.LABELS.contains(Texts.toKey(table.headers().get(structure[0])))) {
            return label;
        }
        List<String> keys = table.keys().stream()
                .filter(key -> !ParentColumns.isParentKey(key) && !key.startsWith("manager"))
                .toList();
        List<String> fallbacks = new ArrayList<>();
        keys.stream().filter(key -> key.endsWith("name")).forEach(fallbacks::add);
        fallbacks.addAll(CommonFields.LABELS);
        fallbacks.addAll(List.of("command", "cmd"));
        keys.stream()
                .filter(key -> key.endsWith("label") || key.endsWith("title"))
                .forEach(fallbacks::add);
        label = table.find(fallbacks, structure);
        long withDigits = table.rows().stream()
                .filter(row -> CharMatcher.inRange('0', '9').matchesAnyOf(row.cell(structure[0])))
                .count();
        boolean idsAreCodes = withDigits == table.rows().size();
        // Ids that are names make better labels than job titles, or than a column whose values repeat.
        boolean idsAreNames =
                !ParentColumns.isCodeKey(Texts.toKey(table.headers().get(structure[0])))
                        && structure.length > 1
                        && 2 * withDigits < table.rows().size();
        if (idsAreNames
                && label != Table.NO_COLUMN
                && (Texts.toKey(table.headers().get(label)).endsWith("title")
                        || ParentColumns.distinctValues(table, label).size()
                                < table.rows().size())) {
            return Table.NO_COLUMN;
        }
        if (label != Table.NO_COLUMN || !idsAreCodes) {
            return label;
        }
        return IntStream.range(0, table.headers().size())
                .filter(column -> !Ints.contains(structure, column))
                .filter(column -> table.rows().stream()
                        .allMatch(row -> row.cell(column).codePoints().anyMatch(Character::isLetter)))
                .findFirst()
                .orElse(Table.NO_COLUMN);
    }
}
