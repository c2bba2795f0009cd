package dev.espalier.model.io;

import dev.espalier.model.InputException;
import dev.espalier.model.Options;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Chooses a file's reader from its first characters, its extension and the options given. */
final class FormatDetector {
    /** Points for each level of {@link Match} above {@code NONE}. A {@code CERTAIN} match wins without scoring. */
    private static final int LEVEL_POINTS = 2;

    /** Points for a matching extension, and for being given one of the reader's options. Each outweighs a level. */
    private static final int HINT_POINTS = 3;

    private FormatDetector() {}

    static TreeReader choose(
            List<TreeReader> readers, String head, String name, Options options, Consumer<String> notes) {
        String extension =
                name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
        TreeReader best = null;
        TreeReader tied = null;
        int bestScore = 0;
        Comparator<TreeReader> extensionFirst =
                Comparator.comparing(reader -> !reader.extensions().contains(extension));
        List<TreeReader> ordered = readers.stream().sorted(extensionFirst).toList();
        for (TreeReader reader : ordered) {
            Match match = reader.recognize(head);
            if (match == Match.CERTAIN) {
                return reader;
            }
            int contentScore = LEVEL_POINTS * match.compareTo(Match.NONE);
            boolean optionGiven = contentScore > 0 && !Collections.disjoint(reader.options(), options.given());
            int score = contentScore
                    + (reader.extensions().contains(extension) ? HINT_POINTS : 0)
                    + (optionGiven ? HINT_POINTS : 0);
            if (score > bestScore) {
                best = reader;
                bestScore = score;
                tied = null;
            } else if (score == bestScore && tied == null) {
                tied = reader;
            }
        }
        if (best == null) {
            throw new InputException("cannot tell the format; name it with `from`, one of "
                    + readers.stream().map(TreeReader::id).collect(Collectors.joining(", ")));
        }
        TreeReader byExtension = ordered.get(0);
        if (tied != null) {
            notes.accept(ambiguityNote(best, "it looks as much like", tied));
        } else if (byExtension.extensions().contains(extension)
                && !best.extensions().contains(extension)) {
            notes.accept(ambiguityNote(best, "its name says", byExtension));
        }
        return best;
    }

    private static String ambiguityNote(TreeReader chosen, String evidence, TreeReader other) {
        return "read it as " + chosen.id() + ", though " + evidence + " " + other.id() + "; for that give `from="
                + other.id() + "`";
    }
}
