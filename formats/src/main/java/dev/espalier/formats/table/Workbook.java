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

/** Converts one sheet of a workbook to CSV. Cells read as Excel shows them, and row n is on line n. */
final class Workbook {
    /** Sheets compress about tenfold, so a far higher ratio means a zip bomb. */
    private static final int MAX_COMPRESSION_RATIO = 200;

    private static final long BASE_ALLOWANCE = 20L << 20;
    private static final int MAX_ROWS = 1 << 20;
    private static final MathContext DIGITS = new MathContext(15);
    private static final Pattern FORMAT_LITERALS = Pattern.compile("\"[^\"]*+\"|\\[[^]]*+]|\\\\.|General");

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
                    : Math.min(limit, BASE_ALLOWANCE + MAX_COMPRESSION_RATIO * Files.size(copy));
            boolean hasStyles = checkEntries(copy, allowed).stream().anyMatch(name -> name.endsWith("styles.xml"));
            try (ReadableWorkbook book = new ReadableWorkbook(copy.toFile(), new ReadingOptions(hasStyles, true))) {
                return toCsv(chooseSheet(book, options, notes), allowed);
            }
        } catch (InputException inputError) {
            throw inputError;
        } catch (IOException | RuntimeException fault) {
            throw new InputException(
                    "this workbook is damaged or cut short; save it again, or save the spreadsheet as CSV");
        } finally {
            Files.deleteIfExists(copy);
        }
    }

    /** Checks the unpacked size and returns the entries' names. It counts real bytes, as declared sizes can lie. */
    private static List<String> checkEntries(Path file, long allowed) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            long remaining = allowed;
            for (ZipEntry entry : Collections.list(zip.entries())) {
                remaining -= ByteStreams.exhaust(ByteStreams.limit(zip.getInputStream(entry), remaining + 1));
                if (remaining < 0) {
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
                "the workbook unpacks to more than " + (allowed >> 20) + " MB; raise the limit with `max-size`");
    }

    private static Sheet chooseSheet(ReadableWorkbook book, Options options, Consumer<String> notes)
            throws IOException {
        List<Sheet> sheets = book.getSheets().toList();
        List<String> names = sheets.stream().map(Sheet::getName).toList();
        if (options.isSet(SharedOptions.SHEET)) {
            String wanted = options.get(SharedOptions.SHEET);
            int named = Iterables.indexOf(names, wanted::equalsIgnoreCase);
            int index = named >= 0 ? named : Objects.requireNonNullElse(Ints.tryParse(wanted), 0) - 1;
            if (index < 0 || index >= sheets.size()) {
                throw new InputException(
                        "there is no sheet " + Names.quote(wanted) + "; give `sheet` one of " + Table.list(names));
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
            notes.accept("read the sheet " + Names.quote(filled.get(0).getName()) + "; `sheet` chooses among "
                    + Table.list(names));
        }
        return (filled.isEmpty() ? sheets : filled).get(0);
    }

    private static String toCsv(Sheet sheet, long allowed) throws IOException {
        StringBuilder csv = new StringBuilder();
        int line = 1;
        try (Stream<Row> rows = sheet.openStream()) {
            for (Iterator<Row> iterator = rows.iterator(); iterator.hasNext(); ) {
                Row row = iterator.next();
                csv.append("\n".repeat(Math.max(csv.isEmpty() ? 0 : 1, Math.min(MAX_ROWS, row.getRowNum()) - line)));
                line = row.getRowNum();
                for (int column = 0; column < row.getCellCount(); column++) {
                    String text = row.getOptionalCell(column)
                            .map(Workbook::displayText)
                            .orElse("");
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

    /** Gives a formula's last result, a date without time, or at most 15 digits with the format's leading zeros. */
    private static String displayText(Cell cell) {
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return Objects.toString(cell.getValue(), "");
        }
        String format = FORMAT_LITERALS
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
