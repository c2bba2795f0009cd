package dev.espalier.formats;

import com.google.auto.service.AutoService;
import dev.espalier.formats.common.SharedOptions;
import dev.espalier.formats.detect.UnsupportedFormats;
import dev.espalier.formats.table.DataTables;
import dev.espalier.formats.table.DelimitedText;
import dev.espalier.formats.table.Tables;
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
import java.util.List;
import java.util.function.Consumer;

/**
 * Reads a table delimited by commas, tabs, semicolons or bars. Its rows may name their parents, hold paths or outline
 * codes, or have a column for each level; see {@link ReadOptions}. Cells stay text, so {@code 01.1} is not 1.1.
 */
@AutoService(TreeReader.class)
public final class CsvReader implements TreeReader {
    /** Creates the reader, which has no state. */
    public CsvReader() {}

    @Override
    public String id() {
        return "csv";
    }

    @Override
    public List<String> extensions() {
        return List.of("csv", "tsv", "tab");
    }

    @Override
    public List<Option<?>> options() {
        return SharedOptions.TABLE_OPTIONS;
    }

    @Override
    public Match recognize(String head) {
        return DelimitedText.recognize(head);
    }

    @Override
    public Tree<String> read(Reader text, Options options, Consumer<String> notes) throws IOException {
        BufferedReader buffered = new BufferedReader(text);
        String head = UnsupportedFormats.peekOrReject(buffered, id(), options);
        return Tables.read(DelimitedText.rows(buffered, head, options, notes), options, notes);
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
        BufferedReader buffered = new BufferedReader(text);
        return DataTables.toTable(
                DelimitedText.rows(buffered, DataTables.withoutComments(FileHead.peek(buffered)), options, notes),
                notes);
    }
}
