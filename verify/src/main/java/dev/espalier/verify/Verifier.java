package dev.espalier.verify;

import com.google.common.collect.Streams;
import dev.espalier.geometry.Progress;
import dev.espalier.model.Claim;
import dev.espalier.model.Drawing;
import dev.espalier.model.Guarantee;
import dev.espalier.model.OwnGuarantee;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Checks drawings against guarantees. It uses only the finished drawing, and shares no logic with any layout.
 *
 * <p>Lengths are compared with a tolerance of a few hundred ulps of the largest coordinate, but at most a thousandth of
 * the gaps. A check takes about n log n time if subtrees stay together in the drawing, and n² at worst.
 */
public final class Verifier {
    private static final Set<Guarantee> ABOUT_EDGES = EnumSet.of(
            Guarantee.ATTACHED,
            Guarantee.PLANAR,
            Guarantee.STRAIGHT_EDGES,
            Guarantee.ORTHOGONAL_EDGES,
            Guarantee.PORTED,
            Guarantee.FAITHFUL_LENGTHS,
            Guarantee.CONVEX_FACES,
            Guarantee.CONVEX_INNER_FACES,
            Guarantee.OPTIMAL_ANGLES,
            Guarantee.WITHIN_ARC,
            Guarantee.SINGLE_ARCS,
            Guarantee.PERFECT_ANGLES,
            Guarantee.PRESCRIBED_ANGLES);

    private Verifier() {}

    /**
     * Checks each of the drawing's {@linkplain Drawing#guarantees guarantees}, and then those that its layout
     * {@linkplain Drawing#ownGuarantees defines itself}, and then those of its {@linkplain Drawing#parts parts}. The drawing is correct if all verdicts hold.
     * Layouts promise {@link Guarantee#LABELS_APART} before they see the tree, so its verdict is left
     * out if no label was placed.
     */
    public static List<Verdict> check(Drawing<?> drawing) {
        DownwardView view = new DownwardView(drawing);
        Stream<Verdict> common = drawing.guarantees().stream()
                .map(guarantee -> check(view, guarantee))
                .filter(verdict -> verdict.applies() || verdict.guarantee() != Guarantee.LABELS_APART);
        Stream<Verdict> own = drawing.ownGuarantees().stream().map(guarantee -> check(drawing, guarantee));
        return Streams.concat(common, own, ofParts(drawing).stream()).toList();
    }

    /** Returns one verdict for each guarantee of each layout among the parts: its first failure, if there is one. */
    private static Collection<Verdict> ofParts(Drawing<?> whole) {
        Map<List<String>, Verdict> verdicts = new LinkedHashMap<>();
        for (Drawing<?> part : whole.parts()) {
            String layout = part.layout().id();
            for (Verdict verdict : check(part)) {
                String where = verdict.holds()
                        ? "each " + layout + " part"
                        : "the " + layout + " part at " + part.tree().describe(0);
                verdicts.merge(
                        List.of(layout, verdict.id()),
                        new Verdict(verdict.guarantee(), verdict.holds(), verdict.detail() + ", in " + where),
                        (first, next) -> first.holds() && !next.holds() ? next : first);
            }
        }
        return verdicts.values();
    }

    /**
     * Checks a guarantee that a layout defines itself, whether or not it was waived.
     *
     * @throws IllegalStateException if its check throws, which is a fault of the layout
     */
    public static Verdict check(Drawing<?> drawing, OwnGuarantee guarantee) {
        Progress.check();
        try {
            Optional<String> violation = guarantee.violationIn(drawing);
            return Verdict.ofOwn(guarantee.id(), violation.isEmpty(), violation.orElse(guarantee.summary()));
        } catch (CancellationException stopped) {
            throw stopped;
        } catch (RuntimeException fault) {
            throw new IllegalStateException(
                    "the " + drawing.layout().id() + " layout's check of " + guarantee.id() + " threw " + fault, fault);
        }
    }

    private static void allOwn(DownwardView view) {
        view.assume(!view.drawing.ownGuarantees().isEmpty(), "the layout has no guarantee of its own", 0);
        for (OwnGuarantee own : view.drawing.ownGuarantees()) {
            Verdict verdict = check(view.drawing, own);
            if (!verdict.holds()) {
                throw new Violation(verdict.detail());
            }
        }
    }

    /** Checks one property, whether or not the layout promised it. */
    public static Verdict check(Drawing<?> drawing, Guarantee guarantee) {
        return check(new DownwardView(drawing), guarantee);
    }

    private static Verdict check(DownwardView view, Guarantee guarantee) {
        try {
            view.assume(
                    view.drawing.traits().hasEdges() || !ABOUT_EDGES.contains(guarantee),
                    "the layout draws no edges",
                    0);
            checkFor(guarantee).accept(view);
        } catch (Violation violation) {
            return new Verdict(guarantee, false, String.valueOf(violation.getMessage()));
        }
        return new Verdict(guarantee, true, guarantee.summary() + reasonFor(view.drawing, guarantee));
    }

    private static String reasonFor(Drawing<?> drawing, Guarantee guarantee) {
        List<Claim> claims = drawing.claims().stream()
                .filter(claim -> claim.guarantee() == guarantee)
                .toList();
        return claims.isEmpty()
                ? ""
                : " (" + claims.get(0).reason() + (claims.size() > 1 ? ", in the first tree)" : ")");
    }

    private static Consumer<DownwardView> checkFor(Guarantee guarantee) {
        return switch (guarantee) {
            case ATTACHED -> EdgeChecks::attached;
            case PLANAR -> Crossings::check;
            case NO_OVERLAP -> Overlaps::check;
            case LABELS_APART -> Overlaps::checkLabels;
            case ORDERED -> OrderCheck::check;
            case STRAIGHT_EDGES -> EdgeChecks::straight;
            case DOWNWARD -> RowChecks::downward;
            case LAYERED -> RowChecks::layered;
            case CENTERED -> RowChecks::centered;
            case CONGRUENT -> SymmetryChecks::congruent;
            case SYMMETRIC -> SymmetryChecks::symmetric;
            case PORTED -> RowChecks::ported;
            case HANGING -> RowChecks::hanging;
            case HV -> HvChecks::hv;
            case LOGARITHMIC_HEIGHT -> HvChecks::logarithmicHeight;
            case RINGS -> DepthChecks::rings;
            case EVEN_LEAVES -> DepthChecks::evenLeaves;
            case ALIGNED_LEAVES -> DepthChecks::alignedLeaves;
            case FAITHFUL_DEPTHS -> DepthChecks::faithful;
            case FAITHFUL_LENGTHS -> EdgeChecks::faithful;
            case CONVEX_FACES -> view -> FaceChecks.convex(view, false);
            case CONVEX_INNER_FACES -> view -> FaceChecks.convex(view, true);
            case OPTIMAL_ANGLES -> AngleChecks::optimal;
            case WITHIN_ARC -> AngleChecks::withinArc;
            case SINGLE_ARCS -> EdgeChecks::singleArcs;
            case PERFECT_ANGLES -> AngleChecks::perfect;
            case PRESCRIBED_ANGLES -> AngleChecks::prescribed;
            case BOUNDED_SPREAD -> Spread::check;
            case GRID -> RowChecks::onGrid;
            case OWN_ROWS -> RowChecks::ownRows;
            case CLOSED_CELLS -> CellChecks::closed;
            case TRUE_AREAS -> CellChecks::trueAreas;
            case TRUE_SPANS -> CellChecks::trueSpans;
            case NESTED -> Nesting::check;
            case ORTHOGONAL_EDGES -> ChartChecks::orthogonal;
            case COLUMN_ORDER -> ChartChecks::columnOrder;
            case ASSISTANTS_BESIDE -> ChartChecks::assistantsBeside;
            case OWN -> Verifier::allOwn;
        };
    }
}
