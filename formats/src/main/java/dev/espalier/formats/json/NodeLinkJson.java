package dev.espalier.formats.json;

import com.google.common.base.Strings;
import com.google.common.primitives.Ints;
import dev.espalier.formats.common.CommonFields;
import dev.espalier.formats.common.SharedOptions;
import dev.espalier.formats.graph.Link;
import dev.espalier.formats.graph.LinkGraph;
import dev.espalier.formats.table.RowCopier;
import dev.espalier.formats.table.Table;
import dev.espalier.model.Attribute;
import dev.espalier.model.InputException;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.text.Names;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Reads JSON with one list of nodes and one of links, as d3 and NetworkX write it. */
final class NodeLinkJson {
    private static final List<String> SOURCES = List.of("source", "from", "parent");
    private static final List<String> TARGETS = List.of("target", "to", "child");
    private static final Set<String> METADATA_KEYS =
            Set.of("directed", "multigraph", "format", "version", "layout", "bounds");

    private NodeLinkJson() {}

    static Tree<String> read(
            JsonValues json, int container, int nodeList, int linkList, Options options, Consumer<String> notes) {
        Table nodes = json.table(nodeList);
        Table links = json.table(linkList);
        int id = nodes.givenOrGuessed(options, SharedOptions.ID, () -> nodes.find(List.of("id", "key", "name")));
        int nodeLabel = nodes.givenOrGuessed(options, SharedOptions.LABEL, () -> nodes.find(CommonFields.LABELS));
        RowCopier copier = new RowCopier(nodes, nodeLabel, id, Table.NO_COLUMN, notes);
        boolean isDrawing = json.scalar(container, List.of("format")).equals("espalier-drawing");
        int folded = isDrawing ? nodes.find(List.of("folded")) : Table.NO_COLUMN;
        LinkGraph graph = new LinkGraph(options);
        for (Table.Row row : nodes.rows()) {
            String name = id == Table.NO_COLUMN ? Integer.toString(graph.nodes().size()) : row.cell(id);
            if (graph.has(name)) {
                throw new InputException(row.line(), 0, "duplicate id " + Names.quote(name) + "; make the ids unique");
            }
            int node = graph.node(name, row.line());
            copier.copy(row, graph.nodes(), node);
            graph.nodes().set(node, Attribute.FOLDED, Ints.tryParse(row.cell(folded)));
        }
        int source = links.find(SOURCES);
        int target = links.find(TARGETS);
        // Metadata about the file is not reported as unread.
        Arrays.stream(json.childrenOf(container))
                .filter(member -> METADATA_KEYS.contains(json.key(member)))
                .forEach(json::consumeAll);
        boolean byIndex = links.rows().stream()
                        .flatMap(row -> Stream.of(row.cell(source), row.cell(target)))
                        .noneMatch(graph::has)
                || isDrawing;
        boolean directed = !json.scalar(container, List.of("directed")).equals("false");
        int label = links.find(List.of("label"));
        int length = links.find(CommonFields.LENGTHS);
        for (Table.Row row : links.rows()) {
            int from = endpoint(graph, row, source, byIndex);
            int to = endpoint(graph, row, target, byIndex);
            graph.addLink(new Link(from, to, directed, row.line(), (tree, child) -> {
                tree.set(child, Attribute.EDGE_LABEL, Strings.emptyToNull(row.cell(label)));
                CommonFields.setLength(tree, child, row.cell(length));
            }));
        }
        return graph.resolve(true, notes);
    }

    /** Resolves one end of a link. Links refer to nodes either all by id or all by index in the list of nodes. */
    private static int endpoint(LinkGraph graph, Table.Row link, int column, boolean byIndex) {
        String name = link.cell(column);
        Integer index = Ints.tryParse(name);
        if (!byIndex && graph.has(name)) {
            return graph.node(name, link.line());
        }
        if (!byIndex || index == null || index < 0 || index >= graph.nodes().size()) {
            throw new InputException(
                    link.line(),
                    0,
                    "this link leads to " + Names.quote(name)
                            + ", which is no node; give it a \"source\" and a \"target\" from the list");
        }
        return index;
    }
}
