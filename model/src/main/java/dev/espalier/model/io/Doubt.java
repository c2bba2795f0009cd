package dev.espalier.model.io;

import com.google.common.base.CharMatcher;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.internal.Guesses;
import dev.espalier.model.text.Names;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A sign that a reading which rests on a guess gave the wrong tree. The signs are the same for every reader.
 *
 * @param sign what was seen, as a clause
 * @param advice options that may give the right tree; empty if none is known
 * @param weight what follows from it
 */
record Doubt(String sign, String advice, Weight weight) {
    /**
     * An arrow that starts a label or joins two names, a directive, a heading, a bracket left open, a rule or a long
     * stroke of a drawing, or a guide of a drawn tree.
     */
    private static final Pattern MARKUP = Pattern.compile(
            "^->\\s|\\w ?-->|%%\\{|^#{1,6} |[(\\[{]$|^[-=─]{4}$|[-_=─]{5}|\\\\_ |[├└]─|^│|^[|`+\\\\]-++ ");

    private static final CharMatcher MAY_BE_MARKUP =
            CharMatcher.anyOf("-_%#=─│([{").precomputed();

    private static final int FEWEST_ALIKE = 3;
    private static final double SHARE_ALIKE = 0.9;
    private static final double SHARE_WITH_MARKUP = 0.25;
    /** Where lines were taken for nodes, little markup is enough. A long listing may still have a few odd names. */
    private static final double SHARE_WITH_MARKUP_IN_LINES = 0.001;

    private static final int FEWEST_LONE_ROOTS = 5;
    private static final double SHARE_OF_LONE_ROOTS = 0.8;
    private static final int FEWEST_VALUES_JUDGED = 30;
    private static final double SHARE_UNUSED = 0.9;
    private static final int MOST_NODES_OF_A_STUMP = 3;

    /**
     * Returns the first sign that a tree shows.
     *
     * @param formatMatch how well the text matched its reader; {@code CERTAIN} if the format is a fact
     */
    static Optional<Doubt> of(Tree<?> tree, Guesses guesses, Match formatMatch) {
        boolean shapeGuessed = guesses.isShapeGuessed() || formatMatch.compareTo(Match.POSSIBLE) <= 0;
        Optional<Doubt> markup = Optional.empty();
        if (formatMatch != Match.CERTAIN && (shapeGuessed || formatMatch == Match.LIKELY)) {
            markup = markupInLabels(
                    tree, Math.max(1, (shapeGuessed ? SHARE_WITH_MARKUP_IN_LINES : SHARE_WITH_MARKUP) * tree.size()));
        }
        Optional<Doubt> unused = muchUnused(tree, guesses, formatMatch != Match.CERTAIN);
        return markup.or(() -> shapeGuessed ? loneRoots(tree) : Optional.empty())
                .or(() -> unused.filter(Doubt::decisive))
                .or(() -> guesses.otherLabels().flatMap(others -> labelsAlike(tree, others)))
                .or(() -> unused);
    }

    private static Optional<Doubt> markupInLabels(Tree<?> tree, double enough) {
        int[] marked = IntStream.range(0, tree.size())
                .filter(node -> MAY_BE_MARKUP.matchesAnyOf(tree.label(node))
                        && MARKUP.matcher(tree.label(node)).find())
                .toArray();
        return marked.length < enough
                ? Optional.empty()
                : Optional.of(new Doubt(
                        "a label would still hold markup, as in " + Names.quote(tree.label(marked[0])),
                        "",
                        Weight.DECISIVE));
    }

    /** A listing may have many files at its top, so beside a real tree only roots that read like prose count. */
    private static Optional<Doubt> loneRoots(Tree<?> tree) {
        int lone = 0;
        for (int root = 0; root != Tree.NONE; root = tree.nextSibling(root)) {
            lone += tree.isLeaf(root)
                            && (tree.maxDepth() == 0 || tree.label(root).contains(" "))
                    ? 1
                    : 0;
        }
        boolean mostNodes = lone >= FEWEST_LONE_ROOTS && lone >= SHARE_OF_LONE_ROOTS * tree.size();
        boolean allButAFewRoots = lone >= 10 * (tree.rootCount() - lone) && 2 * lone > tree.size();
        return !mostNodes && !(allButAFewRoots && lone >= FEWEST_LONE_ROOTS)
                ? Optional.empty()
                : Optional.of(new Doubt(
                        lone + " of its " + tree.size() + " nodes would be roots with no children",
                        "",
                        Weight.DECISIVE));
    }

    private static Optional<Doubt> muchUnused(Tree<?> tree, Guesses guesses, boolean formatGuessed) {
        if (2 * guesses.unused() <= guesses.total()) {
            return Optional.empty();
        }
        boolean nearlyAll =
                guesses.total() >= FEWEST_VALUES_JUDGED && guesses.unused() > SHARE_UNUSED * guesses.total();
        boolean stump = tree.size() <= MOST_NODES_OF_A_STUMP;
        boolean decisive = guesses.adviceIfUnused().isEmpty()
                ? formatGuessed && tree.maxDepth() == 0 && tree.size() > 1
                : nearlyAll || stump;
        return Optional.of(new Doubt(
                "only " + (guesses.total() - guesses.unused()) + " of its " + guesses.total() + " values would be used",
                guesses.adviceIfUnused(),
                decisive ? Weight.DECISIVE : Weight.SLIGHT));
    }

    /** With no other source of labels, the file may really say the same of every node. */
    private static Optional<Doubt> labelsAlike(Tree<?> tree, List<Options> others) {
        // A label that most nodes have is left standing by a running vote, which needs no table.
        String commonest = "";
        for (int node = 0, lead = 0; node < tree.size(); node++) {
            commonest = lead == 0 ? tree.label(node) : commonest;
            lead += commonest.equals(tree.label(node)) ? 1 : -1;
        }
        long count = IntStream.range(0, tree.size())
                .mapToObj(tree::label)
                .filter(commonest::equals)
                .count();
        return others.isEmpty() || commonest.isEmpty() || count < FEWEST_ALIKE || count < SHARE_ALIKE * tree.size()
                ? Optional.empty()
                : Optional.of(
                        new Doubt(count + " of its labels would say " + Names.quote(commonest), "", Weight.OF_LABELS));
    }

    boolean decisive() {
        return weight == Weight.DECISIVE;
    }

    enum Weight {
        /** Another format that raises no doubt is preferred. */
        SLIGHT,
        /** Other labels are tried first. */
        OF_LABELS,
        /** The reading is refused if there is no better one. */
        DECISIVE
    }
}
