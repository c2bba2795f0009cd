package dev.espalier.formats.table;

import com.google.common.base.CharMatcher;
import com.google.common.primitives.Ints;
import dev.espalier.formats.common.CommonFields;
import dev.espalier.formats.common.SharedOptions;
import dev.espalier.formats.common.Texts;
import dev.espalier.model.Options;
import dev.espalier.model.internal.Guesses;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;

/** Guesses which column of a table holds the labels. */
final class LabelColumn {
    private static final int MAX_OTHERS = 4;
    private static final CharMatcher NOT_IN_NAMES = CharMatcher.anyOf("0123456789@/_");
    private static final List<String> PEOPLE = List.of("employee", "worker", "person", "member", "staff");

    private LabelColumn() {}

    /** Returns the column that the user gave, or else the guess. The other columns of text are offered in its place. */
    static int choose(Table table, Options options, Consumer<String> notes, IntSupplier guess, int... structure) {
        int label = table.givenOrGuessed(options, SharedOptions.LABEL, guess);
        if (!options.isSet(SharedOptions.LABEL) && label != Table.NO_COLUMN && !table.isEspalierCsv()) {
            Guesses.in(notes)
                    .tookLabels(IntStream.concat(
                                    ofText(table, structure),
                                    Arrays.stream(structure).limit(1))
                            .filter(column -> column != label)
                            .limit(MAX_OTHERS)
                            .mapToObj(column -> Options.of(
                                    SharedOptions.LABEL, table.headers().get(column)))
                            .toList());
        }
        return label;
    }

    /** Returns the columns, other than those in use, that have a letter in every row. */
    static IntStream ofText(Table table, int... structure) {
        return IntStream.range(0, table.headers().size())
                .filter(column -> !Ints.contains(structure, column))
                .filter(column -> table.rows().stream()
                        .allMatch(row -> row.cell(column).codePoints().anyMatch(Character::isLetter)));
    }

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
        PEOPLE.stream()
                .filter(key -> ofText(table).anyMatch(column -> column == table.find(List.of(key))))
                .forEach(fallbacks::add);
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
        boolean isDoubtful = label != Table.NO_COLUMN
                && (Texts.toKey(table.headers().get(label)).endsWith("title") || !isUnique(table, label));
        if (idsAreNames && isDoubtful) {
            return Table.NO_COLUMN;
        }
        if (isDoubtful && !(isUnique(table, label) && table.headers().get(label).equalsIgnoreCase("title"))) {
            // So does a column of distinct names that comes before them.
            int before = label;
            return ofText(table, structure)
                    .filter(column -> column < before && isUnique(table, column))
                    .filter(column ->
                            table.rows().stream().noneMatch(row -> NOT_IN_NAMES.matchesAnyOf(row.cell(column))))
                    .findFirst()
                    .orElse(label);
        }
        return label != Table.NO_COLUMN || !idsAreCodes
                ? label
                : ofText(table, structure).findFirst().orElse(Table.NO_COLUMN);
    }

    static boolean isUnique(Table table, int column) {
        return ParentColumns.distinctValues(table, column).size()
                == table.rows().size();
    }
}
