package dev.espalier.formats.detect;

import dev.espalier.model.InputException;
import dev.espalier.model.Options;
import dev.espalier.model.io.TreeLoader;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Refuses listings whose lines start with columns, such as sizes, checksums or process numbers. Read as they stand, the
 * columns would become part of each root's name, or their padding would pass for indents.
 */
public final class LeadingColumns {
    /** Padding, a path that starts in the middle of the line, or a status code before it. */
    private static final Pattern OTHER_TEXT =
            Pattern.compile("\\S {2,}+\\S|(?:\\S[ (]|\\S\\w:)/[\\w.]|^[ A-Z?!]{2} [^/ ]");

    private static final Pattern TWO_GAPS = Pattern.compile("\\S {2,}+\\S++(?: \\S++)*+ {2,}+\\S");
    private static final Pattern NUMBER = Pattern.compile(" *+\\d++ (?= *+\\S)");
    private static final int FEWEST_ROOTS_JUDGED = 4;

    private LeadingColumns() {}

    /** Throws if most paths have other text before them, unless the user has named the format. */
    public static void rejectBeforePaths(List<String> paths, Options options) {
        List<String> roots = paths.stream()
                .filter(path -> path.contains("/"))
                .map(path -> path.substring(0, path.indexOf('/')))
                .distinct()
                .toList();
        // Names with spaces are common, but many roots that end in a few same words are one root after a column.
        long lastWords = roots.stream()
                .map(root -> root.substring(root.stripTrailing().lastIndexOf(' ') + 1))
                .distinct()
                .count();
        boolean columns = (roots.size() >= FEWEST_ROOTS_JUDGED && 4 * lastWords <= roots.size())
                || 2
                                * paths.stream()
                                        .filter(path -> OTHER_TEXT.matcher(path).find())
                                        .count()
                        > paths.size();
        reject(
                columns,
                "other text before their paths; keep only the paths, or give `from=paths` if it belongs to them",
                options);
    }

    /** Throws if the indents are only the padding of numbers that end in one column, unless the user has named the format. */
    public static void rejectAsIndents(List<String> lines, Options options) {
        List<MatchResult> numbers = lines.stream()
                .map(NUMBER::matcher)
                .filter(Matcher::lookingAt)
                .map(Matcher::toMatchResult)
                .toList();
        boolean padded = numbers.size() >= lines.size() - 1
                && numbers.stream().map(MatchResult::end).distinct().count() == 1
                && (numbers.stream()
                                        .map(number -> number.group().strip().length())
                                        .distinct()
                                        .count()
                                > 1
                        || lines.stream()
                                .skip(1)
                                .allMatch(line -> TWO_GAPS.matcher(line).find()));
        reject(
                padded,
                "numbers before them, whose padding is no indent; remove those, or give `from=outline` if it is",
                options);
    }

    private static void reject(boolean found, String fault, Options options) {
        if (found && !options.isSet(TreeLoader.FROM)) {
            throw new InputException("the lines have " + fault);
        }
    }
}
