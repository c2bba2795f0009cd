package dev.espalier.formats;

import com.google.common.base.Strings;
import com.google.common.primitives.Ints;
import dev.espalier.formats.JsonValues.Kind;
import dev.espalier.model.Attribute;
import dev.espalier.model.InputException;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.text.Names;
import java.util.List;
import java.util.function.Consumer;

/** Reads JSON with one list of nodes and one of links, as d3 and NetworkX write it. */
final class NodeLinkJson {
    private NodeLinkJson() {}

    static Tree<String> read(
            JsonValues json, int holder, int nodeList, int linkList, Options options, Consumer<String> notes) {
        Table nodes = json.table(nodeList);
        Table links = json.table(linkList);
        int id = nodes.chosen(options, ReadOptions.ID, () -> nodes.find(List.of("id", "key", "name")));
        RowDetails details = new RowDetails(
                nodes, nodes.chosen(options, ReadOptions.LABEL, () -> nodes.find(Fields.LABELS)), id, Table.NO_COLUMN);
        LinkGraph graph = new LinkGraph(options);
        for (Table.Row row : nodes.rows()) {
            String name = id == Table.NO_COLUMN ? Integer.toString(graph.nodes().size()) : row.cell(id);
            if (graph.has(name)) {
                throw new InputException(row.line(), 0, "duplicate id " + Names.quote(name) + "; make the ids unique");
            }
            details.copy(row, graph.nodes(), graph.node(name, row.line()));
        }
        boolean directed = !json.text(json.member(holder, List.of("directed"), Kind.SCALAR))
                .equals("false");
        int source = links.find(List.of("source", "from", "parent"));
        int target = links.find(List.of("target", "to", "child"));
        int label = links.find(List.of("label"));
        int length = links.find(Fields.LENGTHS);
        for (Table.Row row : links.rows()) {
            graph.link(new Link(
                    end(graph, row, source), end(graph, row, target), directed, row.line(), (tree, child) -> {
                        tree.set(child, Attribute.EDGE_LABEL, Strings.emptyToNull(row.cell(label)));
                        Fields.setLength(tree, child, row.cell(length));
                    }));
        }
        return graph.resolve(true, notes);
    }

    /** A link names a node by its id, or else by its place in the list. */
    private static int end(LinkGraph graph, Table.Row link, int column) {
        String name = link.cell(column);
        Integer place = Ints.tryParse(name);
        if (graph.has(name)) {
            return graph.node(name, link.line());
        }
        if (place == null || place < 0 || place >= graph.nodes().size()) {
            throw new InputException(
                    link.line(),
                    0,
                    "this link leads to " + Names.quote(name)
                            + ", which is no node; give it a \"source\" and a \"target\" from the list");
        }
        return place;
    }
}
