package dev.espalier.formats.workbook;

import static java.util.Objects.requireNonNull;

import com.google.common.base.CharMatcher;
import dev.espalier.formats.common.ExpansionLimit;
import dev.espalier.formats.common.Limits;
import dev.espalier.formats.common.SharedOptions;
import dev.espalier.formats.common.Texts;
import dev.espalier.formats.common.Xml;
import dev.espalier.formats.table.HeaderFinder;
import dev.espalier.formats.table.ParentColumns;
import dev.espalier.formats.table.Table;
import dev.espalier.model.InputException;
import dev.espalier.model.Options;
import dev.espalier.model.text.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/** The filled cells of one sheet of a workbook. Only they take memory, wherever they stand. */
final class Sheet extends CellText {
    /** A longer run of empty columns is closed up to this length. */
    private static final int MAX_GAP = 26;

    private static final int MAX_INDENT = 250;

    private final String name;
    private final WorkbookParts book;
    private final List<Cell> cells = new ArrayList<>();
    private final List<String> merged = new ArrayList<>();
    private Map<String, String> attributes = Map.of();
    private int row;
    private int column;
    private boolean isFormula;
    private boolean calculated;
    /** The first formula without a result in each column that has one. */
    private final Map<Integer, String> withoutResult = new LinkedHashMap<>();

    private String firstFormula = "";

    Sheet(String name, WorkbookParts book) {
        this.name = name;
        this.book = book;
    }

    String name() {
        return name;
    }

    boolean isEmpty() {
        return cells.isEmpty() && withoutResult.isEmpty();
    }

    @Override
    public void start(String tag, Xml element) {
        super.start(tag, element);
        switch (tag) {
            case "row" -> {
                attributes = element.attributes();
                row = number("r", row + 1);
                column = 0;
            }
            case "c" -> {
                attributes = element.attributes();
                column = attributes.containsKey("r") ? columnOf(attributes.get("r")) : column + 1;
                isFormula = false;
            }
            case "f" -> isFormula = true;
            case "mergecell" -> merged.add(element.attributes().getOrDefault("ref", ""));
            default -> {}
        }
    }

    @Override
    public void end(String tag) {
        super.end(tag);
        if (!tag.equals("c")) {
            return;
        }
        String stored = take();
        String type = attributes.getOrDefault("t", "n");
        if (isFormula) {
            checkResult(stored, type);
        }
        int style = number("s", 0);
        String shown = stored.isEmpty()
                ? ""
                : switch (type) {
                    case "s" -> book.texts.get(Integer.parseInt(stored.strip()));
                    case "b" -> String.valueOf(stored.matches("1|true"));
                    case "d" -> stored.replaceFirst("T00:00:00[.0]*+Z?$", "").replace('T', ' ');
                    case "n" ->
                        (style < book.formats.size() ? book.formats.get(style) : CellFormat.GENERAL)
                                .show(stored.strip(), book.from1904);
                    default -> stored;
                };
        if (!shown.isBlank()) {
            cells.add(new Cell(row, column, Math.min(MAX_INDENT, book.indents.getOrDefault(style, 0)), shown));
        }
    }

    /** A program that cannot calculate stores no result, or else 0 for every formula and asks Excel to calculate. */
    private void checkResult(String stored, String type) {
        String place = attributes.getOrDefault("r", "row " + row);
        if (stored.isEmpty() && !type.equals("str")) {
            withoutResult.putIfAbsent(column, place);
        }
        calculated |= !book.calculatesOnLoad || !stored.equals("0");
        firstFormula = firstFormula.isEmpty() ? place : firstFormula;
    }

    /** Missing results are only noted in a table of parents, in columns that give neither parents, ids nor names. */
    private void checkFormulas(Options options, Consumer<String> notes) {
        if (firstFormula.isEmpty() || (calculated && withoutResult.isEmpty())) {
            return;
        }
        boolean harmless = calculated
                && Collections.disjoint(options.given(), SharedOptions.TABLE_OPTIONS)
                && cells.stream().anyMatch(cell -> ParentColumns.isParentKey(Texts.toKey(cell.text)))
                && cells.stream()
                        .filter(cell -> withoutResult.containsKey(cell.column))
                        .noneMatch(cell -> HeaderFinder.countCommonHeaders(List.of(Texts.toKey(cell.text))) > 0);
        String place = calculated ? withoutResult.values().iterator().next() : firstFormula;
        String message = "the formula in " + Names.quote(name + "!" + place)
                + " has no stored result; open the workbook in Excel or LibreOffice, and save it calculated";
        if (!harmless) {
            throw new InputException(message);
        }
        notes.accept("some values are missing, as " + message);
    }

    /** Returns the rows that are not empty, all of one length. */
    List<Table.Row> rows(Options options, ExpansionLimit expansion, Consumer<String> notes) {
        checkFormulas(options, notes);
        Map<Integer, Integer> places = new HashMap<>();
        int width = 0;
        int previous = 0;
        for (int used :
                cells.stream().mapToInt(Cell::column).distinct().sorted().toArray()) {
            width += Math.max(1, Math.min(used - previous, MAX_GAP + 1));
            places.put(used, width - 1);
            previous = used;
        }
        Limits limits = new Limits(options);
        NavigableMap<Integer, String[]> grid = new TreeMap<>();
        for (Cell cell : cells) {
            expansion.add(2L * cell.indent + cell.text.length() + (grid.containsKey(cell.row) ? 0 : width), cell.row);
            if (cell.text.length() > Limits.MAX_TEXT_LENGTH) {
                throw Limits.textTooLong(cell.row, cell.column);
            }
            if (!grid.containsKey(cell.row)) {
                limits.checkNodes(grid.size(), cell.row);
                grid.put(cell.row, Collections.nCopies(width, "").toArray(String[]::new));
            }
            requireNonNull(grid.get(cell.row))[requireNonNull(places.get(cell.column))] =
                    cell.indent > 0 ? "  ".repeat(cell.indent) + cell.text : cell.text;
        }
        merged.forEach(range -> fillDown(range, grid, places, expansion));
        return grid.entrySet().stream()
                .map(line -> Table.Row.trimmed(line.getValue(), line.getKey()))
                .toList();
    }

    /** A merged cell belongs to each of its rows, but only to its first column: a title stays a single cell. */
    private static void fillDown(
            String range,
            NavigableMap<Integer, String[]> grid,
            Map<Integer, Integer> places,
            ExpansionLimit expansion) {
        int top = rowOf(range.substring(0, range.indexOf(':') + 1));
        Integer place = places.get(columnOf(range));
        String[] first = grid.get(top);
        if (place != null && first != null) {
            for (String[] below : grid.subMap(top, false, rowOf(range.substring(range.indexOf(':'))), true)
                    .values()) {
                expansion.add(1 + first[place].length(), top);
                below[place] = first[place];
            }
        }
    }

    private int number(String attribute, int otherwise) {
        return attributes.containsKey(attribute) ? Integer.parseInt(attributes.get(attribute)) : otherwise;
    }

    private static int rowOf(String reference) {
        return Integer.parseInt("0" + CharMatcher.inRange('0', '9').retainFrom(reference));
    }

    /** Returns the column of a reference such as {@code AB12}, from 1. */
    private static int columnOf(String reference) {
        return reference
                .chars()
                .takeWhile(Character::isLetter)
                .limit(3)
                .reduce(0, (sum, letter) -> 26 * sum + letter % 32);
    }

    private record Cell(int row, int column, int indent, String text) {}
}
