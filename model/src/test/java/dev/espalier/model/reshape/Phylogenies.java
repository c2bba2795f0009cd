package dev.espalier.model.reshape;

import static com.google.common.collect.ImmutableMap.toImmutableMap;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import dev.espalier.model.Attribute;
import dev.espalier.model.Genre;
import dev.espalier.model.Tree;
import dev.espalier.model.TreeBuilder;
import dev.espalier.model.data.Field;
import dev.espalier.model.data.Fields;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds small phylogenies, and measures the properties that reshaping must preserve. */
final class Phylogenies {
    private static final Pattern TOKEN = Pattern.compile("[(),;]|[^(),;]+");

    private Phylogenies() {}

    /** Reads Newick with {@code ~} before a length and {@code |key=value} for data. A node's id is its place in the text. */
    static Tree<String> read(String text) {
        TreeBuilder tree = new TreeBuilder();
        int node = tree.add(Tree.NONE);
        for (String token :
                TOKEN.matcher(text).results().map(MatchResult::group).toList()) {
            switch (token) {
                case "(" -> node = tree.add(node);
                case ",", ";" -> node = tree.add(tree.parent(node));
                case ")" -> node = tree.parent(node);
                default -> describe(tree, node, token);
            }
        }
        return tree.build().withProperty(Attribute.GENRE, Genre.PHYLOGENY);
    }

    private static void describe(TreeBuilder tree, int node, String token) {
        String[] parts = token.split("~");
        String[] fields = parts[0].split("\\|");
        tree.set(node, Attribute.LABEL, fields[0]);
        tree.set(
                node,
                Attribute.DATA,
                Stream.of(fields)
                        .skip(1)
                        .collect(toImmutableMap(pair -> pair.split("=")[0], pair -> pair.split("=")[1])));
        if (parts.length > 1) {
            tree.setLength(node, Double.parseDouble(parts[1]));
        }
    }

    static String write(Tree<?> tree) {
        String[] texts = new String[tree.size()];
        for (int node = tree.size() - 1; node >= 0; node--) {
            String data = Objects.requireNonNullElse(tree.get(Attribute.DATA, node), Map.of()).entrySet().stream()
                    .map(pair -> "|" + pair)
                    .collect(Collectors.joining());
            texts[node] = (tree.isLeaf(node) ? "" : "(" + siblings(tree, node + 1, texts, ",") + ")")
                    + tree.label(node)
                    + data
                    + (tree.hasLength(node)
                            ? "~" + String.valueOf(tree.length(node)).replaceAll("\\.0$", "")
                            : "");
        }
        return siblings(tree, 0, texts, ";");
    }

    private static String siblings(Tree<?> tree, int first, String[] texts, String between) {
        return IntStream.iterate(first, node -> node != Tree.NONE, tree::nextSibling)
                .mapToObj(node -> texts[node])
                .collect(Collectors.joining(between));
    }

    /** Inner nodes have two or three children, and each its own support and colour. The root has three children. */
    static Tree<String> random(int leaves, long seed) {
        Random random = new Random(seed);
        List<String> parts = IntStream.range(0, leaves)
                .mapToObj(leaf -> "t" + leaf + "~" + random.nextInt(30) / 10.0)
                .collect(Collectors.toList());
        for (int support = 1; parts.size() > 3; support++) {
            Collections.shuffle(parts, random);
            List<String> children = parts.subList(0, parts.size() > 4 && support % 4 == 0 ? 3 : 2);
            String label = List.of("%d", "%d:name", "name|posterior=%d", "1/%d")
                    .get(random.nextInt(4))
                    .formatted(support);
            String fork = "(" + String.join(",", children) + ")" + label + "~" + random.nextInt(30) / 10.0;
            children.clear();
            parts.add(fork);
        }
        Tree<String> tree = read("(" + String.join(",", parts) + ")");
        return tree.with(Attribute.EDGE_COLOR, node -> node == 0 ? null : "#" + (100 + node));
    }

    static Set<String> leavesBelow(Tree<?> tree, int top) {
        return IntStream.range(top, tree.subtreeEnd(top))
                .filter(tree::isLeaf)
                .mapToObj(tree::label)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Returns the distance of each pair of some leaves, in millionths. */
    static Map<List<String>, Long> distances(Tree<?> tree, Set<String> leaves) {
        Map<List<String>, Double> sums = new HashMap<>();
        for (int node = 0; node < tree.size(); node++) {
            Set<String> below = leavesBelow(tree, node);
            for (List<String> pair : Sets.cartesianProduct(leaves, leaves)) {
                sums.merge(
                        pair,
                        below.contains(pair.get(0)) != below.contains(pair.get(1)) ? tree.length(node) : 0,
                        Double::sum);
            }
        }
        return ImmutableMap.copyOf(Maps.transformValues(sums, sum -> Math.round(1e6 * sum)));
    }

    /** Returns the support and colour of each split. A split is identified by its side that lacks {@code t0}. */
    static Set<String> splits(Tree<?> tree) {
        Field support = Fields.of(tree).get("support");
        Set<String> all = leavesBelow(tree, 0);
        return IntStream.range(1, tree.size())
                .mapToObj(node -> {
                    Set<String> below = leavesBelow(tree, node);
                    return (below.contains("t0") ? Sets.difference(all, below) : below) + " " + support.text(node) + " "
                            + tree.get(Attribute.EDGE_COLOR, node);
                })
                .collect(Collectors.toSet());
    }
}
