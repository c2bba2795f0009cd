package dev.espalier.model.io;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Comparators;
import com.google.common.collect.Iterables;
import dev.espalier.model.InputException;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.internal.Guesses;
import dev.espalier.model.text.FileHead;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a file with its best reader, and tries the next reading as long as the result is in {@link Doubt}. */
final class Readings {
    /** A longer text is read only once, as it would have to be kept in memory. A doubt about it is then final. */
    private static final int MOST_CHARACTERS_KEPT = 1 << 23;

    private static final int MOST_OTHER_LABELS = 4;

    private final Options options;
    private final Source source;
    private final boolean repeatable;

    private Readings(Options options, Source source, boolean repeatable) {
        this.options = options;
        this.source = source;
        this.repeatable = repeatable;
    }

    static Readings ofText(Reader text, Options options) throws IOException {
        StringBuilder start = new StringBuilder();
        char[] buffer = new char[FileHead.LENGTH];
        int count = 0;
        while (start.length() < MOST_CHARACTERS_KEPT && (count = text.read(buffer)) >= 0) {
            start.append(buffer, 0, count);
        }
        String kept = start.toString();
        if (count < 0) {
            return new Readings(
                    options, (reader, given, notes) -> reader.read(new StringReader(kept), given, notes), true);
        }
        PushbackReader whole = new PushbackReader(text, kept.length());
        whole.unread(kept.toCharArray());
        return new Readings(
                options, (reader, given, notes) -> reader.read(new BufferedReader(whole), given, notes), false);
    }

    static Readings ofBytes(InputStream bytes, Options options) {
        return new Readings(options, (reader, given, notes) -> reader.readBinary(bytes, given, notes), false);
    }

    /** Returns the first reading that raises no doubt, or else the first whose doubt is not decisive. */
    Reading best(List<FormatDetector.Choice> choices) throws IOException {
        List<Reading> doubted = new ArrayList<>();
        InputException refusal = null;
        Match failed = Match.POSSIBLE;
        for (FormatDetector.Choice choice : choices) {
            boolean first = refusal == null && doubted.isEmpty();
            // A reading that is only slightly doubted does not give way to a format that fits less well.
            boolean outranked = doubted.stream()
                    .anyMatch(earlier -> !requireNonNull(earlier.doubt).decisive()
                            && earlier.choice.match().compareTo(choice.match()) > 0);
            if (!first && (!repeatable || outranked || choice.match().compareTo(failed) <= 0)) {
                continue;
            }
            try {
                Reading reading = withBestLabels(choice);
                if (reading.doubt == null || (first && choice.isFact())) {
                    return doubted.isEmpty() ? accepted(reading) : reading.explained(doubted.get(0));
                }
                doubted.add(reading);
            } catch (InputException invalid) {
                // A faulty file is reported as such. Only a reader that its content suits clearly better may take over.
                refusal = first ? invalid : refusal;
                failed = Comparators.max(
                        failed, Comparators.max(choice.match(), choice.isFact() ? Match.LIKELY : Match.NONE));
            }
        }
        if (refusal != null) {
            throw refusal;
        }
        return accepted(doubted.stream()
                .filter(reading -> !requireNonNull(reading.doubt).decisive())
                .findFirst()
                .orElse(doubted.get(0)));
    }

    private Reading withBestLabels(FormatDetector.Choice choice) throws IOException {
        Reading first = read(choice, options);
        List<Options> others =
                first.doubt == null || first.doubt.weight() != Doubt.Weight.OF_LABELS ? List.of() : first.otherLabels;
        for (Options other : Iterables.limit(others, repeatable ? MOST_OTHER_LABELS : 0)) {
            Reading next = read(choice, options.with(other));
            if (next.doubt == null || next.doubt.weight() == Doubt.Weight.SLIGHT) {
                next.notes.add("took " + spelt(other) + ", since otherwise "
                        + requireNonNull(first.doubt).sign());
                return next;
            }
        }
        if (!others.isEmpty()) {
            first.notes.add(requireNonNull(first.doubt).sign().replace(" would", "") + "; try " + spelt(others.get(0)));
        }
        return first;
    }

    private static String spelt(Options options) {
        return "`" + options + "`";
    }

    private Reading read(FormatDetector.Choice choice, Options given) throws IOException {
        List<String> notes = new ArrayList<>();
        Guesses guesses = new Guesses(notes::add);
        Tree<String> tree = source.read(choice.reader(), given, guesses);
        Doubt doubt = Doubt.of(tree, guesses, choice.isFact() ? Match.CERTAIN : choice.match())
                .orElse(null);
        return new Reading(choice, tree, notes, doubt, guesses.otherLabels().orElse(List.of()));
    }

    /** A user who names the format insists, unless the reader itself knows better options. */
    private Reading accepted(Reading reading) {
        Doubt doubt = reading.doubt;
        if (doubt == null
                || !doubt.decisive()
                || (options.isSet(TreeLoader.FROM) && doubt.advice().isEmpty())) {
            return reading;
        }
        String id = reading.choice.reader().id();
        throw new InputException("as " + id + ", " + doubt.sign() + "; "
                + (doubt.advice().isEmpty()
                        ? "name its format with `from`, or give `from=" + id + "` if that is right"
                        : doubt.advice()));
    }

    /** One reader's result, with its notes and any doubt about it. */
    record Reading(
            FormatDetector.Choice choice,
            Tree<String> tree,
            List<String> notes,
            @Nullable Doubt doubt,
            List<Options> otherLabels) {
        private Reading explained(Reading passedOver) {
            String id = passedOver.choice.reader().id();
            notes.add("did not read it as " + id + ", since "
                    + requireNonNull(passedOver.doubt).sign() + "; for that give `from=" + id + "`");
            return this;
        }
    }

    private interface Source {
        Tree<String> read(TreeReader reader, Options options, Consumer<String> notes) throws IOException;
    }
}
