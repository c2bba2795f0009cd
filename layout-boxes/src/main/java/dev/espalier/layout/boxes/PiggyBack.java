package dev.espalier.layout.boxes;

import dev.espalier.geometry.Progress;
import dev.espalier.geometry.Size;
import dev.espalier.model.Attribute;
import dev.espalier.model.Drawing;
import dev.espalier.model.InputException;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Placement;
import dev.espalier.model.Tree;
import dev.espalier.model.TreeBuilder;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/**
 * The meta algorithm in section 3 of Stein and Benteler. It turns each box into a small tree of unit nodes: a row for
 * its top border, and chains for its left side, middle and right side. The rows of its children attach to the end of
 * the middle chain. A layout for points places that tree, and each box is centred on its middle chain.
 */
final class PiggyBack {
    /** A small input can need very many unit nodes, so there is a limit even when the user chooses the unit. */
    private static final long MAX_UNIT_NODES = 40_000_000;

    private static final long MAX_AUTO_UNIT_NODES = 8_000_000;

    /** In our repeat of the paper's experiment, this already gives four fifths of the largest possible saving. */
    private static final int MAX_AUTO_RESOLUTION = 9;

    /** Marks the top of each box's middle chain with the box's index. */
    private static final Attribute<Integer> MIDDLE_OF = Attribute.named("middle of");

    private final Tree<?> tree;
    private final double gap;
    private final double levelGap;
    private final Size unit;

    PiggyBack(Tree<?> tree, double gap, double levelGap, Size wanted) {
        this.tree = tree;
        this.gap = gap;
        this.levelGap = levelGap;
        unit = wanted.equals(Size.ZERO) ? chooseUnit() : wanted;
        if (unitNodes(unit) > Math.max(MAX_UNIT_NODES, tree.size())) {
            throw new InputException(
                    "that unit would make more than " + MAX_UNIT_NODES + " unit nodes of the boxes under "
                            + tree.describe(0) + "; give a larger one, or use method=exact");
        }
    }

    /** Steps 2 to 4 of the paper: reformulate, lay out, and map back. The constructor did step 1, choosing the unit. */
    void place(Layout uniform, Placement placement) {
        Tree<String> unitTree = reformulate();
        Drawing<String> drawing = uniform.draw(unitTree, Options.of(Layout.POINTS, true));
        requireStraightChains(uniform, unitTree, drawing);
        mapBack(unitTree, drawing, placement);
    }

    private static void requireStraightChains(Layout uniform, Tree<String> unitTree, Drawing<String> drawing) {
        for (int node = 1; node < unitTree.size(); node++) {
            Progress.check();
            int parent = unitTree.parent(node);
            if (unitTree.subtreeSize(parent) == unitTree.subtreeSize(node) + 1
                    && Math.abs(drawing.xAt(node) - drawing.xAt(parent)) > 1e-6) {
                throw new InputException("the " + uniform.id()
                        + " layout does not keep an only child below its parent; ride on one that does");
            }
        }
    }

    private void mapBack(Tree<String> unitTree, Drawing<String> drawing, Placement placement) {
        for (int middle = 0; middle < unitTree.size(); middle++) {
            Progress.check();
            Integer box = unitTree.get(MIDDLE_OF, middle);
            if (box != null) {
                double top = (unitTree.depth(middle) - 1) * unit.height();
                placement.put(box, (drawing.xAt(middle) - drawing.xAt(0)) * unit.width(), top + tree.height(box) / 2);
            }
        }
    }

    private Tree<String> reformulate() {
        int[] middleEnds = new int[tree.size()];
        TreeBuilder units = new TreeBuilder();
        int aboveRoot = units.add(Tree.NONE);
        for (int node = 0; node < tree.size(); node++) {
            Progress.step("cutting boxes into units", node, tree.size());
            int columns = (int) columns(node, unit);
            for (int column = 0; column < columns; column++) {
                int end = units.add(node == 0 ? aboveRoot : middleEnds[tree.parent(node)]);
                boolean middle = column == columns / 2;
                if (middle) {
                    units.set(end, MIDDLE_OF, node);
                }
                if (middle || column == 0 || column == columns - 1) {
                    for (int row = (int) rows(node, unit); row > 1; row--) {
                        Progress.check();
                        end = units.add(end);
                    }
                }
                middleEnds[node] = middle ? end : middleEnds[node];
            }
        }
        return units.build();
    }

    /** Returns a box's width in units, gap included, rounded up to an odd number so that there is a middle column. */
    private double columns(int node, Size size) {
        return 2 * Math.floor(Math.ceil((tree.width(node) + gap) / size.width()) / 2) + 1;
    }

    private double rows(int node, Size size) {
        Progress.check();
        return Math.ceil((tree.height(node) + levelGap) / size.height());
    }

    private double unitNodes(Size size) {
        return IntStream.range(0, tree.size())
                .mapToDouble(node -> columns(node, size) + Math.min(3, columns(node, size)) * (rows(node, size) - 1))
                .sum();
    }

    /** Chooses a unit no finer than the smallest box, and a coarser one if there would be too many unit nodes. */
    private Size chooseUnit() {
        DoubleSummaryStatistics widths = IntStream.range(0, tree.size())
                .mapToDouble(node -> tree.width(node) + gap)
                .summaryStatistics();
        DoubleSummaryStatistics heights = IntStream.range(0, tree.size())
                .mapToDouble(node -> tree.height(node) + levelGap)
                .summaryStatistics();
        for (int resolution = MAX_AUTO_RESOLUTION; ; resolution -= 2) {
            Size size = new Size(
                    Math.max(widths.getMin(), widths.getMax() / resolution),
                    Math.max(levelGap / 2, heights.getMax() / resolution));
            size = heights.getMin() == heights.getMax() ? new Size(size.width(), heights.getMax()) : size;
            if (resolution == 1 || unitNodes(size) <= MAX_AUTO_UNIT_NODES) {
                return size;
            }
        }
    }
}
