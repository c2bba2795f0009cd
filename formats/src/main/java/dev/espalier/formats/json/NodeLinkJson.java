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
    private static final Set<String> ABOUT = Set.of("directed", "multigraph", "format", "version", "layout", "bounds");

    private NodeLinkJson() {}

    static Tree<String> read(
            JsonValues json, int holder, int nodeList, int linkList, Options options, Consumer<String> notes) {
        Table nodes = json.table(nodeList);
        Table links = json.table(linkList);
        int id = nodes.givenOrGuessed(options, SharedOptions.ID, () -> nodes.find(List.of("id", "key", "name")));
        RowCopier details = new RowCopier(
                nodes,
                nodes.givenOrGuessed(options, SharedOptions.LABEL, () -> nodes.find(CommonFields.LABELS)),
                id,
                Table.NO_COLUMN,
                notes);
        LinkGraph graph = new LinkGraph(options);
        for (Table.Row row : nodes.rows()) {
            String name = id == Table.NO_COLUMN ? Integer.toString(graph.nodes().size()) : row.cell(id);
            if (graph.has(name)) {
                throw new InputException(row.line(), 0, "duplicate id " + Names.quote(name) + "; make the ids unique");
            }
            details.copy(row, graph.nodes(), graph.node(name, row.line()));
        }
        int source = links.find(SOURCES);
        int target = links.find(TARGETS);
        // What such files say of themselves is no content.
        Arrays.stream(json.childrenOf(holder))
                .filter(member -> ABOUT.contains(json.key(member)))
                .forEach(json::consumeAll);
        boolean byPlace = links.rows().stream()
                        .flatMap(row -> Stream.of(row.cell(source), row.cell(target)))
                        .noneMatch(graph::has)
                || json.scalar(holder, List.of("format")).equals("espalier-drawing");
        boolean directed = !json.scalar(holder, List.of("directed")).equals("false");
        int label = links.find(List.of("label"));
        int length = links.find(CommonFields.LENGTHS);
        for (Table.Row row : links.rows()) {
            graph.addLink(new Link(
                    end(graph, row, source, byPlace),
                    end(graph, row, target, byPlace),
                    directed,
                    row.line(),
                    (tree, child) -> {
                        tree.set(child, Attribute.EDGE_LABEL, Strings.emptyToNull(row.cell(label)));
                        CommonFields.setLength(tree, child, row.cell(length));
                    }));
        }
        return graph.resolve(true, notes);
    }

    /** Links name nodes by their ids, or else all by their places in the list. */
    private static int end(LinkGraph graph, Table.Row link, int column, boolean byPlace) {
        String name = link.cell(column);
        Integer place = Ints.tryParse(name);
        if (!byPlace && graph.has(name)) {
            return graph.node(name, link.line());
        }
        if (!byPlace || place == null || place < 0 || place >= graph.nodes().size()) {
            throw new InputException(
                    link.line(),
                    0,
                    "this link leads to " + Names.quote(name)
                            + ", which is no node; give it a \"source\" and a \"target\" from the list");
        }
        return place;
    }
}
