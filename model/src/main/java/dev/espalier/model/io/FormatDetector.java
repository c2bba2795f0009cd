package dev.espalier.model.io;

import dev.espalier.model.InputException;
import dev.espalier.model.Options;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Weighs what the readers make of a file's start, with its name and the flags given. */
final class FormatDetector {
    /** A format's own mark beats everything. Below that, the name and the flags each weigh a little more than one grade. */
    private static final int GRADE = 2;

    private static final int HINT = 3;

    private FormatDetector() {}

    static TreeReader choose(
            List<TreeReader> readers, String head, String name, Options options, Consumer<String> notes) {
        String extension =
                name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
        TreeReader best = null;
        TreeReader rival = null;
        int bestScore = 0;
        Comparator<TreeReader> namedFirst =
                Comparator.comparing(reader -> !reader.extensions().contains(extension));
        List<TreeReader> ordered = readers.stream().sorted(namedFirst).toList();
        for (TreeReader reader : ordered) {
            Match match = reader.recognize(head);
            if (match == Match.CERTAIN) {
                return reader;
            }
            int grade = GRADE * match.compareTo(Match.NONE);
            boolean flagged = grade > 0 && !Collections.disjoint(reader.options(), options.given());
            int score = grade + (reader.extensions().contains(extension) ? HINT : 0) + (flagged ? HINT : 0);
            rival = score > bestScore ? null : score == bestScore && score > 0 && rival == null ? reader : rival;
            if (score > bestScore) {
                best = reader;
                bestScore = score;
            }
        }
        if (best == null) {
            throw new InputException("cannot tell the format; name it with --from, one of "
                    + readers.stream().map(TreeReader::id).collect(Collectors.joining(", ")));
        }
        TreeReader named = ordered.get(0);
        if (rival != null) {
            notes.accept(doubt(best, "it looks as much like", rival));
        } else if (named.extensions().contains(extension) && !best.extensions().contains(extension)) {
            notes.accept(doubt(best, "its name says", named));
        }
        return best;
    }

    private static String doubt(TreeReader taken, String evidence, TreeReader other) {
        return "read it as " + taken.id() + ", though " + evidence + " " + other.id() + "; for that give --from "
                + other.id();
    }
}
