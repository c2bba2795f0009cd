package dev.espalier.formats;

import com.google.auto.service.AutoService;
import dev.espalier.formats.common.Cursor;
import dev.espalier.formats.common.IndentTree;
import dev.espalier.formats.common.SkippedItems;
import dev.espalier.formats.common.TerminalText;
import dev.espalier.formats.common.Texts;
import dev.espalier.formats.detect.LeadingColumns;
import dev.espalier.formats.detect.UnsupportedFormats;
import dev.espalier.formats.outline.AsciiTree;
import dev.espalier.formats.outline.IndentedOutline;
import dev.espalier.model.Attribute;
import dev.espalier.model.Genre;
import dev.espalier.model.InputException;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.internal.Guesses;
import dev.espalier.model.io.Match;
import dev.espalier.model.io.TreeReader;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Reads indented text, with or without bullets, and trees drawn in characters: the output of {@code tree}, {@code npm ls}
 * or {@code mvn dependency:tree}, as pasted, with its log prefixes, colour codes and summary lines.
 */
@AutoService(TreeReader.class)
public final class OutlineReader implements TreeReader {
    private static final Pattern LOG_LINE = Pattern.compile("(?:\\S++ ){0,2}?\\[(?:INFO|WARN|WARNING|ERROR|DEBUG)]");

    /** Comment lines at the top, with the blank line that parts them from the outline. */
    private static final Pattern REMARKS = Pattern.compile("\\A(?:(?:#|//) .*+\\R)++\\h*+\\R(?=[^#])");

    /** Creates the reader, which has no state. */
    public OutlineReader() {}

    @Override
    public String id() {
        return "outline";
    }

    @Override
    public List<String> extensions() {
        return List.of("outline", "text");
    }

    @Override
    public Match recognize(String head) {

        List<String> lines = Texts.completeLines(head).stream()
                .map(TerminalText::clean)
                .filter(line -> !line.isBlank())
                .toList();
        long branches = lines.stream().filter(AsciiTree::hasBranch).count();
        if (branches > 0 && (3 * branches >= lines.size() || isLog(head))) {
            return Match.DISTINCTIVE;
        }
        if (IndentedOutline.isNumbered(lines)) {
            return lines.stream().allMatch(line -> line.contains("\t") || line.contains(",") || line.contains(";"))
                    ? Match.POSSIBLE
                    : Match.DISTINCTIVE;
        }
        long indented =
                lines.stream().filter(line -> Texts.isSpace(line.charAt(0))).count();

        if (branches > 0
                || (indented > 0
                        && (4 * indented >= lines.size() || IndentedOutline.hasBullet(lines.get(lines.size() - 1))))
                || isLog(head)) {
            return Match.LIKELY;
        }
        // Accept a known unsupported format here, so that read() can reject it with a message that names it.
        return indented > 0 || UnsupportedFormats.matches(head) ? Match.POSSIBLE : Match.NONE;
    }

    private static boolean isLog(String head) {
        return head.contains("INFO")
                && Texts.completeLines(TerminalText.withoutColors(head)).stream()
                        .anyMatch(line -> LOG_LINE.matcher(line).lookingAt());
    }

    @Override
    public Tree<String> read(Reader text, Options options, Consumer<String> notes) throws IOException {
        BufferedReader buffered = new BufferedReader(text);
        String head = UnsupportedFormats.peekOrReject(buffered, id(), options);
        boolean isAsciiTree =
                isLog(head) || head.lines().map(TerminalText::clean).anyMatch(AsciiTree::hasBranch);
        if (!isAsciiTree) {
            LeadingColumns.rejectAsIndents(Texts.completeLines(head), options);
        }
        IndentTree tree = new IndentTree(options);
        AsciiTree asciiTree = new AsciiTree(tree, isLog(head));
        boolean numbered = IndentedOutline.isNumbered(Texts.completeLines(head));
        IndentedOutline outline = new IndentedOutline(tree, numbered);
        long remarks = REMARKS.matcher(head)
                .results()
                .limit(1)
                .mapToLong(found -> found.group().lines().count())
                .sum();
        SkippedItems skipped = new SkippedItems("line");
        new Cursor(buffered).forEachLine((line, number) -> {
            if (isAsciiTree) {
                asciiTree.read(TerminalText.clean(line), number);
            } else if (number < remarks) {
                skipped.add(number);
            } else {
                outline.read(TerminalText.withoutColors(line), number);
            }
        });
        if (tree.isEmpty()) {
            throw new InputException("there is no tree in this text; paste the lines with the branches too");
        }
        String clue = numbered ? "section numbers" : "indents";
        Guesses.in(notes).tookShape("read it as an outline, by its " + (isAsciiTree ? "drawn branches" : clue));
        asciiTree.finish(notes);
        skipped.report(notes);
        return isAsciiTree ? tree.build().withProperty(Attribute.GENRE, Genre.LISTING) : tree.build();
    }
}
