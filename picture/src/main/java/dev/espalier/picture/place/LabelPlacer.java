package dev.espalier.picture.place;

import com.google.common.base.Suppliers;
import dev.espalier.geometry.Bounds;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.TiltedBox;
import dev.espalier.model.Attribute;
import dev.espalier.model.Guarantee;
import dev.espalier.model.Shape;
import dev.espalier.model.Tree;
import dev.espalier.picture.encode.Captions;
import dev.espalier.picture.encode.StyleColumns;
import dev.espalier.picture.mark.Text;
import dev.espalier.picture.measure.NodeBoxes;
import dev.espalier.picture.measure.TextMetrics;
import dev.espalier.picture.text.StyledText;
import dev.espalier.picture.text.TextBlock;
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
 * Finds room for the labels that neither fit their box nor have a spot that the layout vouches for. Larger subtrees
 * choose first. No label overlaps another or a node; edges are avoided where there is a choice.
 */
final class LabelPlacer {

    private static final int MOST_STEPS_SLID = 80;

    /** A label that finds no room has tried every place. After this many, the picture counts as full. */
    private static final int MOST_LEFT_OUT = 30_000;

    /** With more labels to place than this, a box round their places would hold the whole picture anyway. */
    private static final int FEW_LABELS = 1_000;

    /** In em. */
    private static final double DIGIT_HEIGHT = 0.72;

    private final Scene scene;
    private final boolean placesMore;
    private final Map<Integer, Text> nodeLabels = new HashMap<>();
    private final Map<Integer, Text> edgeLabels = new TreeMap<>();
    private final List<Curve> leaders = new ArrayList<>();
    private final Occupancy taken;
    private final Supplier<EdgeIndex> edges;
    private final BitSet floating = new BitSet();
    private int leftOut;
    private boolean nodesOverlap;

    LabelPlacer(Scene scene) {
        this(scene, false);
    }

    /** With {@code more}, it is ready to be asked about any place, as it is for shades and cross-links. */
    LabelPlacer(Scene scene, boolean more) {
        this.scene = scene;
        placesMore = more
                || Captions.hasEdgeText(scene.tree)
                || scene.tree.has(StyleColumns.SHADE)
                || scene.tree.has(Attribute.CROSS_LINKS);

        Tree<?> tree = scene.tree;
        boolean vouched = scene.isMoving() || scene.drawing.guarantees().contains(Guarantee.LABELS_APART);
        boolean framesApart = scene.isMoving() || scene.drawing.guarantees().contains(Guarantee.NO_OVERLAP);
        for (int node = 0; node < tree.size(); node++) {
            boolean settled = Captions.isBlank(tree, node)
                    || (tree.labelWidth(node) > 0
                            ? vouched && scene.drawing.labelAt(node).isPresent()
                            : framesApart && scene.textInside(node, Captions.caption(tree, node)) != null);
            floating.set(node, !settled);
        }
        Box region = contestedRegion();
        taken = new Occupancy(4 * scene.em, region);
        edges = Suppliers.memoize(() -> new EdgeIndex(scene, region));
        if (scene.limits.isDense()) {
            new GuideMarks(scene, 0).captions().forEach(caption -> taken.add(caption.room()));
        } else if (!floating.isEmpty() || placesMore) {
            markObstacles(framesApart);
            placeEdgeLabels();
            placeNodeLabels();
        }
    }

    /** Gives a node of a dense tree its label, which {@link SparseLabels} has found room for. */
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
            if (taken.isFree(room) && edges.get().cover(digits.grown(Inks.EDGE_WIDTH), Tree.NONE, 1) == 0) {
                taken.add(room);
                return place;
            }
        }
        return null;
    }

    boolean isFree(TiltedBox box) {
        return taken.isFree(box);
    }

    /** Takes the best of some places for further text, or returns null if none is free. */
    @Nullable
    Text claim(List<Text> places) {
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
        if (placesMore
                || scene.limits.isDense()
                || floating.cardinality() > FEW_LABELS
                || !scene.drawing.guarantees().contains(Guarantee.LABELS_APART)) {
            return Box.around(0, 0, Double.MAX_VALUE, Double.MAX_VALUE);
        }
        Bounds region = new Bounds();
        floating.stream().forEach(node -> {
            TextBlock block = TextBlock.wrap(Captions.caption(scene.tree, node), TextMetrics.WRAP);
            region.add(scene.box(node).grown((block.widthInEm() + block.heightInEm() + 2) * scene.em));
        });
        return region.box();
    }

    /** Returns a node's label, or null if it has none or there was no room. */
    @Nullable
    Text label(int node) {
        if (floating.get(node)) {
            return nodeLabels.get(node);
        }
        if (Captions.isBlank(scene.tree, node)) {
            return null;
        }
        StyledText caption = Captions.caption(scene.tree, node);
        return scene.tree.labelWidth(node) > 0 ? scene.textAtSpot(node, caption) : scene.textInside(node, caption);
    }

    /** Returns the corners of a node's mark and of its label. */
    List<Point> corners(int node) {
        Text label = label(node);
        List<Point> corners = new ArrayList<>(Contours.corners(scene.mark(node)));
        corners.addAll(label == null ? List.of() : Contours.corners(label.room()));
        return corners;
    }

    Collection<Text> floatingLabels() {
        return nodeLabels.values();
    }

    Map<Integer, Text> edgeLabels() {
        return edgeLabels;
    }

    /** Returns the lines that lead from nodes to labels that had to move away. */
    List<Curve> leaders() {
        return leaders;
    }

    Scene scene() {
        return scene;
    }

    int leftOut() {
        if (!scene.limits.isDense()) {
            return leftOut;
        }
        int onEdges = (int) IntStream.range(0, Captions.hasEdgeText(scene.tree) ? scene.tree.size() : 0)
                .filter(node -> !Captions.edgeText(scene.tree, node).text().isEmpty())
                .count();
        return leftOut + onEdges + floating.cardinality() - nodeLabels.size();
    }

    boolean isCrowded() {
        return leftOut > 0 || nodesOverlap;
    }

    private void markObstacles(boolean framesApart) {
        for (int node = 0; node < scene.tree.size(); node++) {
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
        new GuideMarks(scene, 0).captions().forEach(caption -> taken.add(caption.room()));
    }

    private void placeEdgeLabels() {
        Tree<?> tree = scene.tree;
        for (int node = 0; node < tree.size(); node++) {
            StyledText text = Captions.edgeText(tree, node);
            if (!text.text().isEmpty() && tree.parent(node) != Tree.NONE) {
                List<Text> places = Candidates.onEdge(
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
            if (leftOut == fullAt) {
                leftOut += order.length - i;
                return;
            }
            int node = (int) order[i];
            StyledText caption = Captions.caption(tree, node);
            Text inside = scene.textInside(node, caption);
            if (inside != null) {
                keep(isAloneInItsBox(node, inside) ? inside : null, node, nodeLabels);
                continue;
            }
            Text proposed = scene.textAtSpot(node, caption);
            Text placed = proposed == null ? null : slideOutward(node, proposed);
            keep(
                    placed != null
                            ? placed
                            : choose(
                                    Candidates.besideNode(scene, node, TextBlock.wrap(caption, TextMetrics.WRAP)),
                                    Tree.NONE),
                    node,
                    nodeLabels);
        }
    }

    /** Returns the label at its proposed spot if that is free, or for a leaf further along its ray, with a leader. */
    private @Nullable Text slideOutward(int node, Text proposed) {
        double ray = proposed.angle() + (proposed.anchor() == Text.Anchor.RIGHT ? Math.PI : 0);
        for (int step = 0; step <= (scene.tree.isLeaf(node) ? MOST_STEPS_SLID : 0); step++) {
            Point at = proposed.at().toward(ray, step * scene.em);
            Text moved = new Text(
                    proposed.lines(),
                    at,
                    proposed.angle(),
                    proposed.anchor(),
                    proposed.size(),
                    proposed.color(),
                    false);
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

    /** Returns the first of the free places that cover least of any edge but the one above {@code ownEdge}. */
    private @Nullable Text choose(List<Text> places, int ownEdge) {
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
