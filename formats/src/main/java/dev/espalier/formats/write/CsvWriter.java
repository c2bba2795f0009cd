package dev.espalier.formats.write;

import com.google.auto.service.AutoService;
import com.google.common.base.Ascii;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.espalier.formats.table.EspalierCsv;
import dev.espalier.model.Tree;
import dev.espalier.model.io.TreeWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a row for each node, in preorder, with its parent, its label, its length and a column for each field. */
@AutoService(TreeWriter.class)
public final class CsvWriter implements TreeWriter {

    /** Creates the writer, which has no state. */
    public CsvWriter() {}

    @Override
    public String id() {
        return "csv";
    }

    @Override
    public void write(Tree<?> tree, Writer out, Consumer<String> notes) throws IOException {
        String[] names = UniqueNames.of(tree);
        IntFunction<Map<String, String>> fieldsOf =
                node -> UniqueNames.withId(NodeFields.of(tree, node), tree, node, names[node]);
        Set<String> columns = new LinkedHashSet<>();
        IntStream.range(0, tree.size())
                .forEach(node -> columns.addAll(fieldsOf.apply(node).keySet()));
        boolean hasLengths = IntStream.range(0, tree.size()).anyMatch(tree::hasLength);
        List<String> fixedHeaders = Stream.concat(
                        EspalierCsv.HEADERS.stream(), hasLengths ? Stream.of("length") : Stream.of())
                .toList();
        de.siegmar.fastcsv.writer.CsvWriter csv = de.siegmar.fastcsv.writer.CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .build(out);
        csv.writeRecord(escaped(Stream.concat(
                fixedHeaders.stream(),
                columns.stream()
                        .map(name -> NodeFields.escapeName(name, fixedHeaders.contains(Ascii.toLowerCase(name)))))));
        for (int node = 0; node < tree.size(); node++) {
            Map<String, String> fields = fieldsOf.apply(node);
            Stream<String> fixedCells = Stream.of(
                    names[node],
                    tree.depth(node) == 0 ? "" : names[tree.parent(node)],
                    tree.label(node),
                    tree.hasLength(node) ? NodeFields.format(tree.length(node)) : "");
            csv.writeRecord(escaped(Stream.concat(
                    fixedCells.limit(fixedHeaders.size()),
                    columns.stream().map(name -> fields.getOrDefault(name, "")))));
        }
        csv.flush();
    }

    private static List<String> escaped(Stream<String> cells) {
        return cells.map(EspalierCsv::escape).toList();
    }
}
