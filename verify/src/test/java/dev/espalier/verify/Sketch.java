package dev.espalier.verify;

import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Size;
import dev.espalier.model.Assistants;
import dev.espalier.model.Direction;
import dev.espalier.model.Drawing;
import dev.espalier.model.Guarantee;
import dev.espalier.model.LabelSpot;
import dev.espalier.model.Layout;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Placement;
import dev.espalier.model.Tree;
import dev.espalier.model.TreeBuilder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** A drawing built node by node in preorder, as input for a check. */
final class Sketch implements Layout {
    private final TreeBuilder nodes = new TreeBuilder();
    private final List<Point> centers = new ArrayList<>();
    private final Map<Integer, Curve> edges = new HashMap<>();
    private final Map<Integer, LabelSpot> spots = new HashMap<>();
    private final Set<Guarantee> promised = new HashSet<>();
    private final List<Consumer<Placement>> claims = new ArrayList<>();
    private final Set<Integer> assistants = new HashSet<>();
    private Options asked = Options.of(GAP, 1.0);

    /** Begins with a root called "a" at the origin; further nodes are "b", "c" and so on. */
    Sketch() {
        node(Tree.NONE, 0, 0);
    }

    Sketch node(int parent, double x, double y) {
        nodes.add(parent, Character.toString('a' + centers.size()));
        centers.add(new Point(x, y));
        return this;
    }

    Sketch sized(double width, double height) {
        nodes.setSize(last(), new Size(width, height));
        return this;
    }

    Sketch assistant() {
        assistants.add(last());
        return this;
    }

    Sketch length(double length) {
        nodes.setLength(last(), length);
        return this;
    }

    Sketch bent(double sweep) {
        Point from = centers.get(nodes.parent(last()));
        return edge(Curve.arc(
                from.x(), from.y(), centers.get(last()).x(), centers.get(last()).y(), sweep));
    }

    Sketch edge(Curve edge) {
        edges.put(last(), edge);
        return this;
    }

    /** Routes the last node's edge from its parent's centre to its own, by way of some corners: x, y, x, y. */
    Sketch via(double... corners) {
        Point from = centers.get(nodes.parent(last()));
        Curve.Builder edge = Curve.from(from.x(), from.y());
        for (int i = 0; i < corners.length; i += 2) {
            edge.lineTo(corners[i], corners[i + 1]);
        }
        return edge(
                edge.lineTo(centers.get(last()).x(), centers.get(last()).y()).build());
    }

    /** Moves the nodes so far, but not their routed edges or labels. */
    Sketch moved(double x, double y) {
        centers.replaceAll(center -> new Point(center.x() + x, center.y() + y));
        return this;
    }

    /** Gives the last node a label of 10 by 2. */
    Sketch label(double angle) {
        spots.put(last(), new LabelSpot(centers.get(last()), angle));
        return this;
    }

    Sketch promising(Guarantee... guarantees) {
        promised.addAll(List.of(guarantees));
        return this;
    }

    Sketch claiming(Guarantee guarantee, double value) {
        claims.add(placement -> placement.claim(guarantee, value, "claimed"));
        return promising(guarantee);
    }

    <T> Sketch asked(Option<T> option, T value) {
        asked = asked.with(option, value);
        return this;
    }

    Drawing<String> drawing() {
        Tree<String> tree = nodes.build().withLabelSizes(node -> spots.containsKey(node) ? new Size(10, 2) : Size.ZERO);
        return draw(marked(tree), asked);
    }

    /** Returns the drawing of a forest of two copies, which forest packing moves away from the origin. */
    Drawing<String> twice(Direction direction) {
        Tree<String> tree = drawing().tree();
        int size = tree.size();
        TreeBuilder forest = new TreeBuilder();
        for (int node = 0; node < 2 * size; node++) {
            int own = node % size;
            forest.add(own == 0 ? Tree.NONE : node - own + tree.parent(own), tree.label(own));
            if (tree.hasLength(own)) {
                forest.setLength(node, tree.length(own));
            }
        }
        Tree<String> sized = forest.build()
                .withSizes(node -> new Size(tree.width(node % size), tree.height(node % size)))
                .withLabelSizes(node -> new Size(tree.labelWidth(node % size), tree.labelHeight(node % size)));
        return draw(marked(sized), asked.with(DIRECTION, direction));
    }

    private Tree<String> marked(Tree<String> tree) {
        return assistants.isEmpty()
                ? tree
                : tree.with(Assistants.MARKED, node -> assistants.contains(node % centers.size()));
    }

    Verdict verdict(Guarantee guarantee) {
        return Verifier.check(drawing(), guarantee);
    }

    private int last() {
        return centers.size() - 1;
    }

    @Override
    public String id() {
        return "sketch";
    }

    @Override
    public String summary() {
        return "Whatever the test says.";
    }

    @Override
    public List<Option<?>> options() {
        return List.copyOf(asked.given());
    }

    @Override
    public Set<Guarantee> guarantees(Options options) {
        return promised;
    }

    @Override
    public void place(Tree<?> tree, Options options, Placement placement) {
        for (int node = 0; node < tree.size(); node++) {
            placement.put(node, centers.get(node).x(), centers.get(node).y());
        }
        placement.routeEdges(node -> {
            int parent = tree.parent(node);
            return edges.getOrDefault(
                    node,
                    Curve.segment(placement.x(parent), placement.y(parent), placement.x(node), placement.y(node)));
        });
        placement.placeLabels(spots::get);
        claims.forEach(claim -> claim.accept(placement));
    }
}
