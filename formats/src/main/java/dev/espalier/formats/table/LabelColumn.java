package dev.espalier.formats.table;

import com.google.common.base.CharMatcher;
import com.google.common.primitives.Ints;
import dev.espalier.formats.common.CommonFields;
import dev.espalier.formats.common.Texts;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the column of a table that holds the labels, however the table spells its tree. */
final class LabelColumn {
    private LabelColumn() {}

    /** Returns the column of labels, or none if the ids are to be shown. */
    static int find(Table table, int... structure) {
        // In a staff list a title is a job, so any kind of name comes first.
        int named = table.find(CommonFields.LABELS.subList(0, CommonFields.LABELS.indexOf("text")), structure);
        if (named != Table.NO_COLUMN
                || CommonFields.LABELS.contains(Texts.toKey(table.headers().get(structure[0])))) {
            return named;
        }
        List<String> keys = table.keys().stream()
                .filter(key -> !ParentColumns.isParentKey(key) && !key.startsWith("manager"))
                .toList();
        named = table.find(
                Stream.of(
                                keys.stream().filter(key -> key.endsWith("name")),
                                CommonFields.LABELS.stream(),
                                Stream.of("command", "cmd"),
                                keys.stream().filter(key -> key.endsWith("label") || key.endsWith("title")))
                        .flatMap(some -> some)
                        .toList(),
                structure);
        long withDigits = table.rows().stream()
                .filter(row -> CharMatcher.inRange('0', '9').matchesAnyOf(row.cell(structure[0])))
                .count();
        boolean idsAreCodes = withDigits == table.rows().size();
        // Ids that are names already beat a column of job titles, or one whose values repeat.
        boolean idsAreNames =
                !ParentColumns.isCodeKey(Texts.toKey(table.headers().get(structure[0])))
                        && structure.length > 1
                        && 2 * withDigits < table.rows().size();
        if (idsAreNames
                && named != Table.NO_COLUMN
                && (Texts.toKey(table.headers().get(named)).endsWith("title")
                        || ParentColumns.distinctValues(table, named).size()
                                < table.rows().size())) {
            return Table.NO_COLUMN;
        }
        if (named != Table.NO_COLUMN || !idsAreCodes) {
            return named;
        }
        return IntStream.range(0, table.headers().size())
                .filter(column -> !Ints.contains(structure, column))
                .filter(column -> table.rows().stream()
                        .allMatch(row -> row.cell(column).codePoints().anyMatch(Character::isLetter)))
                .findFirst()
                .orElse(Table.NO_COLUMN);
    }
}
