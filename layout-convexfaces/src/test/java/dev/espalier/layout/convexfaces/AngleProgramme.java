package dev.espalier.layout.convexfaces;

import dev.espalier.model.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;

/**
 * Computes the best smallest angle directly from the definition, as a linear programme in units of π. Variable 0 is
 * that angle, and variable v is the direction of the edge down to node v.
 */
final class AngleProgramme {
    private final int size;
    private final List<LinearConstraint> constraints = new ArrayList<>();

    private AngleProgramme(int size) {
        this.size = size;
    }

    static double optimum(Tree<?> tree, double degrees, boolean flatTop) {
        AngleProgramme programme = new AngleProgramme(tree.size());
        programme.atMost(1, 0, 1);
        boolean rootIsTip = tree.childCount(0) == 1;
        boolean outerFaceCounts = degrees == 360 || flatTop || rootIsTip;
        List<Integer> tips = new ArrayList<>(rootIsTip ? List.of(0) : List.of());
        for (int node = 0; node < tree.size(); node++) {
            int[] children = IntStream.iterate(tree.firstChild(node), child -> child != Tree.NONE, tree::nextSibling)
                    .toArray();
            for (int i = 1; i < children.length; i++) {
                programme.corner(children[i - 1], children[i], 0, true);
            }
            if (node > 0 && children.length > 0) {
                programme.corner(node, children[0], 1, true);
                programme.corner(children[children.length - 1], node, 1, true);
            } else if (children.length > 1) {
                programme.corner(children[children.length - 1], children[0], 2, outerFaceCounts);
            } else if (node > 0) {
                tips.add(node);
            }
            if (node > 0 && degrees < 360) {
                programme.atMost(degrees / 180, node, 1);
            }
        }
        // A face turns by at most π exactly when its second ray does not point back across its first.
        for (int i = 0; i < tips.size() - (outerFaceCounts ? 0 : 1); i++) {
            int first = tips.get(i);
            int second = tips.get((i + 1) % tips.size());
            double slack = (i + 1 == tips.size() ? 2 : 0) + (first == 0 ? 1 : 0) - (second == 0 ? 1 : 0);
            programme.atMost(slack, Math.max(1, first), 1, Math.max(1, second), -1);
        }
        double[] objective = new double[tree.size()];
        objective[0] = 1;
        return Math.PI
                * new SimplexSolver()
                        .optimize(
                                new MaxIter(10_000),
                                new LinearObjectiveFunction(objective, 0),
                                new LinearConstraintSet(programme.constraints),
                                GoalType.MAXIMIZE,
                                new NonNegativeConstraint(true),
                                PivotSelectionRule.BLAND)
                        .getValue();
    }

    /** The corner is the second direction minus the first, plus a multiple of π. */
    private void corner(int first, int second, int halfTurns, boolean convex) {
        atMost(halfTurns, 0, 1, first, 1, second, -1);
        if (convex) {
            atMost(1 - halfTurns, second, 1, first, -1);
        }
    }

    private void atMost(double bound, int... variablesAndFactors) {
        double[] row = new double[size];
        for (int i = 0; i < variablesAndFactors.length; i += 2) {
            row[variablesAndFactors[i]] += variablesAndFactors[i + 1];
        }
        constraints.add(new LinearConstraint(row, Relationship.LEQ, bound));
    }
}
