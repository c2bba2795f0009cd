package dev.espalier.picture.label;

import com.google.common.base.Suppliers;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Progress;
import dev.espalier.geometry.TiltedBox;
import dev.espalier.geometry.internal.Contours;
import dev.espalier.geometry.internal.Occupancy;
import dev.espalier.model.Attribute;
import dev.espalier.model.Guarantee;
import dev.espalier.model.Shape;
import dev.espalier.model.Tree;
import dev.espalier.picture.encode.Captions;
import dev.espalier.picture.encode.StyleColumns;
import dev.espalier.picture.mark.Text;
import dev.espalier.picture.measure.NodeBoxes;
import dev.espalier.picture.measure.TextMetrics;
import dev.espalier.picture.scene.Scene;
import dev.espalier.picture.text.StyledText;
import dev.espalier.picture.text.TextBlock;
import dev.espalier.picture.text.Texts;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Places all labels. Most go in the room that the layout guarantees for them. The others float: they take the best free
 * place near their node, larger subtrees first. No label overlaps another or a node; edges are avoided where there is a choice.
 */
public final class LabelPlacer {

    private static final int MOST_STEPS_SLID = 80;

    /** Failing is slow, as every place is tried. After this many failures the picture counts as full. */
    private static final int MOST_LEFT_OUT = 30_000;

    /** With more labels to place than this, a box round their places would hold the whole picture anyway. */
    private static final int FEW_LABELS = 1_000;

    /** In em. */
    private static final double DIGIT_HEIGHT = 0.72;
    /** In pixels. */
    private static final double CLEAR_OF_EDGES = 1.2;

    private final Scene scene;
    /** Whether it will be asked about any place, and not only about those near floating labels. */
    private final boolean needsAllObstacles;

    private final ReservedLabels reserved;
    private final Rulers rulers;
    private final Map<Integer, Text> nodeLabels = new HashMap<>();
    private final Map<Integer, Text> edgeLabels = new TreeMap<>();
    private final List<Curve> leaders = new ArrayList<>();
    private final Occupancy taken;
    private final Supplier<EdgeIndex> edges;
    private final BitSet floating = new BitSet();
    private final BitSet floatingInTheirBoxes = new BitSet();
    private int leftOut;
    private boolean nodesOverlap;

    LabelPlacer(Scene scene) {
        this(scene, false);
    }

    /** With {@code more}, it is ready to place further text anywhere. */
    LabelPlacer(Scene scene, boolean more) {
        this.scene = scene;
        reserved = new ReservedLabels(scene);
        rulers = Rulers.of(scene);
        needsAllObstacles = more
                || Captions.hasEdgeText(scene.tree)
                || scene.tree.has(StyleColumns.SHADE)
                || scene.tree.has(Attribute.CROSS_LINKS);

        Tree<?> tree = scene.tree;
        boolean labelsApart = scene.isMoving() || scene.drawing.guarantees().contains(Guarantee.LABELS_APART);
        boolean framesApart = scene.isMoving() || scene.drawing.guarantees().contains(Guarantee.NO_OVERLAP);
        for (int node = 0; node < tree.size(); node++) {
            Progress.check();
            boolean settled = hasNoLabel(node)
                    || (!scene.traits.hasCells()
                            && (tree.labelWidth(node) > 0
                                    ? labelsApart && scene.drawing.labelAt(node).isPresent()
                                    : framesApart && reserved.fitsInside(node)));
            floating.set(node, !settled);
        }
        Box region = contestedRegion();
        taken = new Occupancy(4 * scene.em, region);
        edges = Suppliers.memoize(() -> new EdgeIndex(scene, region));
        if (takesPlacedLabels()) {
            rulers.captions().forEach(caption -> taken.add(caption.room()));
        } else if (!floating.isEmpty() || needsAllObstacles) {
            markObstacles(framesApart);
            placeEdgeLabels();
            placeNodeLabels();
        }
    }

    /** In a dense tree and in cells, {@link SparseLabels} and {@link CellLabels} find the places. */
    private boolean takesPlacedLabels() {
        return scene.limits.isDense() || scene.traits.hasCells();
    }

    /** Says that some nodes are named, if not by labels of their own. */
    void countAsPlaced(BitSet named) {
        named.stream().filter(node -> !nodeLabels.containsKey(node)).forEach(node -> leftOut--);
    }

    /** Gives a node a label that has its place already. */
    void put(int node, Text label, @Nullable Curve leader) {
        keep(label, node, nodeLabels);
        if (leader != null) {
            leaders.add(leader);
        }
    }

    /** Takes the first of some places for digits that touches neither an edge nor anything else; null if none does. */
    @Nullable
    Text claimClear(List<Text> places) {
        for (Text place : places) {
            TiltedBox room = place.room();
            TiltedBox digits = new TiltedBox(
                    room.x(), room.y(), room.halfLength(), DIGIT_HEIGHT * place.size() / 2, room.cos(), room.sin());
            if (taken.isFree(room) && edges.get().cover(digits.grown(CLEAR_OF_EDGES), Tree.NONE, 1) == 0) {
                taken.add(room);
                return place;
            }
        }
        return null;
    }

    /** Returns whether a rectangle overlaps no node or label. */
    public boolean isFree(TiltedBox box) {
        return taken.isFree(box);
    }

    /** Takes the best of some places for further text, or returns null if none is free. */
    public @Nullable Text claim(List<Text> places) {
        Text best = choose(places, Tree.NONE);
        if (best == null) {
            leftOut++;
        } else {
            taken.add(best.room());
        }
        return best;
    }

    /** Returns a box round every place that a label may be tried in. Often only the root's needs placing. */
    private Box contestedRegion() {
        boolean everywhere = needsAllObstacles
                || takesPlacedLabels()
                || floating.cardinality() > FEW_LABELS
                || !scene.drawing.guarantees().contains(Guarantee.LABELS_APART);
        return everywhere ? Box.around(0, 0, Double.MAX_VALUE, Double.MAX_VALUE) : LabelPlaces.reach(scene, floating);
    }

    /** Returns a node's label, or null if it has none or there was no room. */
    public @Nullable Text label(int node) {
        if (floating.get(node)) {
            return nodeLabels.get(node);
        }
        if (hasNoLabel(node)) {
            return null;
        }
        return scene.tree.labelWidth(node) > 0 ? reserved.atSpot(node) : reserved.inside(node);
    }

    private boolean hasNoLabel(int node) {
        return Captions.isBlank(scene.tree, node) || scene.cellRow(node) != null;
    }

    /** Returns whether a node's label is in its box. */
    public boolean isInside(int node) {
        return floating.get(node) ? floatingInTheirBoxes.get(node) : scene.tree.labelWidth(node) == 0;
    }

    /** Returns the corners of a node's mark and of its label. */
    public List<Point> corners(int node) {
        Text label = label(node);
        List<Point> corners = new ArrayList<>(Contours.corners(scene.mark(node)));
        corners.addAll(label == null ? List.of() : Contours.corners(label.room()));
        return corners;
    }

    /** Returns the scale bars and axes, whose captions no label overlaps. */
    public Rulers rulers() {
        return rulers;
    }

    /** Returns the labels that lie outside the room that the layout kept for them. */
    public Collection<Text> floatingLabels() {
        return nodeLabels.values();
    }

    /** Returns the labels of edges, by the node below. */
    public Map<Integer, Text> edgeLabels() {
        return edgeLabels;
    }

    /** Returns the lines that lead from nodes to labels that had to move away. */
    public List<Curve> leaders() {
        return leaders;
    }

    /** Returns the scene that the labels are placed in. */
    public Scene scene() {
        return scene;
    }

    /** Counts the labels that found no room. */
    public int leftOut() {
        if (!takesPlacedLabels()) {
            return leftOut;
        }
        int onEdges = (int) IntStream.range(
                        0, scene.traits.hasEdges() && Captions.hasEdgeText(scene.tree) ? scene.tree.size() : 0)
                .filter(node -> !Captions.edgeText(scene.tree, node).text().isEmpty())
                .count();
        return leftOut + onEdges + floating.cardinality() - nodeLabels.size();
    }

    boolean isCrowded() {
        return leftOut > 0 || nodesOverlap;
    }

    private void markObstacles(boolean framesApart) {
        for (int node = 0; node < scene.tree.size(); node++) {
            Progress.check();
            TiltedBox mark = TiltedBox.of(scene.mark(node));
            if (!framesApart && NodeBoxes.shape(scene.tree, node) != Shape.DOT) {
                nodesOverlap |= !taken.isFree(mark);
            }
            taken.add(mark);
            Text settled = label(node);
            if (settled != null) {
                taken.add(settled.room());
            }
        }
        rulers.captions().forEach(caption -> taken.add(caption.room()));
    }

    private void placeEdgeLabels() {
        Tree<?> tree = scene.tree;
        for (int node = 0; node < tree.size(); node++) {
            Progress.check();
            StyledText text = Captions.edgeText(tree, node);
            if (!text.text().isEmpty() && tree.parent(node) != Tree.NONE) {
                List<Text> places = LabelPlaces.onEdge(
                        scene,
                        node,
                        TextBlock.wrap(text, TextMetrics.WRAP_ON_EDGES),
                        scene.smallText(TextMetrics.EDGE_FONT));
                keep(choose(places, node), node, edgeLabels);
            }
        }
    }

    private void placeNodeLabels() {
        Tree<?> tree = scene.tree;
        long[] order = floating.stream()
                .mapToLong(node -> (long) -tree.subtreeSize(node) << 32 | node)
                .sorted()
                .toArray();
        int fullAt = leftOut + MOST_LEFT_OUT;
        for (int i = 0; i < order.length; i++) {
            Progress.step("placing labels", i, order.length);
            if (leftOut == fullAt) {
                leftOut += order.length - i;
                return;
            }
            int node = (int) order[i];
            Text inside = reserved.inside(node);
            if (inside != null) {
                floatingInTheirBoxes.set(node);
                keep(isAloneInItsBox(node, inside) ? inside : null, node, nodeLabels);
                continue;
            }
            Text proposed = reserved.atSpot(node);
            Text placed = proposed == null ? null : slideOutward(node, proposed);
            if (placed == null) {
                TextBlock block = TextBlock.wrap(Captions.caption(tree, node), TextMetrics.WRAP);
                placed = choose(LabelPlaces.besideNode(scene, node, block), Tree.NONE);
            }
            keep(placed, node, nodeLabels);
        }
    }

    /** Returns the label at its proposed spot if that is free, or for a leaf further along its ray, with a leader. */
    private @Nullable Text slideOutward(int node, Text proposed) {
        double ray = proposed.angle() + (proposed.anchor() == Text.Anchor.RIGHT ? Math.PI : 0);
        for (int step = 0; step <= (scene.tree.isLeaf(node) ? MOST_STEPS_SLID : 0); step++) {
            Point at = proposed.at().toward(ray, step * scene.em);
            Text moved = Texts.moved(proposed, at, 1);
            if (taken.isFree(moved.room())) {
                if (step > 1) {
                    Point end = at.toward(ray, -scene.em / 4);
                    leaders.add(Curve.segment(proposed.at().x(), proposed.at().y(), end.x(), end.y()));
                }
                return moved;
            }
        }
        return null;
    }

    private boolean isAloneInItsBox(int node, Text text) {
        return taken.isFree(text.room(), TiltedBox.of(scene.mark(node)));
    }

    /** Returns the free place that covers the least of the edges, not counting the one above {@code ownEdge}. Ties go to the first. */
    private @Nullable Text choose(List<Text> places, int ownEdge) {
        Progress.check();
        Text best = null;
        int fewest = 64;
        for (Text place : places) {
            TiltedBox room = place.room();
            if (taken.isFree(room.grown(0.5))) {
                int crossed = edges.get().cover(room.grown(-0.15 * scene.em + 0.5), ownEdge, fewest);
                if (crossed == 0) {
                    return place;
                }
                if (best == null || crossed < fewest) {
                    best = place;
                    fewest = crossed;
                }
            }
        }
        return best;
    }

    private void keep(@Nullable Text text, int node, Map<Integer, Text> placed) {
        if (text == null) {
            leftOut++;
        } else {
            placed.put(node, text);
            taken.add(text.room());
        }
    }
}
