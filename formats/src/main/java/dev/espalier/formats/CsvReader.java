package dev.espalier.formats;

import com.google.auto.service.AutoService;
import dev.espalier.formats.common.Flags;
import dev.espalier.formats.detect.Lookalikes;
import dev.espalier.formats.table.DataRows;
import dev.espalier.formats.table.Delimited;
import dev.espalier.formats.table.Tables;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.data.DataTable;
import dev.espalier.model.io.Match;
import dev.espalier.model.io.TreeReader;
import dev.espalier.model.text.Heads;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.function.Consumer;

/**
 * Reads a table with commas, tabs, semicolons or bars between its cells. Its rows may name their parents, spell paths or
 * outline codes, or have a column for each level; see {@link ReadOptions}. Cells stay text: {@code 01.1} is no number.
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
        return Flags.OF_TABLES;
    }

    @Override
    public Match recognize(String head) {
        return Delimited.recognize(head);
    }

    @Override
    public Tree<String> read(Reader text, Options options, Consumer<String> notes) throws IOException {
        BufferedReader buffered = new BufferedReader(text);
        return Tables.read(
                Delimited.rows(buffered, Lookalikes.screen(buffered, id(), options), options, notes), options, notes);
    }

    @Override
    public boolean readsTables() {
        return true;
    }

    @Override
    public DataTable readTable(Reader text, Options options) throws IOException {
        BufferedReader buffered = new BufferedReader(text);
        return DataRows.toTable(
                Delimited.rows(buffered, DataRows.withoutRemarks(Heads.peek(buffered)), options, note -> {}));
    }
}
