package dev.espalier.layout.hv;

import com.google.auto.service.AutoService;
import dev.espalier.geometry.Curve;
import dev.espalier.model.EdgeStyle;
import dev.espalier.model.Guarantee;
import dev.espalier.model.Layout;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Placement;
import dev.espalier.model.Traits;
import dev.espalier.model.Tree;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * Draws each child to the right of its parent or below it, with every subtree in a rectangle of its own.
 *
 * <p>The right-heavy method (Crescenzi, Di Battista and Piperno, <i>A Note on Optimal Area Algorithms for Upward
 * Drawings of Binary Trees</i>) takes linear time apart from sorting siblings, and is at most n - 1 wide and log₂ n
 * high. The optimal method (Eades, Lin and Lin, <i>Minimum Size h-v Drawings</i>) takes quadratic time at worst.
 */
@AutoService(Layout.class)
public final class HvLayout implements Layout {
    /** How subtrees are combined. */
    public static final Option<Method> METHOD =
            Option.choice("method", Method.RIGHT_HEAVY, "How subtrees are combined.");

    /** What the optimal method minimises. */
    public static final Option<Goal> MINIMIZE =
            Option.choice("minimize", Goal.AREA, "What method=optimal makes smallest.");

    /** Creates the layout, which has no state. */
    public HvLayout() {}

    @Override
    public String id() {
        return "hv";
    }

    @Override
    public String summary() {
        return "Every child to the right of its parent or below it, as in a cons-cell diagram.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(METHOD, MINIMIZE, EDGES, GAP, LEVEL_GAP);
    }

    @Override
    public Set<Guarantee> guarantees(Options options) {
        Set<Guarantee> guarantees = EnumSet.of(Guarantee.PLANAR, Guarantee.NO_OVERLAP, Guarantee.HV);
        Method method = options.get(METHOD);
        boolean points = options.get(POINTS);
        if (method != Method.OPTIMAL) {
            guarantees.add(Guarantee.CONGRUENT);
        }
        if (points && method == Method.RIGHT_HEAVY) {
            guarantees.add(Guarantee.LOGARITHMIC_HEIGHT);
        }
        if (method == Method.OPTIMAL || (points && options.get(EDGES) == EdgeStyle.STRAIGHT)) {
            guarantees.add(Guarantee.STRAIGHT_EDGES);
        }
        if (points && options.get(GAP) % 1 == 0 && options.get(LEVEL_GAP) % 1 == 0) {
            guarantees.add(Guarantee.GRID);
        }
        return guarantees;
    }

    @Override
    public Traits traits(Options options) {
        return Traits.of(Traits.Growth.ONE_WAY, Traits.Root.IN_A_CORNER);
    }

    @Override
    public void place(Tree<?> tree, Options options, Placement placement) {
        Method method = options.get(METHOD);
        double levelGap = options.get(LEVEL_GAP);
        if (method == Method.OPTIMAL) {
            new OptimalHv(tree, options.get(GAP), levelGap).place(options.get(MINIMIZE), placement);
        } else {
            if (options.isSet(MINIMIZE)) {
                placement.warn("minimize applies only to method=optimal");
            }
            new RowHv(tree, options.get(GAP), levelGap, method == Method.RIGHT_HEAVY).place(placement);
        }
        for (int node = 1; node < tree.size(); node++) {
            int parent = tree.parent(node);
            placement.put(node, placement.x(parent) + placement.x(node), placement.y(parent) + placement.y(node));
        }
        EdgeStyle style = options.get(EDGES);
        placement.routeEdges(node -> {
            int parent = tree.parent(node);
            double x = placement.x(node);
            double y = placement.y(node);
            if (y == placement.y(parent)) {
                return Curve.segment(placement.x(parent) + tree.width(parent) / 2, y, x - tree.width(node) / 2, y);
            }
            double bottom = placement.y(parent) + tree.height(parent) / 2;
            return style.route(placement.x(parent), bottom, bottom, bottom + levelGap, x, y - tree.height(node) / 2);
        });
    }

    /** The ways to combine subtrees. */
    public enum Method {
        /** The largest subtree goes right, the others one row down. Equal shapes look alike in any child order. */
        RIGHT_HEAVY,
        /** The smallest drawing that combining rectangles can give. Only for binary trees. */
        OPTIMAL,
        /**
         * The last child goes right and the others down, in order, like a cons cell's cdr and car. An only child that
         * is a left child goes down.
         */
        ORDERED
    }

    /** What to minimise. Width and height include one extra gap, so on the grid they count grid points. */
    public enum Goal {
        /** Width times height. */
        AREA,
        /** Width plus height. */
        PERIMETER,
        /** The greater of width and height. */
        SQUARE
    }
}
