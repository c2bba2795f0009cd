package dev.espalier.model.io;

import dev.espalier.model.InputException;
import dev.espalier.model.Options;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Ranks the readers for a file by its first characters, its extension and the options given. A fact beats any guess. */
final class FormatDetector {
    /** Points for each level of {@link Match} above {@code NONE}. */
    private static final int LEVEL_POINTS = 2;

    /** Points for an extension that the content does not bear out, and for being given one of the reader's options. */
    private static final int HINT_POINTS = 3;

    private FormatDetector() {}

    /** Returns the readers that may fit, the best first. After one whose signature the file has, there is no other. */
    static List<Choice> rank(List<TreeReader> readers, String head, String name, Options options) {
        String extension =
                name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
        Comparator<TreeReader> extensionFirst =
                Comparator.comparing(reader -> !reader.extensions().contains(extension));
        List<Choice> choices = new ArrayList<>();
        for (TreeReader reader : readers.stream().sorted(extensionFirst).toList()) {
            Match match = reader.recognize(head);
            boolean named = reader.extensions().contains(extension);
            boolean optionGiven = match != Match.NONE && !Collections.disjoint(reader.options(), options.given());
            int score = LEVEL_POINTS * match.compareTo(Match.NONE)
                    + (named ? HINT_POINTS : 0)
                    + (optionGiven ? HINT_POINTS : 0);
            Choice choice = new Choice(reader, match, named, score);
            if (match == Match.CERTAIN) {
                return List.of(choice);
            } else if (score > 0) {
                choices.add(choice);
            }
        }
        if (choices.isEmpty()) {
            throw new InputException("cannot tell the format; name it with `from`, one of "
                    + readers.stream().map(TreeReader::id).collect(Collectors.joining(", ")));
        }
        choices.sort(Comparator.comparing(Choice::isFact)
                .thenComparingInt(Choice::score)
                .reversed());
        return choices;
    }

    /** Returns a note if the file's name speaks against the choice that was taken, or a later choice fits as well. */
    static Optional<String> noteOnRunnerUp(Choice taken, List<Choice> choices) {
        if (taken.isFact()) {
            return Optional.empty();
        }
        Optional<String> tie = choices.stream()
                .skip(choices.indexOf(taken) + 1L)
                .filter(other -> other.score == taken.score && other.match == taken.match)
                .findFirst()
                .map(other -> note(taken, "it looks as much like", other));
        return tie.or(() -> choices.stream()
                .filter(other -> other.named && !taken.named)
                .findFirst()
                .map(other -> note(taken, "its name says", other)));
    }

    private static String note(Choice taken, String evidence, Choice other) {
        String id = other.reader.id();
        return "read it as " + taken.reader.id() + ", though " + evidence + " " + id + "; for that give `from=" + id
                + "`";
    }

    /** A reader, how well the content matches it, whether the file has its extension, and its points. */
    record Choice(TreeReader reader, Match match, boolean named, int score) {
        /** Returns whether the file has the format's signature, or has its extension and could be in it. */
        boolean isFact() {
            return match == Match.CERTAIN || (named && match != Match.NONE);
        }
    }
}
