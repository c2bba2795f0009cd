package dev.espalier.model;

import static java.util.Objects.requireNonNull;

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
 * @param indices maps the part's indices to those of the whole, and a root that was added to it to {@link Tree#NONE}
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
                if (node != Tree.NONE) {
                    owner[node] = number;
                    local[node] = localNode;
                    part.put(localNode, whole, node);
                }
            }
            piece.guides.forEach(guide -> whole.addGuide(guide.transformed(part.transform)));
            for (Claim claim : piece.claims) {
                int root = Math.max(0, part.indices.applyAsInt(claim.root()));
                whole.claims.add(new Claim(claim.guarantee(), root, claim.value(), claim.reason()));
            }
            whole.warnings.addAll(piece.warnings);
            whole.remarks.addAll(piece.remarks);
            whole.waived.addAll(piece.waived);
            whole.waivedOwn.addAll(piece.waivedOwn);
            whole.promised.retainAll(piece.promised);
            piece.leafAxes.forEach(axis -> part.addLeafAxis(axis, whole));
        }
        if (parts.stream().anyMatch(part -> part.placement.leafAxes.isEmpty())) {
            whole.leafAxes.clear();
        }
        whole.routeEdges(node -> parts.get(owner[node]).edge(local[node]));
        whole.placeLabels(node -> parts.get(owner[node]).label(local[node]));
        whole.measureDepths((node, length) -> parts.get(owner[node]).beyond(local[node], length));
        if (whole.cells != null) {
            whole.outlineCells(node -> parts.get(owner[node]).outline(local[node]));
            whole.placeLabelsInCells(node -> parts.get(owner[node]).rooms(local[node]));
        }
        return whole;
    }

    /** Parts with cells are only ever shifted, so their boxes keep their sides. */
    private void put(int localNode, Placement whole, int node) {
        double x = transform.x(placement.x(localNode), placement.y(localNode));
        double y = transform.y(placement.x(localNode), placement.y(localNode));
        if (placement.cells == null) {
            whole.put(node, x, y);
        } else {
            whole.putCell(node, x, y, cells().widths[localNode], cells().heights[localNode]);
        }
    }

    private CellShapes cells() {
        return requireNonNull(placement.cells);
    }

    private @Nullable Curve outline(int localNode) {
        Curve outline = cells().outlines.apply(localNode);
        return outline == null ? null : outline.transformed(transform);
    }

    private @Nullable List<LabelRoom> rooms(int localNode) {
        List<LabelRoom> rooms = cells().rooms.apply(localNode);
        return rooms == null
                ? null
                : rooms.stream().map(room -> room.transformed(transform)).toList();
    }

    /** The halves of a mind map share their root, which stays on the axis of the first. */
    private void addLeafAxis(LeafAxis axis, Placement whole) {
        boolean sharedRoot = axis.from() == 0 && indices.applyAsInt(0) == 0 && !whole.leafAxes.isEmpty();
        int from = sharedRoot ? 1 : axis.from();
        if (from < axis.to() && indices.applyAsInt(axis.root()) != Tree.NONE) {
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
