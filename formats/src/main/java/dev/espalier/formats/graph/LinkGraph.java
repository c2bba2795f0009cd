package dev.espalier.formats.graph;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import dev.espalier.formats.common.Limits;
import dev.espalier.formats.common.SharedOptions;
import dev.espalier.formats.common.Texts;
import dev.espalier.model.Attribute;
import dev.espalier.model.Direction;
import dev.espalier.model.InputException;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.TreeBuilder;
import dev.espalier.model.io.TreeReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Collects nodes by id and the edges between them, and works out the tree or forest that they form. */
public final class LinkGraph {
    private final TreeBuilder tree = new TreeBuilder();
    private final Map<String, Integer> nodesById = new HashMap<>();
    private final List<Link> links = new ArrayList<>();
    private final List<Link> crossLinks = new ArrayList<>();
    private final Options options;
    private final Limits limits;
    private boolean pointsUp;

    /** Creates an empty graph with the node limit from the options. */
    public LinkGraph(Options options) {
        this.options = options;
        this.limits = new Limits(options);
    }

    /** Returns the builder, for labels and sizes. Parents are set by {@link #resolve}. */
    public TreeBuilder nodes() {
        return tree;
    }

    /** Whether a node has this id. */
    public boolean has(String id) {
        return nodesById.containsKey(Texts.toNfc(id));
    }

    /** Returns the node with an id. A new one has the id as its label. */
    public int node(String id, long line) {
        Integer known = nodesById.get(Texts.toNfc(id));
        if (known != null) {
            return known;
        }
        int node = limits.addNode(tree, Tree.NONE, line);
        nodesById.put(Texts.toNfc(id), node);
        tree.set(node, Attribute.ID, id);
        tree.set(node, Attribute.LABEL, id);
        return node;
    }

    /** Adds a separate node with the same name as an existing one. It has no id, so it cannot be looked up. */
    public int addDuplicate(String name, long line) {
        int node = limits.addNode(tree, Tree.NONE, line);
        tree.set(node, Attribute.LABEL, name);
        return node;
    }

    /** Adds an edge that is known not to be a tree edge. */
    public void addCrossLink(Link link) {
        limits.checkNodes(crossLinks.size() / 4, link.line());
        crossLinks.add(link);
    }

    /** Adds an edge. */
    public void addLink(Link link) {
        limits.checkNodes(links.size() / 4, link.line());
        links.add(link);
    }

    /**
     * Returns the forest, with children in the order of their edges.
     *
     * @param mayPointUp whether to also accept a graph whose edges all point from child to parent
     */
    public Tree<String> resolve(boolean mayPointUp, Consumer<String> notes) {
        if (tree.size() == 0) {
            throw new InputException("the input has no nodes; give a file with a tree in it");
        }
        SpanningForest forest = new SpanningForest(tree.size(), links, requestedRoot(), false);
        if (mayPointUp && !forest.leftOut().isEmpty()) {
            SpanningForest reversed = new SpanningForest(tree.size(), links, requestedRoot(), true);
            if (reversed.leftOut().isEmpty()) {
                notes.accept("the edges point at the root, so they were read from child to parent");
                forest = reversed;
                pointsUp = true;
            }
        }
        if (!forest.leftOut().isEmpty()) {
            if (!SharedOptions.allowsGraphs(options)) {
                throw new NotATreeMessage(tree, forest).explain(forest.leftOut().get(0));
            }
            if (options.get(SharedOptions.CROSS_LINKS)) {
                crossLinks.addAll(forest.leftOut());
            } else {
                notes.accept(
                        "`spanning` left out " + Texts.count(forest.leftOut().size(), "edge") + " of " + links.size());
            }
        }
        if (forest.repeats() > 0) {
            notes.accept("merged " + Texts.count(forest.repeats(), "repeated edge"));
        }
        attach(forest);
        if (options.get(SharedOptions.CROSS_LINKS)) {
            keepCrossLinks();
        } else if (!crossLinks.isEmpty()) {
            notes.accept("left out " + Texts.count(crossLinks.size(), "edge")
                    + " with constraint=false; `cross-links` draws such edges");
        }
        return tree.build();
    }

    /** Returns the forest, growing so that its edges point in a direction such as LR, if that is not empty. */
    public Tree<String> resolve(String edgeDirection, Consumer<String> notes) {
        Tree<String> forest = resolve(true, notes);
        Direction direction = switch (Ascii.toUpperCase(edgeDirection)) {
            case "TB", "TD", "V" -> pointsUp ? Direction.UP : Direction.DOWN;
            case "BT", "^" -> pointsUp ? Direction.DOWN : Direction.UP;
            case "LR", ">" -> pointsUp ? Direction.LEFT : Direction.RIGHT;
            case "RL", "<" -> pointsUp ? Direction.RIGHT : Direction.LEFT;
            default -> null;
        };
        return direction == null ? forest : forest.with(Attribute.DIRECTION, node -> node == 0 ? direction : null);
    }

    private void keepCrossLinks() {
        SetMultimap<Integer, String> sources = LinkedHashMultimap.create();
        crossLinks.stream()
                .filter(link -> tree.parent(link.to()) != link.from())
                .forEach(link -> sources.put(link.to(), requireNonNull(tree.get(link.from(), Attribute.ID))));
        sources.asMap().forEach((node, ids) -> tree.set(node, Attribute.CROSS_LINKS, List.copyOf(ids)));
    }

    private void attach(SpanningForest forest) {
        for (int index = 0; index < links.size(); index++) {
            Link link = links.get(index);
            int child = forest.childOf(index);
            if (child != Tree.NONE) {
                tree.setParent(child, link.otherEnd(child));
                if (link.details() != null) {
                    link.details().describe(tree, child);
                }
            }
        }
    }

    private int requestedRoot() {
        if (!options.isSet(TreeReader.ROOT)) {
            return Tree.NONE;
        }
        String name = options.get(TreeReader.ROOT);
        return nodesById.getOrDefault(
                Texts.toNfc(name),
                IntStream.range(0, tree.size())
                        .filter(node -> name.equals(tree.get(node, Attribute.LABEL)))
                        .findFirst()
                        .orElse(Tree.NONE));
    }
}
