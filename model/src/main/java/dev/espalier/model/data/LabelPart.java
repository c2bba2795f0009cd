package dev.espalier.model.data;

import com.google.common.base.Splitter;
import dev.espalier.model.text.Names;
import java.util.ArrayList;
import java.util.List;

/**
 * A piece of a label that a table may use as its key, such as the accession in {@code virus|KM034562|2014}.
 *
 * @param separator what stands between the label's parts
 * @param from the first part of the piece, from 0
 * @param to the part after its last
 */
record LabelPart(String separator, int from, int to) {
    private static final int MAX_PARTS = 8;

    /** Returns each single part, and each run of leading parts, for the separators that occur in some label. */
    static List<LabelPart> candidates(List<String> labels) {
        List<LabelPart> candidates = new ArrayList<>();
        for (String separator : List.of("|", "/", "_")) {
            int most = labels.stream()
                    .mapToInt(label -> split(label, separator).size())
                    .max()
                    .orElse(0);
            for (int part = 0; most > 1 && part < Math.min(most, MAX_PARTS); part++) {
                candidates.add(new LabelPart(separator, part, part + 1));
                if (part > 0 && part + 1 < most) {
                    candidates.add(new LabelPart(separator, 0, part + 1));
                }
            }
        }
        return candidates;
    }

    /** Returns this piece of a label, or nothing if the label has too few parts. */
    String of(String label) {
        List<String> parts = split(label, separator);
        return parts.size() < to ? "" : String.join(separator, parts.subList(from, to));
    }

    String describe() {
        return (to - from == 1 ? "part " + to : "the first " + to + " parts") + " of each label, split at "
                + Names.quote(separator);
    }

    private static List<String> split(String label, String separator) {
        return Splitter.on(separator).limit(MAX_PARTS + 1).splitToList(label);
    }
}
