package dev.espalier.formats.table;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import com.google.common.io.CharSource;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.espalier.formats.common.Limits;
import dev.espalier.formats.common.Texts;
import dev.espalier.model.InputException;
import dev.espalier.model.Options;
import dev.espalier.model.io.Match;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Detects and parses text whose cells are separated by commas, tabs, semicolons or bars. */
public final class DelimitedText {
    private static final String DELIMITERS = "\t,;|";
    private static final int LINES_SAMPLED = 50;

    /** Appended as a last line. If the parser does not return it as a row, a quote was left open. */
    private static final String SENTINEL = "\uFFFF";

    private static final Pattern LIST_ITEM = Pattern.compile(
            "\\h++[-*+•] |\\h*+[•◦▪‣\uF0A7\uF0B7]\\t|\\h++[o§]\\t|[-*+•] (?!\\h*+[,;\\t|])|[\\h│|]*+[├└]─");

    private static final char NO_QUOTE = '\uFFFE';

    private DelimitedText() {}

    /** Returns how much a file's head looks like a table. Bullets and tree branches count against it. */
    public static Match recognize(String head) {
        if (EspalierCsv.matchesStart(head)) {
            return Match.CERTAIN;
        }
        // A table starts with a name or a value, however regular the commas after an opening bracket are.
        if (CharMatcher.anyOf("([{<").indexIn(Texts.trim(head)) == 0
                || Texts.fractionMatching(Texts.completeLines(head), LIST_ITEM) >= 0.5) {
            return Match.NONE;
        }
        char delimiter = detectDelimiter(head);
        double regularity = regularity(head, delimiter);
        boolean hasHeader = regularity > 0 && head.lines().limit(6).anyMatch(line -> looksLikeHeader(line, delimiter));
        List<String> lines = Texts.completeLines(head);
        boolean indented =
                2 * lines.stream().filter(line -> line.startsWith("  ")).count() > lines.size();
        if (hasHeader || (regularity > 0.9 && head.strip().indexOf('\n') > 0 && !indented)) {
            return Match.LIKELY;
        }
        return regularity > 0.5 ? Match.POSSIBLE : Match.NONE;
    }

    private static boolean looksLikeHeader(String line, char delimiter) {
        List<String> keys =
                Splitter.on(delimiter).splitToStream(line).map(Texts::toKey).toList();
        return line.length() < 2000
                && keys.size() > 1
                && HeaderFinder.countCommonHeaders(keys) > 0
                && !Texts.isSpace(line.charAt(0));
    }

    /** Returns the rows that are not empty. */
    public static List<Table.Row> rows(Reader text, String head, Options options, Consumer<String> notes)
            throws IOException {
        Limits limits = new Limits(options);
        boolean espalierCsv = EspalierCsv.matchesStart(head);
        char delimiter = espalierCsv ? ',' : detectDelimiter(head);
        boolean quoted = delimiter != '\t' || !hasLiteralQuotes(head);
        if (!quoted) {
            notes.accept("some quotes do not enclose a cell, so all were read as text");
        }
        CharSource source = new CharSource() {
            @Override
            public Reader openStream() {
                return new FilterReader(text) {
                    @Override
                    public void close() {}
                };
            }
        };
        List<Table.Row> rows = new ArrayList<>();
        long line = 1;
        try {
            for (CsvRecord record : de.siegmar.fastcsv.reader.CsvReader.builder()
                    .fieldSeparator(delimiter)
                    .quoteCharacter(quoted ? '"' : NO_QUOTE)
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    .allowExtraCharsAfterClosingQuote(delimiter == '\t')
                    .trimWhitespacesAroundQuotes(delimiter != '\t')
                    .maxBufferSize(Limits.MAX_TEXT_LENGTH)
                    .ofCsvRecord(CharSource.concat(source, CharSource.wrap("\n" + SENTINEL))
                            .openStream())) {
                line = record.getStartingLineNumber();
                String[] cells = record.getFields().stream()
                        .map(cell -> cell.replace("\r\n", "\n"))
                        .map(cell -> espalierCsv
                                ? Objects.requireNonNullElseGet(EspalierCsv.unescape(cell), () -> Texts.trim(cell))
                                : cell)
                        .toArray(String[]::new);
                Table.Row row = espalierCsv ? new Table.Row(cells, line) : Table.Row.trimmed(cells, line);
                if (record.getField(0).equals(SENTINEL)) {
                    return rows;
                }
                if (!Arrays.stream(cells).allMatch(String::isEmpty)
                        && !(line == 1 && row.cell(0).startsWith("sep="))) {
                    limits.checkNodes(rows.size(), line);
                    rows.add(row);
                }
            }
        } catch (UncheckedIOException fault) {
            throw fault.getCause();
        } catch (CsvParseException fault) {
            if (fault.getCause() instanceof InputException inputError) {
                throw inputError;
            }
            throw new InputException(
                    line,
                    0,
                    "a row at or after this one is malformed or runs past " + Limits.MAX_TEXT_LENGTH
                            + " characters; look for a stray or unclosed quote");
        }
        throw new InputException(
                line, 0, "a quote in this row is never closed; add the closing quote, or double a stray one");
    }

    /** Picks the most regular delimiter. A semicolon wins a tie with the comma if all commas are decimal commas. */
    private static char detectDelimiter(String head) {
        if (head.startsWith("sep=") && head.length() > 4 && "\r\n\"".indexOf(head.charAt(4)) < 0) {
            return head.charAt(4);
        }
        char best = ',';
        double bestScore = 0;
        for (char delimiter : Lists.charactersOf(DELIMITERS)) {
            double score = regularity(head, delimiter) * (inFirstLine(head, delimiter) ? 2 : 1);
            boolean decimalCommas = delimiter == ';'
                    && best == ','
                    && score == bestScore
                    && head.replaceAll("\\d,\\d", "").indexOf(',') < 0;
            if (score > bestScore || decimalCommas) {
                best = delimiter;
                bestScore = score;
            }
        }
        return best;
    }

    /** Tells by the first line, or by the next if the first is a title, with other delimiters than the next. */
    private static boolean inFirstLine(String head, char delimiter) {
        List<String> lines =
                head.lines().filter(line -> !line.isBlank()).limit(2).toList();
        CharMatcher shared =
                CharMatcher.anyOf(CharMatcher.anyOf(DELIMITERS).retainFrom(lines.isEmpty() ? "" : lines.get(0)));
        boolean isTitle = lines.size() > 1 && shared.matchesNoneOf(lines.get(1));
        return !lines.isEmpty() && lines.get(isTitle ? 1 : 0).indexOf(delimiter) >= 0;
    }

    /** Returns the fraction of lines that have the most common non-zero number of delimiters outside quotes. */
    private static double regularity(String head, char delimiter) {
        Map<Integer, Integer> linesByCount = new HashMap<>();
        int count = 0;
        int total = 0;
        boolean quoted = false;
        boolean started = false;
        char previous = '\n';
        for (int i = 0; i <= head.length() && total < LINES_SAMPLED; i++) {
            char c = i < head.length() ? head.charAt(i) : '\n';
            boolean mayOpenQuote = "\" \n".indexOf(previous) >= 0 || DELIMITERS.indexOf(previous) >= 0;
            if (c == '"' && (quoted || mayOpenQuote)) {
                quoted = !quoted;
            } else if (!quoted && (c == '\n' || c == '\r')) {
                total += started ? 1 : 0;
                linesByCount.merge(count, started && count > 0 ? 1 : 0, Integer::sum);
                count = 0;
                started = false;
            } else if (!quoted && c == delimiter && (started || c != '\t')) {
                // Leading tabs alone make an outline, not a table.
                count++;
            }
            started |= !Texts.isSpace(c);
            previous = c;
        }
        return total == 0 ? 0 : Collections.max(linesByCount.values()) / (double) total;
    }

    /** Detects quotes that are plain text, such as inch marks: they are unbalanced, yet all rows have equal tabs. */
    private static boolean hasLiteralQuotes(String head) {
        List<String> lines = Texts.completeLines(head);
        return lines.stream().map(CharMatcher.is('\t')::countIn).distinct().count() == 1
                && lines.stream()
                        .flatMap(Splitter.on('\t').trimResults()::splitToStream)
                        .anyMatch(cell -> cell.startsWith("\"") && (cell.length() == 1 || !cell.endsWith("\"")));
    }
}
