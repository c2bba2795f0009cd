package dev.espalier.picture.label;

import com.google.common.collect.Ordering;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Progress;
import dev.espalier.geometry.TiltedBox;
import dev.espalier.geometry.internal.Contours;
import dev.espalier.geometry.internal.InkMap;
import dev.espalier.geometry.internal.Occupancy;
import dev.espalier.model.Attribute;
import dev.espalier.model.Direction;
import dev.espalier.model.LabelSpot;
import dev.espalier.model.Traits;
import dev.espalier.model.Tree;
import dev.espalier.picture.encode.Captions;
import dev.espalier.picture.encode.StyleColumns;
import dev.espalier.picture.mark.Text;
import dev.espalier.picture.measure.NodeBoxes;
import dev.espalier.picture.scene.Scene;
import dev.espalier.picture.text.TextBlock;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Labels a tree that has room for few of its labels. Highlighted nodes go first, then larger subtrees and larger dots,
 * and then leaves from all along the tree. A leaf's label moves outward until it is clear of every line, and a fork's
 * stays at its node if it covers few lines there.
 */
public final class SparseLabels {
    /** How many nodes of each kind are tried, for each label that the frame could hold. */
    private static final double TRIES_PER_PLACE = 2;
    /** In em. */
    private static final double STEP = 0.4;

    private static final double FARTHEST_IN_THE_OPEN = 7;
    private static final double NEAR = 1.5;
    private static final double CLEAR_OF_A_FORKS_LABEL = 0.8;
    /** The share of a fork's label that may lie over lines. */
    private static final double MOST_COVERED = 0.22;

    private static final double HIGHLIGHT_WEIGHT = Double.MAX_VALUE;

    private final Scene scene;
    private final Tree<?> tree;
    private final LabelPlacer labels;
    private final Box frame;
    private final double radius;
    private final double wrap;
    private final InkMap ink;
    private final OptionalDouble growth;
    /** Keeps the labels of forks apart, so that the tree shows between them. */
    private final Occupancy roundForks;

    /**
     * Prepares to label a dense scene.
     *
     * @param frame holds all labels
     * @param radius how far from the root they may end
     * @param wrap in em: the width at which they are broken
     */
    public SparseLabels(Scene scene, Box frame, double radius, double wrap) {
        this.scene = scene;
        this.frame = frame;
        this.radius = radius;
        this.wrap = wrap;
        tree = scene.tree;
        labels = new LabelPlacer(scene);
        roundForks = new Occupancy(4 * scene.em, frame);
        ink = new InkMap(frame, scene.em / 5);
        growth = scene.traits.growth() == Traits.Growth.ONE_WAY
                ? OptionalDouble.of(angleOf(scene.direction()))
                : OptionalDouble.empty();
        for (int node = 0; node < tree.size(); node++) {
            Progress.step("finding room for labels", node, tree.size());
            if (scene.hasEdge(node)) {
                ink.add(scene.edge(node), 0);
            }
            if (tree.has(StyleColumns.DIAMETER)) {
                Point center = scene.center(node);
                ink.add(Curve.circle(center.x(), center.y(), scene.mark(node).width() / 2), 0);
            }
        }
        labels.rulers().lines().forEach(ruler -> ink.add(ruler.curve(), 0));
    }

    /** For a mind map it is the angle of the first side. */
    private static double angleOf(Direction direction) {
        return switch (direction) {
            case DOWN -> Math.PI / 2;
            case UP -> -Math.PI / 2;
            case LEFT -> Math.PI;
            case RIGHT, BOTH -> 0;
        };
    }

    /** Places as many labels as have room. */
    public LabelPlacer place() {
        int tries = (int) (TRIES_PER_PLACE * frame.width() * frame.height() / (3 * scene.em * scene.em));
        int[] named = IntStream.range(0, tree.size())
                .filter(node -> !Captions.isBlank(tree, node))
                .toArray();
        IntPredicate plain = node -> weight(node) == 1;
        Ordering.from(Comparator.comparingDouble((Integer node) -> -weight(node))
                        .thenComparing(node -> node))
                .leastOf(Arrays.stream(named).filter(plain.negate()).iterator(), tries)
                .forEach(node -> place(node, false));
        int[] leaves = Arrays.stream(named).filter(plain).toArray();
        // Labels that can stay by their leaves need no leaders.
        for (boolean near : new boolean[] {true, false}) {
            for (int i = 0; i < leaves.length; i += 1 + leaves.length / tries) {
                place(leaves[i], near);
            }
        }
        return labels;
    }

    /** A plain leaf weighs 1. The ends of highlighted paths outweigh all else. */
    private double weight(int node) {
        Progress.check();
        IntPredicate highlighted = any -> StyleColumns.isHighlighted(tree, any);
        if (highlighted.test(node)
                && (tree.isLeaf(node)
                        || IntStream.iterate(node + 1, child -> child != Tree.NONE, tree::nextSibling)
                                .noneMatch(highlighted))) {
            return HIGHLIGHT_WEIGHT;
        }
        double size = tree.subtreeSize(node) + Objects.requireNonNullElse(tree.get(Attribute.FOLDED, node), 0);
        return tree.has(StyleColumns.DIAMETER) ? size + NodeBoxes.dot(tree, node, scene.em) : size;
    }

    private void place(int node, boolean near) {
        Progress.check();
        if (labels.label(node) != null) {
            return;
        }
        TextBlock block = TextBlock.fit(Captions.caption(tree, node), wrap);
        if (tree.isLeaf(node) || scene.hasRows()) {
            slideOutward(node, block, near);
            return;
        }
        Text best = null;
        double least = weight(node) == HIGHLIGHT_WEIGHT ? 1 : MOST_COVERED;
        for (Text place : LabelPlaces.besideNode(scene, node, block)) {
            double covered = isOpen(place.room()) && roundForks.isFree(place.room())
                    ? ink.cover(place.room(), least)
                    : Double.MAX_VALUE;
            if (covered < least) {
                best = place;
                least = covered;
            }
        }
        if (best != null) {
            labels.put(node, best, null);
            roundForks.add(best.room().grown(CLEAR_OF_A_FORKS_LABEL * scene.em));
        }
    }

    private void slideOutward(int node, TextBlock block, boolean near) {
        Point center = scene.center(node);
        Optional<LabelSpot> spot = scene.drawing.labelAt(node);
        double angle = spot.map(LabelSpot::angle).orElseGet(() -> outward(node));
        double clear =
                Math.max(scene.mark(node).width(), Scene.SMALL_DOT * scene.em) / 2 + NodeBoxes.DOT_GAP * scene.em;
        double start = clear
                + spot.map(own -> scene.zoom
                                * own.start()
                                        .distanceTo(scene.drawing.boxAt(node).center()))
                        .orElse(0.0);
        // Where leaves stand in a row or a ring, leaders run side by side and may be long.
        boolean longLeadersAllowed = growth.isPresent()
                || scene.traits.leaves() != Traits.Leaves.SCATTERED
                || weight(node) == HIGHLIGHT_WEIGHT;
        double farthest =
                start + scene.em * (near ? NEAR : longLeadersAllowed ? Double.POSITIVE_INFINITY : FARTHEST_IN_THE_OPEN);
        for (double distance = start; distance <= farthest; distance += STEP * scene.em) {
            Point at = center.toward(angle, distance);
            if (!frame.contains(at)) {
                return;
            }
            TiltedBox room = TiltedBox.along(at, angle, block.widthInEm() * scene.em, block.heightInEm() * scene.em);
            if (ink.cover(room.grown(-scene.em / 10), 0) > 0) {
                continue;
            }
            if (isOpen(room)) {
                Point end = at.toward(angle, -scene.em / 4);
                Curve leader = distance < clear + scene.em / 2
                        ? null
                        : Curve.segment(center.x(), center.y(), end.x(), end.y());
                if (leader == null
                        || labels.isFree(TiltedBox.along(center.toward(angle, clear), angle, distance - clear, 0))) {
                    labels.put(node, block.along(new LabelSpot(at, angle), scene.em), leader);
                    if (leader != null) {
                        Point shortOfEnd = end.toward(angle, -scene.em / 4);
                        ink.add(Curve.segment(center.x(), center.y(), shortOfEnd.x(), shortOfEnd.y()), 0);
                    }
                }
            }
            return;
        }
    }

    private double outward(int node) {
        if (tree.depth(node) == 0) {
            return growth.orElse(0);
        }
        double arriving = Contours.lastPiece(scene.edge(node)).directionAt(1);
        boolean back = scene.direction() == Direction.BOTH && Math.cos(arriving) < 0;
        return back ? Math.PI : growth.orElse(arriving);
    }

    private boolean isOpen(TiltedBox room) {
        return Contours.corners(room).stream()
                        .allMatch(corner -> frame.contains(corner) && corner.distanceTo(scene.center(0)) <= radius)
                && labels.isFree(room);
    }
}
