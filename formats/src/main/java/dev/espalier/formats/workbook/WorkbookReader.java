package dev.espalier.formats.workbook;

import static java.util.stream.Collectors.joining;

import com.google.auto.service.AutoService;
import dev.espalier.formats.common.SharedOptions;
import dev.espalier.formats.table.DataTables;
import dev.espalier.formats.table.DelimitedText;
import dev.espalier.formats.table.Tables;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.data.DataTable;
import dev.espalier.model.io.Match;
import dev.espalier.model.io.TreeReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Reads a sheet of an Excel workbook as a table. */
@AutoService(TreeReader.class)
public final class WorkbookReader implements TreeReader {
    private static final byte[] ZIP_SIGNATURE = {'P', 'K', 3, 4};
    private static final String COMMA_HEAD = "sep=,\n";

    /** Creates the reader, which has no state. */
    public WorkbookReader() {}

    @Override
    public String id() {
        return "xlsx";
    }

    @Override
    public List<String> extensions() {
        return List.of("xlsx", "xlsm");
    }

    @Override
    public List<Option<?>> options() {
        return SharedOptions.tableOptionsAnd(SharedOptions.SHEET);
    }

    @Override
    public Match recognize(String head) {
        return Match.NONE;
    }

    @Override
    public Tree<String> readBinary(InputStream bytes, Options options, Consumer<String> notes) throws IOException {
        return Tables.read(Workbook.rows(bytes, options, notes), options, notes);
    }

    @Override
    public DataTable readBinaryTable(InputStream bytes, Options options, Consumer<String> notes) throws IOException {
        return DataTables.toTable(Workbook.rows(bytes, options, notes), notes);
    }

    @Override
    public Tree<String> read(Reader text, Options options, Consumer<String> notes) throws IOException {
        return Tables.read(DelimitedText.rows(text, COMMA_HEAD, options, notes), options, notes);
    }

    @Override
    public boolean readsTables() {
        return true;
    }

    @Override
    public DataTable readTable(Reader text, Options options) throws IOException {
        return DataTables.toTable(DelimitedText.rows(text, COMMA_HEAD, options, note -> {}), note -> {});
    }

    @Override
    public boolean decodes(byte[] start) {
        return Arrays.equals(Arrays.copyOf(start, ZIP_SIGNATURE.length), ZIP_SIGNATURE);
    }

    /** Gives the sheet as CSV, for a caller that passes it to {@link #read} or {@link #readTable} itself. */
    @Override
    public Reader decode(InputStream bytes, Options options, Consumer<String> notes) throws IOException {
        return new StringReader(Workbook.rows(bytes, options, notes).stream()
                .map(row -> row.cells().stream()
                        .map(cell -> cell.replace("\"", "\"\""))
                        .collect(joining("\",\"", "\"", "\"\n")))
                .collect(joining()));
    }
}
