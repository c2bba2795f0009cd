package dev.espalier.picture.label;

import dev.espalier.geometry.Arc;
import dev.espalier.geometry.Bounds;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.internal.Contours;
import dev.espalier.model.LabelSpot;
import dev.espalier.model.Tree;
import dev.espalier.picture.encode.Captions;
import dev.espalier.picture.encode.StyleColumns;
import dev.espalier.picture.mark.Text;
import dev.espalier.picture.measure.NodeBoxes;
import dev.espalier.picture.measure.TextMetrics;
import dev.espalier.picture.scene.Scene;
import dev.espalier.picture.text.TextBlock;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** The places to try for a label that has none yet, best first. */
final class LabelPlaces {
    private static final double[] ALONG_EDGE = {0.6, 0.5, 0.7, 0.8, 0.4, 0.88, 0.3};

    private LabelPlaces() {}

    /** Returns places along the edge into a fork, then level ones all round the node, then one that continues its edge. */
    static List<Text> besideNode(Scene scene, int node, TextBlock block) {
        double em = scene.fontSize(node);
        Box mark = scene.mark(node).grown(NodeBoxes.DOT_GAP * em);
        Point center = mark.center();
        double lift = mark.height() / 2 + (block.heightInEm() / 2 - NodeBoxes.DOT_GAP / 2) * em;
        double outward = 0;
        if (scene.tree.parent(node) != Tree.NONE) {
            outward = Contours.lastPiece(scene.drawing.edgeAt(node)).directionAt(1);
        }

        List<Text> places = new ArrayList<>();
        for (int row : new int[] {0, -1, 1}) {
            double y = center.y() + row * lift;
            double inset = Math.abs(row) * NodeBoxes.DOT_GAP * em;
            places.add(block.at(new Point(mark.right() - inset, y), Text.Anchor.LEFT, em));
            places.add(block.at(new Point(mark.left() + inset, y), Text.Anchor.RIGHT, em));
            if (row != 0) {
                places.add(block.at(new Point(center.x(), y), Text.Anchor.MIDDLE, em));
            }
        }
        if (scene.tree.isLeaf(node)) {
            Point ahead = center.toward(outward, em);
            places.sort(Comparator.comparingDouble(text -> text.at().distanceTo(ahead)));
        }
        double reach = Math.max(mark.width(), mark.height()) / 2;
        if (!scene.tree.isLeaf(node) && scene.tree.parent(node) != Tree.NONE) {
            double aside = block.heightInEm() * em / 2 * (Math.cos(outward) < -1e-9 ? 1 : -1);
            Point behind = center.toward(outward, -reach + NodeBoxes.DOT_GAP * em / 2);
            for (int side = 0; side < 2; side++) {
                Point start = behind.toward(outward + Math.PI / 2, side == 0 ? aside : -aside);
                places.add(side, block.along(new LabelSpot(start, outward + Math.PI), em));
            }
        }
        places.add(block.along(new LabelSpot(center.toward(outward, reach), outward), em));
        return places;
    }

    /** Places for small text by a fork: along the edge into it on either side, then ahead of it, between its children. */
    static List<Text> atFork(Scene scene, int node, TextBlock block, double size) {
        Point center = scene.mark(node).center();
        double outward = center.directionTo(scene.center(Math.min(node + 1, scene.tree.size() - 1)));
        if (scene.beyond(node, 0).isPresent()) {
            // The root's length is not drawn, and may be out of all scale.
            double step = 1e-3 + (scene.tree.depth(node) == 0 ? 0 : Math.abs(scene.tree.length(node)));
            outward = scene.beyond(node, 0)
                    .orElseThrow()
                    .directionTo(scene.beyond(node, step).orElseThrow());
        } else if (scene.tree.depth(node) > 0) {
            outward = Contours.lastPiece(scene.drawing.edgeAt(node)).directionAt(1);
        }
        double up = outward + (Math.cos(outward) < -1e-9 ? 1 : -1) * Math.PI / 2;
        double clear = scene.mark(node).width() / 2 + size / 4;

        List<Text> places = new ArrayList<>();
        boolean hasInterval = scene.tree.get(StyleColumns.INTERVAL, node) != null;
        double above = 0.6 + (hasInterval ? StyleColumns.Interval.THICKNESS * scene.em / 2 / size : 0);
        for (double aside : new double[] {above, -above}) {
            places.add(block.along(
                    new LabelSpot(center.toward(outward, -clear).toward(up, aside * size), outward + Math.PI), size));
        }
        for (double aside : hasInterval ? new double[] {above, -above} : new double[] {0, 0.3, -0.3, above, -above}) {
            places.add(block.along(
                    new LabelSpot(center.toward(outward, clear).toward(up, aside * size), outward), size));
        }
        return places;
    }

    /** Places on the edge above a node, then beside it. */
    static List<Text> onEdge(Scene scene, int node, TextBlock block, double em) {
        Curve edge = scene.edge(node);

        List<Text> places = new ArrayList<>();
        for (int aside : new int[] {0, 1, -1}) {
            for (double share : ALONG_EDGE) {
                Point on = pointAt(edge, share);
                Text.Anchor anchor = aside == 0 ? Text.Anchor.MIDDLE : aside > 0 ? Text.Anchor.LEFT : Text.Anchor.RIGHT;
                places.add(block.at(new Point(on.x() + aside * em / 3, on.y()), anchor, em));
            }
        }
        return places;
    }

    /** Uses only the last piece of the edge if that is long enough, since siblings often share the others. */
    private static Point pointAt(Curve edge, double share) {
        Arc last = Contours.lastPiece(edge);
        if (last.isStraight() && last.length() > 14) {
            return last.pointAt(share - 0.1);
        }
        double left = share * edge.length();
        for (int i = 0; i < edge.pieceCount(); i++) {
            Arc piece = edge.piece(i);
            if (left < piece.length()) {
                return piece.pointAt(left / piece.length());
            }
            left -= piece.length();
        }
        return edge.end();
    }

    /** Returns a box round all the places beside some nodes. */
    static Box reach(Scene scene, BitSet nodes) {
        Bounds region = new Bounds();
        nodes.stream().forEach(node -> {
            TextBlock block = TextBlock.wrap(Captions.caption(scene.tree, node), TextMetrics.WRAP);
            region.add(scene.box(node).grown((block.widthInEm() + block.heightInEm() + 2) * scene.fontSize(node)));
        });
        return region.box();
    }
}
