package dev.espalier.layout.convexfaces;

import dev.espalier.geometry.Circle;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.EnclosingCircle;
import dev.espalier.geometry.Point;
import dev.espalier.model.Guide;
import dev.espalier.model.Placement;
import dev.espalier.model.Tree;
import dev.espalier.model.internal.Footprints;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Adds the guides that extend the leaves' edges to a circle around the drawing, and tint the faces between them. */
final class FaceGuides {
    private final Tree<?> tree;
    private final Slopes<?> slopes;
    private final Placement placement;
    private final Circle border;

    FaceGuides(Tree<?> tree, Slopes<?> slopes, Placement placement, double margin) {
        this.tree = tree;
        this.slopes = slopes;
        this.placement = placement;
        double[] xs = new double[tree.size()];
        double[] ys = new double[tree.size()];
        double reach = 0;
        for (int node = 0; node < xs.length; node++) {
            xs[node] = placement.x(node);
            ys[node] = placement.y(node);
            reach = Math.max(reach, Footprints.labelStart(tree, node) + tree.labelWidth(node));
        }
        Circle nodes = EnclosingCircle.of(xs, ys, xs.length);
        border = new Circle(nodes.x(), nodes.y(), 1.05 * nodes.radius() + reach + margin);
    }

    /** Unless {@code fullCircle}, the drawing is mirrored, and the root's outer face (maybe concave) is skipped. */
    void addGuides(boolean fullCircle) {
        Embedding embedding = slopes.embedding();
        int root = embedding.root();
        List<Integer> tips = new ArrayList<>(embedding.hasSeveralChildren(root) ? List.of() : List.of(root));
        for (int top = root; top != Tree.NONE; top = embedding.subtreeAfter(tips.get(tips.size() - 1))) {
            tips.add(embedding.firstLeaf(top));
        }
        int[] depths = new int[tree.size()];
        for (int i = 1; i < depths.length; i++) {
            depths[embedding.topDown[i]] = depths[embedding.parents[embedding.topDown[i]]] + 1;
        }
        int faces = fullCircle || !embedding.hasSeveralChildren(root) ? tips.size() : tips.size() - 1;
        for (int face = 0; face < faces; face++) {
            addFace(tips.get(face), tips.get((face + 1) % tips.size()), depths, fullCircle ? 1 : -1);
        }
        for (int tip : tips) {
            Point from = center(tip)
                    .toward(
                            ConvexLayout.rayOf(slopes, tip),
                            Footprints.labelStart(tree, tip) + 1.05 * tree.labelWidth(tip));
            Point to = onBorder(tip);
            placement.addGuide(new Guide(Guide.Kind.LINE, Curve.segment(from.x(), from.y(), to.x(), to.y()), ""));
        }
    }

    private void addFace(int first, int second, int[] depths, int sense) {
        int[] parents = slopes.embedding().parents;
        Point start = onBorder(first);
        Point end = onBorder(second);
        Curve.Builder outline = Curve.from(start.x(), start.y());
        Deque<Integer> descent = new ArrayDeque<>();
        int fromFirst = first;
        for (int fromSecond = second; fromFirst != fromSecond; ) {
            if (depths[fromFirst] >= depths[fromSecond]) {
                outline.lineTo(placement.x(fromFirst), placement.y(fromFirst));
                fromFirst = parents[fromFirst];
            } else {
                descent.push(fromSecond);
                fromSecond = parents[fromSecond];
            }
        }
        descent.push(fromFirst);
        descent.forEach(node -> outline.lineTo(placement.x(node), placement.y(node)));
        Point middle = new Point(border.x(), border.y());
        double between = sense * (middle.directionTo(end) - middle.directionTo(start));
        double sweep = -sense * (between < -1e-9 ? between + 2 * Math.PI : between);
        outline.lineTo(end.x(), end.y()).arcTo(start.x(), start.y(), sweep);
        placement.addGuide(new Guide(Guide.Kind.REGION, outline.build(), ""));
    }

    private Point onBorder(int tip) {
        double angle = ConvexLayout.rayOf(slopes, tip);
        double x = placement.x(tip) - border.x();
        double y = placement.y(tip) - border.y();
        double aside = x * Math.sin(angle) - y * Math.cos(angle);
        return center(tip)
                .toward(
                        angle,
                        Math.sqrt(border.radius() * border.radius() - aside * aside)
                                - x * Math.cos(angle)
                                - y * Math.sin(angle));
    }

    private Point center(int node) {
        return new Point(placement.x(node), placement.y(node));
    }
}
