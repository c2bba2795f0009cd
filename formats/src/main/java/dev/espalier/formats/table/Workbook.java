package dev.espalier.formats.table;

import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import com.google.common.collect.Iterables;
import com.google.common.io.ByteStreams;
import com.google.common.primitives.Ints;
import dev.espalier.formats.common.SharedOptions;
import dev.espalier.model.InputException;
import dev.espalier.model.Options;
import dev.espalier.model.io.TreeLoader;
import dev.espalier.model.text.Names;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Takes one sheet out of a workbook, with each cell as Excel would show it, and each row on the line of its number. */
final class Workbook {
    /** Sheets pack to about a tenth. Far more than that is a bomb. */
    private static final int MOST_PER_BYTE = 200;

    private static final long ALWAYS_ALLOWED = 20L << 20;
    private static final int LAST_ROW = 1 << 20;
    private static final MathContext DIGITS = new MathContext(15);
    private static final Pattern NO_DATE_PARTS = Pattern.compile("\"[^\"]*+\"|\\[[^]]*+]|\\\\.|General");

    private Workbook() {}

    static String sheetAsCsv(InputStream bytes, Options options, Consumer<String> notes) throws IOException {
        long limit = (long) options.get(TreeLoader.MAX_SIZE) << 20;
        // A zip is read from its end, so it needs a file.
        Path copy = Files.createTempFile("espalier", ".xlsx");
        try {
            try (OutputStream out = Files.newOutputStream(copy)) {
                if (ByteStreams.limit(bytes, limit + 1).transferTo(out) > limit) {
                    throw tooLarge(limit);
                }
            }
            long allowed = options.isSet(TreeLoader.MAX_SIZE)
                    ? limit
                    : Math.min(limit, ALWAYS_ALLOWED + MOST_PER_BYTE * Files.size(copy));
            boolean styled = screen(copy, allowed).stream().anyMatch(name -> name.endsWith("styles.xml"));
            try (ReadableWorkbook book = new ReadableWorkbook(copy.toFile(), new ReadingOptions(styled, true))) {
                return csv(choose(book, options, notes), allowed);
            }
        } catch (InputException ours) {
            throw ours;
        } catch (IOException | RuntimeException fault) {
            throw new InputException(
                    "this workbook is damaged or cut short; save it again, or save the spreadsheet as CSV");
        } finally {
            Files.deleteIfExists(copy);
        }
    }

    /** Returns the entries' names. It counts what really comes out, since an entry may lie about its size. */
    private static List<String> screen(Path file, long allowed) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            long left = allowed;
            for (ZipEntry entry : Collections.list(zip.entries())) {
                left -= ByteStreams.exhaust(ByteStreams.limit(zip.getInputStream(entry), left + 1));
                if (left < 0) {
                    throw tooLarge(allowed);
                }
            }
            List<String> names = zip.stream().map(ZipEntry::getName).toList();
            if (names.stream().noneMatch(name -> name.endsWith("workbook.xml"))) {
                throw new InputException(
                        "this zip is no Excel workbook; save a spreadsheet as xlsx or CSV, or unpack an archive");
            }
            return names;
        }
    }

    private static InputException tooLarge(long allowed) {
        return new InputException(
                "the workbook unpacks to more than " + (allowed >> 20) + " MB; raise the limit with --max-size");
    }

    private static Sheet choose(ReadableWorkbook book, Options options, Consumer<String> notes) throws IOException {
        List<Sheet> sheets = book.getSheets().toList();
        List<String> names = sheets.stream().map(Sheet::getName).toList();
        if (options.isSet(SharedOptions.SHEET)) {
            String wanted = options.get(SharedOptions.SHEET);
            int named = Iterables.indexOf(names, wanted::equalsIgnoreCase);
            int index = named >= 0 ? named : Objects.requireNonNullElse(Ints.tryParse(wanted), 0) - 1;
            if (index < 0 || index >= sheets.size()) {
                throw new InputException(
                        "there is no sheet " + Names.quote(wanted) + "; give --sheet one of " + Table.list(names));
            }
            return sheets.get(index);
        }
        List<Sheet> filled = new ArrayList<>();
        for (Sheet sheet : sheets) {
            try (Stream<Row> rows = sheet.openStream()) {
                if (sheet.getVisibility() == SheetVisibility.VISIBLE
                        && rows.anyMatch(row -> row.getFirstNonEmptyCell().isPresent())) {
                    filled.add(sheet);
                }
            }
        }
        if (filled.size() > 1) {
            notes.accept("read the sheet " + Names.quote(filled.get(0).getName()) + "; --sheet chooses among "
                    + Table.list(names));
        }
        return (filled.isEmpty() ? sheets : filled).get(0);
    }

    private static String csv(Sheet sheet, long allowed) throws IOException {
        StringBuilder csv = new StringBuilder();
        int line = 1;
        try (Stream<Row> rows = sheet.openStream()) {
            for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
                Row row = each.next();
                csv.append("\n".repeat(Math.max(csv.isEmpty() ? 0 : 1, Math.min(LAST_ROW, row.getRowNum()) - line)));
                line = row.getRowNum();
                for (int column = 0; column < row.getCellCount(); column++) {
                    String text =
                            row.getOptionalCell(column).map(Workbook::shown).orElse("");
                    csv.append(column == 0 ? "" : ",")
                            .append(text.isEmpty() ? "" : '"' + text.replace("\"", "\"\"") + '"');
                    if (csv.length() > Math.min(allowed, Integer.MAX_VALUE / 2)) {
                        throw tooLarge(allowed);
                    }
                }
            }
        }
        return csv.toString();
    }

    /** A formula shows its last result, a date its day, and a number fifteen digits at most, with the zeros of its format before it. */
    private static String shown(Cell cell) {
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return Objects.toString(cell.getValue(), "");
        }
        String format = NO_DATE_PARTS
                .matcher(Strings.nullToEmpty(cell.getDataFormatString()))
                .replaceAll("");
        if (cell.getType() == CellType.NUMBER && CharMatcher.anyOf("yYdD").matchesAnyOf(format)) {
            return cell.asDate().toLocalDate().toString();
        }
        BigDecimal rounded = number.round(DIGITS).stripTrailingZeros();
        String digits =
                Math.abs(rounded.scale()) > 2 * DIGITS.getPrecision() ? rounded.toString() : rounded.toPlainString();
        return CharMatcher.is('0').matchesAllOf(format) && number.signum() >= 0
                ? Strings.padStart(digits, format.length(), '0')
                : digits;
    }
}
