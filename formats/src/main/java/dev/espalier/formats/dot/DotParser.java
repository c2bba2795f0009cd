package dev.espalier.formats.dot;

import com.google.common.collect.ImmutableMap;
import dev.espalier.formats.common.ExpansionLimit;
import dev.espalier.model.Options;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Parses one DOT graph without recursion: a stack holds each open subgraph with its unfinished statement. */
public final class DotParser {
    /** The cost of looking up one member of a subgraph, in characters, for the {@link ExpansionLimit}. */
    private static final int MENTION_COST = 4;

    private final DotLexer lexer;
    private final DotGraph graph;
    private final ExpansionLimit expansion;
    private final Deque<Scope> scopes = new ArrayDeque<>();

    /** Every mention of a node within a subgraph, so that a subgraph's members are ranges of this list. */
    private final List<DotGraph.End> mentions = new ArrayList<>();

    private final Map<String, List<int[]>> rangesByName = new HashMap<>();
    private final Map<String, Scope> closedByName = new HashMap<>();
    private boolean directed;

    /** Creates a parser. What subgraphs and defaults repeat is counted against {@code expansion}. */
    public DotParser(DotLexer lexer, Options options, ExpansionLimit expansion) {
        this.expansion = expansion;
        this.lexer = lexer;
        graph = new DotGraph(options, expansion);
    }

    /** Reads one graph. */
    public DotGraph parse() throws IOException {
        lexer.take("strict");
        directed = lexer.take("digraph");
        if (!directed && !lexer.take("graph")) {
            throw lexer.unexpected("'graph' or 'digraph'");
        }
        graph.setAttribute(DotGraph.NAME, lexer.atId() ? lexer.id() : "");
        lexer.expect("{");
        scopes.push(new Scope(Map.of(), Map.of(), "", 0));
        while (!scopes.isEmpty()) {
            step(scopes.getFirst());
        }
        return graph;
    }

    /** Reads up to the end of one operand of a statement, or the start of a subgraph. */
    private void step(Scope scope) throws IOException {
        boolean midStatement = !scope.operands.isEmpty();
        long line = lexer.line();
        if (lexer.atId()) {
            String id = lexer.id();
            if (!midStatement && lexer.take("=")) {
                setGraphAttributes(Map.of(id, lexer.id()), line);
            } else {
                List<DotGraph.End> nodes = nodeList(id, scope, line);
                afterOperand(scope, () -> nodes, true);
            }
        } else if (lexer.at("subgraph") || lexer.at("{")) {
            String name = lexer.take("subgraph") && lexer.atId() ? lexer.id() : "";
            lexer.expect("{");
            // A subgraph that is opened again still has its defaults.
            Scope earlier = closedByName.getOrDefault(name, scope);
            scopes.push(new Scope(
                    graph.merged(scope.nodeDefaults, earlier.nodeDefaults),
                    graph.merged(scope.edgeDefaults, earlier.edgeDefaults),
                    name,
                    mentions.size()));
        } else if (midStatement) {
            throw lexer.unexpected("a node after the edge");
        } else if (lexer.take("}")) {
            closeSubgraph();
        } else if (lexer.take("node")) {
            scope.nodeDefaults = graph.merged(scope.nodeDefaults, attributes());
        } else if (lexer.take("edge")) {
            scope.edgeDefaults = graph.merged(scope.edgeDefaults, attributes());
        } else if (lexer.take("graph")) {
            setGraphAttributes(attributes(), line);
        } else if (!lexer.take(";")) {
            throw lexer.unexpected("a statement or '}'");
        }
    }

    private void setGraphAttributes(Map<String, String> attributes, long line) {
        if (scopes.size() == 1) {
            attributes.forEach(graph::setAttribute);
        }
        if (!attributes.getOrDefault("rank", "").isEmpty()) {
            graph.noteRankSetting("rank", line);
        }
    }

    private List<DotGraph.End> nodeList(String first, Scope scope, long line) throws IOException {
        List<DotGraph.End> nodes = new ArrayList<>(1);
        for (String id = first; ; id = lexer.id()) {
            String port = lexer.take(":") ? lexer.id() : "";
            if (lexer.take(":")) {
                lexer.id();
            }
            nodes.add(new DotGraph.End(graph.node(id, scope.nodeDefaults, line), port));
            if (!lexer.take(",")) {
                if (scopes.size() > 1) {
                    mentions.addAll(nodes);
                }
                return nodes;
            }
        }
    }

    private void closeSubgraph() throws IOException {
        Scope closed = scopes.pop();
        if (scopes.isEmpty()) {
            return;
        }
        if (!closed.name.isEmpty()) {
            closedByName.put(closed.name, closed);
        }
        List<int[]> ranges = closed.name.isEmpty()
                ? new ArrayList<>()
                : rangesByName.computeIfAbsent(closed.name, name -> new ArrayList<>());
        ranges.add(new int[] {closed.firstMention, mentions.size()});
        afterOperand(scopes.getFirst(), () -> members(ranges), false);
    }

    private List<DotGraph.End> members(List<int[]> ranges) {
        ranges.forEach(range -> expansion.add(MENTION_COST * (1L + range[1] - range[0]), lexer.line()));
        return ranges.stream()
                .flatMap(range -> mentions.subList(range[0], range[1]).stream())
                .map(end -> new DotGraph.End(end.node(), ""))
                .distinct()
                .toList();
    }

    /** Continues or ends a statement after an operand. That is lazy, since only an edge needs a subgraph's members. */
    private void afterOperand(Scope scope, Supplier<List<DotGraph.End>> operand, boolean isNode) throws IOException {
        long line = lexer.line();
        if (lexer.take("->") || lexer.take("--")) {
            scope.operands.add(operand.get());
            scope.line = line;
            return;
        }
        Map<String, String> attributes = attributes();
        if (scope.operands.isEmpty()) {
            if (isNode) {
                operand.get().forEach(end -> graph.addAttributes(end.node(), attributes, line));
            }
            return;
        }
        scope.operands.add(operand.get());
        Map<String, String> edgeAttributes = graph.merged(scope.edgeDefaults, attributes);
        for (int i = 1; i < scope.operands.size(); i++) {
            for (DotGraph.End tail : scope.operands.get(i - 1)) {
                for (DotGraph.End head : scope.operands.get(i)) {
                    graph.edge(tail, head.node(), directed, edgeAttributes, scope.line);
                }
            }
        }
        scope.operands.clear();
    }

    private Map<String, String> attributes() throws IOException {
        if (!lexer.at("[")) {
            return Map.of();
        }
        Map<String, String> attributes = new LinkedHashMap<>();
        while (lexer.take("[")) {
            while (!lexer.take("]")) {
                long line = lexer.line();
                String name = DotAttributes.canonical(lexer.id());
                String value = lexer.take("=") ? lexer.id() : "true";
                attributes.put(name, value);
                if (name.equals("minlen") && !value.equals("1") && !value.isEmpty()) {
                    graph.noteRankSetting(name, line);
                }
                if (!lexer.take(",")) {
                    lexer.take(";");
                }
            }
        }
        attributes.keySet().removeIf(DotAttributes::isIgnored);
        return ImmutableMap.copyOf(attributes);
    }

    private static final class Scope {
        final String name;
        final int firstMention;

        /** The operands so far of the edge statement being read. */
        final List<List<DotGraph.End>> operands = new ArrayList<>();

        Map<String, String> nodeDefaults;
        Map<String, String> edgeDefaults;
        long line;

        Scope(Map<String, String> nodeDefaults, Map<String, String> edgeDefaults, String name, int firstMention) {
            this.nodeDefaults = nodeDefaults;
            this.edgeDefaults = edgeDefaults;
            this.name = name;
            this.firstMention = firstMention;
        }
    }
}
