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

/** Text with commas, tabs, semicolons or bars between its cells. */
public final class DelimitedText {
    private static final String DELIMITERS = "\t,;|";
    private static final int LINES_SAMPLED = 50;

    /** A last line of our own: if it does not come out as a row, an open quote has swallowed it. */
    private static final String END_MARK = "\uFFFF";

    private static final Pattern LIST_ITEM = Pattern.compile(
            "\\h++[-*+•] |\\h*+[•◦▪‣\uF0A7\uF0B7]\\t|\\h++[o§]\\t|[-*+•] (?!\\h*+[,;\\t|])|[\\h│|]*+[├└]─");

    private static final char NO_QUOTE = '\uFFFE';

    private DelimitedText() {}

    /** Judges the start of a file. Bullets and branches speak against a table. */
    public static Match recognize(String head) {
        if (EspalierCsv.matchesStart(head)) {
            return Match.CERTAIN;
        }
        // A bracket notation, broken after its commas, is as regular as any table.
        if (CharMatcher.anyOf("([{<").indexIn(Texts.trim(head)) == 0
                || Texts.fractionMatching(Texts.completeLines(head), LIST_ITEM) >= 0.5) {
            return Match.NONE;
        }
        char delimiter = delimiter(head);
        double regularity = regularity(head, delimiter);
        boolean headed = regularity > 0
                && head.lines().limit(6).anyMatch(line -> {
                    List<String> keys = Splitter.on(delimiter)
                            .splitToStream(line)
                            .map(Texts::toKey)
                            .toList();
                    return line.length() < 2000
                            && keys.size() > 1
                            && HeaderFinder.countCommonHeaders(keys) > 0
                            && !Texts.isSpace(line.charAt(0));
                });
        boolean indented = 2
                        * Texts.completeLines(head).stream()
                                .filter(line -> line.startsWith("  "))
                                .count()
                > Texts.completeLines(head).size();
        return headed || (regularity > 0.9 && head.strip().indexOf('\n') > 0 && !indented)
                ? Match.LIKELY
                : regularity > 0.5 ? Match.POSSIBLE : Match.NONE;
    }

    /** Returns the rows that are not empty. */
    public static List<Table.Row> rows(Reader text, String head, Options options, Consumer<String> notes)
            throws IOException {
        Limits limits = new Limits(options);
        boolean own = EspalierCsv.matchesStart(head);
        char delimiter = own ? ',' : delimiter(head);
        boolean quoted = delimiter != '\t' || !hasLooseQuotes(head);
        if (!quoted) {
            notes.accept("some quotes do not enclose a cell, so all were read as text");
        }
        CharSource given = new CharSource() {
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
                    .ofCsvRecord(CharSource.concat(given, CharSource.wrap("\n" + END_MARK))
                            .openStream())) {
                line = record.getStartingLineNumber();
                String[] cells = record.getFields().stream()
                        .map(cell -> cell.replace("\r\n", "\n"))
                        .map(cell -> Objects.requireNonNullElseGet(
                                own ? EspalierCsv.unescape(cell) : null, () -> Texts.trim(cell)))
                        .toArray(String[]::new);
                if (record.getField(0).equals(END_MARK)) {
                    return rows;
                }
                if (Arrays.stream(cells).anyMatch(cell -> !cell.isEmpty())
                        && !(line == 1 && cells[0].startsWith("sep="))) {
                    limits.checkNodes(rows.size(), line);
                    rows.add(new Table.Row(cells, line));
                }
            }
        } catch (UncheckedIOException fault) {
            throw fault.getCause();
        } catch (CsvParseException fault) {
            if (fault.getCause() instanceof InputException ours) {
                throw ours;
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

    /** Of two that are equally regular, a semicolon beats the decimal commas beside it. */
    private static char delimiter(String head) {
        if (head.startsWith("sep=") && head.length() > 4 && "\r\n\"".indexOf(head.charAt(4)) < 0) {
            return head.charAt(4);
        }
        char best = ',';
        double bestScore = 0;
        for (char delimiter : Lists.charactersOf(DELIMITERS)) {
            boolean inFirstLine = head.strip().lines().findFirst().orElse("").indexOf(delimiter) >= 0;
            double score = regularity(head, delimiter) * (inFirstLine ? 2 : 1);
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

    /** Returns the share of lines that have the commonest number of delimiters, other than none, outside quotes. */
    private static double regularity(String head, char delimiter) {
        Map<Integer, Integer> lines = new HashMap<>();
        int count = 0;
        int total = 0;
        boolean quoted = false;
        boolean started = false;
        char previous = '\n';
        for (int i = 0; i <= head.length() && total < LINES_SAMPLED; i++) {
            char c = i < head.length() ? head.charAt(i) : '\n';
            if (c == '"'
                    && (quoted
                            || previous == '"'
                            || previous == ' '
                            || previous == '\n'
                            || DELIMITERS.indexOf(previous) >= 0)) {
                quoted = !quoted;
            } else if (!quoted && (c == '\n' || c == '\r')) {
                total += started ? 1 : 0;
                lines.merge(count, started && count > 0 ? 1 : 0, Integer::sum);
                count = 0;
                started = false;
            } else if (!quoted && c == delimiter && (started || c != '\t')) {
                // Leading tabs alone make an outline, not a table.
                count++;
            }
            started |= !Texts.isSpace(c);
            previous = c;
        }
        return total == 0 ? 0 : Collections.max(lines.values()) / (double) total;
    }

    /** Tabs need no quotes, so where quotes stand about in rows that are whole without them, they are inch marks and the like. */
    private static boolean hasLooseQuotes(String head) {
        List<String> lines = Texts.completeLines(head);
        return lines.stream().map(CharMatcher.is('\t')::countIn).distinct().count() == 1
                && lines.stream()
                        .flatMap(Splitter.on('\t').trimResults()::splitToStream)
                        .anyMatch(cell -> cell.startsWith("\"") && (cell.length() == 1 || !cell.endsWith("\"")));
    }
}
