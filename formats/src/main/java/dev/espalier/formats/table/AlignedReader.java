package dev.espalier.formats.table;

import com.google.auto.service.AutoService;
import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import dev.espalier.formats.common.Cursor;
import dev.espalier.formats.common.ExpansionLimit;
import dev.espalier.formats.common.Limits;
import dev.espalier.formats.common.SharedOptions;
import dev.espalier.formats.common.SkippedItems;
import dev.espalier.formats.common.Texts;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.data.DataTable;
import dev.espalier.model.io.Match;
import dev.espalier.model.io.TreeReader;
import dev.espalier.model.text.FileHead;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads tables formatted for display: with bars, as by psql, MySQL and Markdown, or aligned with spaces. */
@AutoService(TreeReader.class)
public final class AlignedReader implements TreeReader {
    private static final Pattern RULE =
            Pattern.compile("[\\h|+:│┼├┤┌┐└┘┬┴╞╡╪]*+(?:[-=─═]{2,}+[\\h|+:│┼├┤┌┐└┘┬┴╞╡╪]*+)++");
    private static final Pattern FOOTER = Pattern.compile("\\(\\d++ rows?(?: affected)?\\)|\\d++ rows? in set\\b.*+");
    private static final Pattern BAR = Pattern.compile("(?<!\\\\)[|│]");
    private static final Pattern CELL = Pattern.compile("\\S++(?: \\S++)*+");
    private static final Pattern WORD = Pattern.compile("\\S++");
    private static final Pattern FOUR_NUMBERS = Pattern.compile("[\\h\\[]*+(?:[\\d.eE+-]++[\\h\\]]*+){4}$");
    private static final Pattern PAIR = Pattern.compile("[^\\s,;\\[\\]]++ ++[^\\s,;\\[\\]]++ *+");
    private static final int MAX_HEADER_LINE = 5;

    /** Creates the reader, which has no state. */
    public AlignedReader() {}

    @Override
    public String id() {
        return "aligned";
    }

    @Override
    public List<String> extensions() {
        return List.of("aligned");
    }

    @Override
    public List<Option<?>> options() {
        return SharedOptions.TABLE_OPTIONS;
    }

    @Override
    public Match recognize(String head) {
        List<String> lines = Texts.completeLines(head);
        if (!lines.isEmpty()
                && !head.contains("\t")
                && (lines.stream().allMatch(AlignedReader::isLinkageRow) || arePairs(lines))) {
            return Match.DISTINCTIVE;
        }
        int header = findHeader(lines);
        if (header < 0) {
            return Match.NONE;
        }
        return isRule(lines.get(header + 1)) && header < 2 ? Match.DISTINCTIVE : Match.LIKELY;
    }

    @Override
    public Tree<String> read(Reader text, Options options, Consumer<String> notes) throws IOException {
        return Tables.read(rows(text, options, notes), options, notes);
    }

    @Override
    public boolean readsTables() {
        return true;
    }

    @Override
    public DataTable readTable(Reader text, Options options) throws IOException {
        return readTable(text, options, note -> {});
    }

    @Override
    public DataTable readTable(Reader text, Options options, Consumer<String> notes) throws IOException {
        return DataTables.toTable(rows(text, options, notes), notes);
    }

    /** Returns the index of the header line, or -1. It has a rule below it, or is spaced and names a parent column. */
    private static int findHeader(List<String> lines) {
        for (int i = 0; i < Math.min(lines.size() - 1, MAX_HEADER_LINE); i++) {
            String line = lines.get(i);
            boolean hasBars = BAR.matcher(line).find();
            List<String> keys = CELL.matcher(line)
                    .results()
                    .map(cell -> Texts.toKey(cell.group()))
                    .toList();
            boolean spaced =
                    keys.size() > 1 && !hasBars && CharMatcher.anyOf(",;\t").matchesNoneOf(line);
            boolean ruled = isRule(lines.get(i + 1))
                    && (hasBars || (spaced && Texts.trim(lines.get(i + 1)).contains(" ")));
            boolean namesParent = keys.stream().anyMatch(ParentColumns::isParentKey);
            if (!isRule(line) && (ruled || (spaced && namesParent))) {
                return i;
            }
        }
        return -1;
    }

    /** Returns whether a line has the four numbers of a {@link LinkageMatrix} row. */
    private static boolean isLinkageRow(String line) {
        return FOUR_NUMBERS.matcher(line).matches()
                && splitAtSpaces(CharMatcher.anyOf("[]").removeFrom(line)).length == 4;
    }

    /** Returns whether each line is two names, and some name stands on both sides, as in a list of edges. */
    private static boolean arePairs(List<String> lines) {
        if (!lines.stream().allMatch(line -> PAIR.matcher(line).matches())) {
            return false;
        }
        Set<String> firsts = lines.stream().map(line -> splitAtSpaces(line)[0]).collect(Collectors.toSet());
        return lines.stream().anyMatch(line -> firsts.contains(splitAtSpaces(line)[1]));
    }

    private static boolean isRule(String line) {
        return RULE.matcher(line).matches();
    }

    private static List<Table.Row> rows(Reader text, Options options, Consumer<String> notes) throws IOException {
        BufferedReader buffered = new BufferedReader(text);
        List<String> start = Texts.completeLines(FileHead.peek(buffered));
        int header = findHeader(start);
        String headers = header < 0 ? "" : start.get(header);
        boolean hasBars = BAR.matcher(headers).find();
        boolean outerBars = BAR.matcher(Texts.trim(headers)).lookingAt();
        List<int[]> columns =
                headers.isEmpty() ? List.of() : columnSpans(headers, start.subList(header + 1, start.size()));
        Cursor cursor = new Cursor(buffered);
        Limits limits = new Limits(options);
        ExpansionLimit expansion = new ExpansionLimit(options, cursor::charactersRead, "columns that other rows lack");
        SkippedItems skipped = new SkippedItems("line");
        List<Table.Row> rows = new ArrayList<>();
        cursor.forEachLine((line, number) -> {
            if (line.isBlank()
                    || isRule(line)
                    || FOOTER.matcher(Texts.trim(line)).matches()) {
                return;
            }
            if ((hasBars && !BAR.matcher(line).find())
                    || (rows.isEmpty() && !headers.isEmpty() && !line.equals(headers))) {
                skipped.add(number);
                return;
            }
            limits.checkNodes(rows.size(), number);
            expansion.add(columns.size(), number);
            if (hasBars) {
                rows.add(new Table.Row(splitAtBars(line, outerBars), number));
            } else {
                rows.add(
                        new Table.Row(columns.isEmpty() ? splitAtSpaces(line) : splitByColumns(line, columns), number));
            }
        });
        skipped.report(notes);
        return rows;
    }

    /** Returns each header's start and end. Upper-case headers, as from {@code ps}, may be only one space apart. */
    private static List<int[]> columnSpans(String headers, List<String> rows) {
        List<int[]> columns = new ArrayList<>();
        for (Matcher word = WORD.matcher(headers); word.find(); ) {
            int gap = word.start() - 1;
            boolean continues = !columns.isEmpty()
                    && columns.get(columns.size() - 1)[1] == gap
                    && !(headers.equals(Ascii.toUpperCase(headers))
                            && rows.stream().allMatch(row -> row.length() <= gap || row.charAt(gap) == ' '));
            if (continues) {
                columns.get(columns.size() - 1)[1] = word.end();
            } else {
                columns.add(new int[] {word.start(), word.end()});
            }
        }
        // A printed data frame has its row names to the left of the first header.
        int indent = columns.get(0)[0];
        if (indent > 0
                && rows.stream().allMatch(row -> row.charAt(0) != ' ' && row.indexOf(' ') < indent && !isRule(row))) {
            columns.add(0, new int[] {0, 1});
        }
        return columns;
    }

    private static String[] splitAtBars(String line, boolean outerBars) {
        List<String> cells = Splitter.on(BAR)
                .splitToStream(line)
                .map(cell -> Texts.trim(cell).replace("\\|", "|"))
                .toList();
        int from = outerBars && cells.get(0).isEmpty() ? 1 : 0;
        boolean closingBar =
                outerBars && cells.size() > 1 && cells.get(cells.size() - 1).isEmpty();
        return cells.subList(from, cells.size() - (closingBar ? 1 : 0)).toArray(String[]::new);
    }

    private static String[] splitAtSpaces(String line) {
        return Splitter.on(CharMatcher.anyOf(" []"))
                .omitEmptyStrings()
                .splitToStream(line)
                .toArray(String[]::new);
    }

    /** Assigns each word to the first header it overlaps, or else to the one on its left, so any alignment works. */
    private static String[] splitByColumns(String line, List<int[]> columns) {
        StringBuilder[] cells = new StringBuilder[columns.size()];
        Arrays.setAll(cells, any -> new StringBuilder());
        int column = 0;
        for (Matcher word = WORD.matcher(line); word.find(); ) {
            while (column + 1 < cells.length
                    && word.start() >= columns.get(column)[1]
                    && word.end() > columns.get(column + 1)[0]) {
                column++;
            }
            boolean afterGap = word.start() >= 2 && line.charAt(word.start() - 2) == ' ' && !cells[column].isEmpty();
            column += afterGap && column + 1 < cells.length && word.start() >= columns.get(column)[1] ? 1 : 0;
            cells[column].append(cells[column].isEmpty() ? "" : " ").append(word.group());
        }
        return Arrays.stream(cells).map(StringBuilder::toString).toArray(String[]::new);
    }
}
