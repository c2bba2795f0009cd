package dev.espalier.model;

import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Transform;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A separately laid out part of a drawing (a tree of a forest, or half of a mind map), and how it fits into the whole.
 *
 * @param placement the part, in its own coordinates and indices
 * @param indices maps the part's indices to those of the whole
 * @param transform maps the part's coordinates to those of the whole
 */
record Part(Placement placement, IntUnaryOperator indices, Transform transform) {
    /** Joins parts that cover a tree. A node that is in two parts must have the same centre in both. */
    static Placement join(Tree<?> tree, List<Part> parts) {
        Placement whole = new Placement(tree);
        whole.promised.addAll(parts.get(0).placement.promised);
        int[] owner = new int[tree.size()];
        int[] local = new int[tree.size()];
        for (int number = 0; number < parts.size(); number++) {
            Part part = parts.get(number);
            Placement piece = part.placement;
            for (int localNode = 0; localNode < piece.xs.length; localNode++) {
                int node = part.indices.applyAsInt(localNode);
                owner[node] = number;
                local[node] = localNode;
                whole.put(
                        node,
                        part.transform.x(piece.x(localNode), piece.y(localNode)),
                        part.transform.y(piece.x(localNode), piece.y(localNode)));
            }
            piece.guides.forEach(guide -> whole.addGuide(guide.transformed(part.transform)));
            for (Claim claim : piece.claims) {
                int root = part.indices.applyAsInt(claim.root());
                whole.claims.add(new Claim(claim.guarantee(), root, claim.value(), claim.reason()));
            }
            whole.warnings.addAll(piece.warnings);
            whole.remarks.addAll(piece.remarks);
            whole.waived.addAll(piece.waived);
            whole.promised.retainAll(piece.promised);
            piece.leafAxes.forEach(axis -> part.addLeafAxis(axis, whole));
        }
        if (parts.stream().anyMatch(part -> part.placement.leafAxes.isEmpty())) {
            whole.leafAxes.clear();
        }
        whole.routeEdges(node -> parts.get(owner[node]).edge(local[node]));
        whole.placeLabels(node -> parts.get(owner[node]).label(local[node]));
        whole.measureDepths((node, length) -> parts.get(owner[node]).beyond(local[node], length));
        return whole;
    }

    /** The halves of a mind map share their root, which stays on the axis of the first. */
    private void addLeafAxis(LeafAxis axis, Placement whole) {
        boolean sharedRoot = axis.from() == 0 && indices.applyAsInt(0) == 0 && !whole.leafAxes.isEmpty();
        int from = sharedRoot ? 1 : axis.from();
        if (from < axis.to()) {
            whole.addLeafAxis(new LeafAxis(
                            indices.applyAsInt(axis.root()),
                            indices.applyAsInt(from),
                            indices.applyAsInt(axis.to() - 1) + 1,
                            axis.outward(),
                            axis.turn())
                    .transformed(transform));
        }
    }

    private Curve edge(int localNode) {
        return placement.edges.apply(localNode).transformed(transform);
    }

    private @Nullable LabelSpot label(int localNode) {
        LabelSpot spot = placement.labels.apply(localNode);
        return spot == null ? null : spot.transformed(transform);
    }

    private @Nullable Point beyond(int localNode, double length) {
        Point point = placement.ruler.beyond(localNode, length);
        return point == null ? null : transform.apply(point);
    }
}
