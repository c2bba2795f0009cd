package dev.espalier.verify;

import static java.util.Objects.requireNonNull;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Transform;
import dev.espalier.model.Direction;
import dev.espalier.model.Drawing;
import dev.espalier.model.Guarantee;
import dev.espalier.model.Layout;
import dev.espalier.model.Tree;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A drawing turned back so that it grows down, which is how guarantees are worded. */
final class View {
    final Drawing<?> drawing;
    final Tree<?> tree;

    /** What rounding may have done to a length. */
    final double tolerance;

    private final boolean transposed;
    private final boolean growsDown;
    private final Transform toDownward;
    private final int[] roots;
    private final Map<List<?>, Double> claims = new HashMap<>();

    View(Drawing<?> drawing) {
        this.drawing = drawing;
        this.tree = drawing.tree();
        Direction direction = drawing.options().get(Layout.DIRECTION);
        transposed = direction.isHorizontal();
        growsDown = drawing.layout().guarantees(drawing.options()).contains(Guarantee.DOWNWARD);
        toDownward = switch (direction) {
            case DOWN -> Transform.IDENTITY;
            case UP -> Transform.FLIP_Y;
            case RIGHT, BOTH -> Transform.SWAP_AXES;
            case LEFT -> Transform.FLIP_X.then(Transform.SWAP_AXES);
        };
        drawing.claims().forEach(claim -> claims.put(List.of(claim.guarantee(), claim.root()), claim.value()));
        roots = new int[tree.size()];
        double largest = 1;
        for (int node = 0; node < tree.size(); node++) {
            roots[node] = isRoot(node) ? node : roots[tree.parent(node)];
            largest = Math.max(largest, Math.abs(x(node)) + Math.abs(y(node)) + width(node) + height(node));
        }
        tolerance = 256 * Math.ulp(largest);
    }

    int size() {
        return tree.size();
    }

    boolean isRoot(int node) {
        return tree.parent(node) == Tree.NONE;
    }

    int rootOf(int node) {
        return roots[node];
    }

    double x(int node) {
        return toDownward.x(drawing.xAt(node), drawing.yAt(node));
    }

    double y(int node) {
        return toDownward.y(drawing.xAt(node), drawing.yAt(node));
    }

    Point center(int node) {
        return new Point(x(node), y(node));
    }

    double width(int node) {
        return transposed ? tree.height(node) : tree.width(node);
    }

    double height(int node) {
        return transposed ? tree.width(node) : tree.height(node);
    }

    Box box(int node) {
        return Box.around(x(node), y(node), width(node), height(node));
    }

    Curve edge(int node) {
        return drawing.edgeAt(node).transformed(toDownward);
    }

    int[] children(int node) {
        int[] children = new int[tree.childCount(node)];
        for (int i = 0; i < children.length; i++) {
            children[i] = i == 0 ? node + 1 : tree.nextSibling(children[i - 1]);
        }
        return children;
    }

    /** Returns the directions in which edges leave a node: toward its parent first, then toward each child. */
    double[] spokes(int node) {
        int first = isRoot(node) ? 0 : 1;
        int[] children = children(node);
        double[] spokes = new double[first + children.length];
        if (first == 1) {
            Curve edge = edge(node);
            spokes[0] = edge.piece(edge.pieceCount() - 1).directionAt(1) + Math.PI;
        }
        for (int i = 0; i < children.length; i++) {
            spokes[first + i] = edge(children[i]).piece(0).directionAt(0);
        }
        return spokes;
    }

    boolean same(double one, double other) {
        return Math.abs(one - other) <= tolerance;
    }

    boolean promises(Guarantee guarantee) {
        return drawing.guarantees().contains(guarantee);
    }

    /** Returns whether depth runs down, and not away from the root. A waiver does not change how a layout works. */
    boolean growsDown() {
        return growsDown;
    }

    /** Returns the figure that the layout stated for one tree, and fails the check if there is none. */
    double claim(Guarantee guarantee, int root) {
        Double value = claims.get(List.of(guarantee, root));
        require(value != null, "the layout states no figure for the tree of %s", root);
        return requireNonNull(value);
    }

    /** Fails the check unless {@code holds}. The fault has a {@code %s} where the node's name goes. */
    void require(boolean holds, String fault, int node) {
        if (!holds) {
            throw new Violation(String.format(Locale.ROOT, fault, tree.describe(node)));
        }
    }

    void require(boolean holds, String fault, int node, int other) {
        if (!holds) {
            throw new Violation(String.format(Locale.ROOT, fault, tree.describe(node), tree.describe(other)));
        }
    }
}
