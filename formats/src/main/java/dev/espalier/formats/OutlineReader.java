package dev.espalier.formats;

import com.google.auto.service.AutoService;
import dev.espalier.formats.common.Cursor;
import dev.espalier.formats.common.Indents;
import dev.espalier.formats.common.Terminals;
import dev.espalier.formats.common.Words;
import dev.espalier.formats.detect.Lookalikes;
import dev.espalier.formats.outline.DrawnOutline;
import dev.espalier.formats.outline.IndentedOutline;
import dev.espalier.model.Attribute;
import dev.espalier.model.Genre;
import dev.espalier.model.InputException;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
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
    private static final Pattern LOGGED = Pattern.compile("(?:\\S++ ){0,2}?\\[(?:INFO|WARN|WARNING|ERROR|DEBUG)]");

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
        if (Words.isMarkup(head)) {
            return Match.NONE;
        }
        List<String> lines = Words.lines(withoutFences(head)).stream()
                .map(Terminals::plain)
                .filter(line -> !line.isBlank())
                .toList();
        long branches = lines.stream().filter(DrawnOutline::hasBranch).count();
        if (branches > 0 && (3 * branches >= lines.size() || isLog(head))) {
            return Match.CERTAIN;
        }
        if (IndentedOutline.isNumbered(lines)) {
            return lines.stream().allMatch(line -> line.contains("\t") || line.contains(",") || line.contains(";"))
                    ? Match.POSSIBLE
                    : Match.CERTAIN;
        }
        long indented =
                lines.stream().filter(line -> Words.isSpace(line.charAt(0))).count();
        // Brackets and Markdown are indented too.
        boolean marked = Words.trim(head).startsWith("(") || head.startsWith("# ") || head.contains("](");
        if (branches > 1 || (indented > 0 && 4 * indented >= lines.size() && !marked) || isLog(head)) {
            return Match.LIKELY;
        }
        // What is known to be no tree is refused by its name, in reading.
        return indented > 0 || Lookalikes.isKnown(head) ? Match.POSSIBLE : Match.NONE;
    }

    /** A listing within a Markdown document is not the document. */
    private static String withoutFences(String head) {
        return head.contains("# ") && head.contains("```") ? head.replaceAll("(?s)```.*?(?:```|\\z)", "") : head;
    }

    private static boolean isLog(String head) {
        return head.contains("INFO")
                && Words.lines(Terminals.withoutColors(head)).stream()
                        .anyMatch(line -> LOGGED.matcher(line).lookingAt());
    }

    @Override
    public Tree<String> read(Reader text, Options options, Consumer<String> notes) throws IOException {
        BufferedReader buffered = new BufferedReader(text);
        String head = Lookalikes.screen(buffered, id(), options);
        boolean drawn = isLog(head) || head.lines().map(Terminals::plain).anyMatch(DrawnOutline::hasBranch);
        Indents indents = new Indents(options);
        DrawnOutline drawing = new DrawnOutline(indents);
        IndentedOutline outline = new IndentedOutline(indents, IndentedOutline.isNumbered(Words.lines(head)));
        new Cursor(buffered).forEachLine((line, number) -> {
            if (drawn) {
                drawing.read(Terminals.plain(line), number);
            } else {
                outline.read(Terminals.withoutColors(line), number);
            }
        });
        if (indents.isEmpty()) {
            throw new InputException("there is no tree in this text; paste the lines with the branches too");
        }
        drawing.report(notes);
        return drawn ? indents.build().withProperty(Attribute.GENRE, Genre.LISTING) : indents.build();
    }
}
