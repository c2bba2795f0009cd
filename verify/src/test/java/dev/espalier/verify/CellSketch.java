package dev.espalier.verify;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.model.Direction;
import dev.espalier.model.Drawing;
import dev.espalier.model.Guarantee;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.OwnGuarantee;
import dev.espalier.model.Placement;
import dev.espalier.model.Traits;
import dev.espalier.model.Tree;
import dev.espalier.model.TreeBuilder;
import dev.espalier.model.Weights;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A drawing of cells built node by node in preorder, as input for a check. The nodes are called "a", "b" and so on. */
final class CellSketch implements Layout {
    static final Point CENTER = new Point(300, -70);

    private final Traits traits;
    private final TreeBuilder nodes = new TreeBuilder();
    private final List<Double> amounts = new ArrayList<>();
    private final Map<Integer, Box> boxes = new HashMap<>();
    private final Map<Integer, Curve> outlines = new HashMap<>();
    private final List<OwnGuarantee> own = new ArrayList<>();

    CellSketch(Traits.Growth growth, Traits.Cells cells) {
        traits = Traits.of(growth, Traits.Root.ENCLOSED)
                .withCells(cells)
                .withoutEdges()
                .withWeights();
    }

    CellSketch box(int parent, double amount, double left, double top, double width, double height) {
        return node(parent, amount).boxed(new Box(left, top, width, height));
    }

    /** States the last node's box. */
    CellSketch boxed(Box box) {
        boxes.put(amounts.size() - 1, box);
        return this;
    }

    CellSketch shape(int parent, double amount, Curve outline) {
        outlines.put(amounts.size(), outline);
        return node(parent, amount);
    }

    private CellSketch node(int parent, double amount) {
        nodes.add(parent, Character.toString('a' + amounts.size() % 26));
        amounts.add(amount);
        return this;
    }

    CellSketch promising(OwnGuarantee guarantee) {
        own.add(guarantee);
        return this;
    }

    /** Returns a sector of a ring round {@link #CENTER}. Its angles are in turns. */
    static Curve sector(double inner, double outer, double from, double to) {
        double start = 2 * Math.PI * from;
        double half = Math.PI * (to - from);
        Point first = CENTER.toward(start, outer);
        Curve.Builder outline = Curve.from(first.x(), first.y());
        double[][] corners = {{1, outer, half}, {2, outer, half}, {2, inner, 0}, {1, inner, -half}, {0, inner, -half}};
        for (double[] corner : corners) {
            Point point = CENTER.toward(start + corner[0] * half, corner[1]);
            outline.arcTo(point.x(), point.y(), corner[2]);
        }
        return outline.lineTo(first.x(), first.y()).build();
    }

    /** Returns the polygon with some corners: x, y, x, y. */
    static Curve polygon(double... corners) {
        Curve.Builder outline = Curve.from(corners[0], corners[1]);
        for (int i = 2; i <= corners.length; i += 2) {
            outline.lineTo(corners[i % corners.length], corners[i % corners.length + 1]);
        }
        return outline.build();
    }

    Drawing<String> drawing(Direction direction) {
        Tree<String> tree =
                Weights.with(nodes.build(), amounts::get, new Weights.Source("", false, Weights.Unit.PLAIN));
        return draw(tree, Options.of(DIRECTION, direction));
    }

    @Override
    public String id() {
        return "cell-sketch";
    }

    @Override
    public String summary() {
        return "Whatever the test says.";
    }

    @Override
    public Set<Guarantee> guarantees(Options options) {
        return Set.of();
    }

    @Override
    public List<OwnGuarantee> ownGuarantees(Options options) {
        return own;
    }

    @Override
    public Traits traits(Options options) {
        return traits;
    }

    @Override
    public void place(Tree<?> tree, Options options, Placement placement) {
        int added = tree.size() - amounts.size();
        if (added > 0) {
            placement.putCell(0, new Box(0, 0, 0, 0));
        }
        boxes.forEach((node, box) -> placement.putCell(node + added, box));
        placement.outlineCells(node -> outlines.get(node - added));
    }
}
