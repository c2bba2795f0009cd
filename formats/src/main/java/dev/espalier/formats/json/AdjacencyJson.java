package dev.espalier.formats.json;

import com.google.common.collect.ImmutableMap;
import dev.espalier.formats.common.CommonFields;
import dev.espalier.formats.common.SharedOptions;
import dev.espalier.formats.graph.Link;
import dev.espalier.formats.graph.LinkGraph;
import dev.espalier.formats.json.JsonValues.Kind;
import dev.espalier.model.Attribute;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;

/** Reads JSON that lists each node's children by id: either an array of rows, or one object that maps ids to lists. */
final class AdjacencyJson {
    private static final List<String> ID = List.of("id", "key", "name");
    private static final List<String> CHILDREN = List.of("children", "childids", "childrenids");

    private AdjacencyJson() {}

    /** Returns empty unless every child is a scalar, and at least one child has an entry of its own. */
    static Optional<Tree<String>> read(JsonValues json, int container, Options options, Consumer<String> notes) {
        boolean isArray = json.kind(container) == Kind.ARRAY;
        int[] entries = json.childrenOf(container);
        IntUnaryOperator childListOf = entry -> isArray ? json.member(entry, CHILDREN, Kind.ARRAY) : entry;
        IntFunction<String> idOf = entry -> isArray ? json.scalar(entry, ID) : json.name(entry);
        if (!Arrays.stream(entries).allMatch(entry -> json.kind(entry) == (isArray ? Kind.OBJECT : Kind.ARRAY))) {
            return Optional.empty();
        }
        int[] children = Arrays.stream(entries)
                .map(childListOf)
                .filter(list -> list != JsonValues.NONE)
                .flatMap(list -> Arrays.stream(json.childrenOf(list)))
                .toArray();
        Set<String> ids = Arrays.stream(entries).mapToObj(idOf).collect(Collectors.toSet());
        if (ids.size() < entries.length
                || !Arrays.stream(children).allMatch(child -> json.kind(child) == Kind.SCALAR)
                || Arrays.stream(children).noneMatch(child -> ids.contains(json.text(child)))) {
            return Optional.empty();
        }
        List<String> labelKeys = SharedOptions.labelKeys(options, CommonFields.LABELS);
        LinkGraph graph = new LinkGraph(options);
        for (int entry : entries) {
            int node = graph.node(idOf.apply(entry), json.line(entry));
            Map<String, String> data = new LinkedHashMap<>();
            for (int member : isArray ? json.childrenOf(entry) : new int[0]) {
                if (!CHILDREN.contains(json.key(member))) {
                    json.flatten(member, data::putIfAbsent);
                }
            }
            graph.nodes().set(node, Attribute.DATA, data.isEmpty() ? null : ImmutableMap.copyOf(data));
            int label = isArray ? json.member(entry, labelKeys, Kind.SCALAR) : JsonValues.NONE;
            if (label != JsonValues.NONE) {
                graph.nodes().set(node, Attribute.LABEL, json.text(label));
            }
            int childList = childListOf.applyAsInt(entry);
            for (int child : childList == JsonValues.NONE ? new int[0] : json.childrenOf(childList)) {
                graph.addLink(new Link(
                        node, graph.node(json.consume(child), json.line(child)), true, json.line(child), null));
            }
        }
        return Optional.of(graph.resolve(false, notes));
    }
}
