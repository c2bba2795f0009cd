package dev.espalier.formats;

import com.google.auto.service.AutoService;
import com.google.common.base.CharMatcher;
import dev.espalier.formats.common.Cursor;
import dev.espalier.formats.common.IndentTree;
import dev.espalier.formats.common.TerminalText;
import dev.espalier.formats.detect.UnsupportedFormats;
import dev.espalier.formats.outline.MarkdownOutline;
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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;

/** Reads the headings and lists of a Markdown document, as CommonMark defines them. Labels lose their markup. */
@AutoService(TreeReader.class)
public final class MarkdownReader implements TreeReader {
    private static final Pattern FRONT_MATTER =
            Pattern.compile("(---|\\+\\+\\+)\\n\\s*+(?:#.*+\\s*+)*+(?:[\\w.-]++ *+[:=]|\\[)");
    private static final Pattern TITLE = Pattern.compile("(?m)^title:\\h*+(\\S.*+)");
    private static final Pattern HEADING = Pattern.compile("(?m)^ {0,3}#{1,6}\\h++\\S|^={3,}+\\h*+$");
    private static final Pattern LIST_ITEM = Pattern.compile("(?m)^\\h*+(?:[-*+]|\\d++[.)])\\h++\\S");
    /** Matches a line that opens 100 lists. The parser revisits each open list at every blank line, which is slow. */
    private static final Pattern TOO_MANY_LISTS =
            Pattern.compile("(?![-\\h]++$|[*\\h]++$)(?:[\\h>]*+(?:[-*+]|\\d++[.)])\\h){100}+");

    private static final String TOO_DEEP =
            "the markup within one line is nested too deeply; simplify it, or give `from=outline`";

    /** Creates the reader, which has no state. */
    public MarkdownReader() {}

    @Override
    public String id() {
        return "markdown";
    }

    @Override
    public List<String> extensions() {
        return List.of("md", "markdown", "mdown");
    }

    @Override
    public Match recognize(String head) {
        long headings = head.contains("#") || head.contains("===")
                ? HEADING.matcher(head).results().count()
                : 0;
        boolean hasItems = LIST_ITEM.matcher(head).find();
        if ((hasItems && (headings > 0 || head.contains("]("))) || (headings > 0 && head.contains("\n```"))) {
            return Match.DISTINCTIVE;
        }
        boolean markedUpList = (head.contains("**") || head.contains("`"))
                && LIST_ITEM.matcher(head).lookingAt();
        if (headings > 1 || markedUpList) {
            return Match.LIKELY;
        }
        return headings > 0 || hasItems ? Match.POSSIBLE : Match.NONE;
    }

    @Override
    public Tree<String> read(Reader text, Options options, Consumer<String> notes) throws IOException {
        BufferedReader buffered = new BufferedReader(text);
        UnsupportedFormats.peekOrReject(buffered, id(), options);
        StringBuilder source = new StringBuilder();
        new Cursor(buffered).forEachLine((line, number) -> {
            String plain = TerminalText.withoutColors(line).replace('\u00A0', ' ');
            if (TOO_MANY_LISTS.matcher(plain).lookingAt()) {
                throw new InputException(number, 0, TOO_DEEP);
            }
            source.append(plain).append('\n');
        });
        Matcher frontMatter = FRONT_MATTER.matcher(source);
        int frontMatterEnd = frontMatter.lookingAt() ? source.indexOf("\n" + frontMatter.group(1) + "\n") : -1;
        Matcher title = TITLE.matcher(source).region(0, Math.max(0, frontMatterEnd));
        Node document;
        try {
            document = Parser.builder()
                    .maxOpenBlockParsers(Integer.MAX_VALUE)
                    .build()
                    .parse(source.substring(frontMatterEnd < 0 ? 0 : frontMatterEnd + 4));
        } catch (StackOverflowError tooDeep) {
            throw new InputException(TOO_DEEP);
        }
        IndentTree outline = new IndentTree(options);
        MarkdownOutline.collect(
                document, title.find() ? CharMatcher.anyOf("\"' ").trimFrom(title.group(1)) : "", outline, notes);
        if (outline.isEmpty()) {
            throw new InputException("this Markdown has no headings or lists; for indented text give `from=outline`");
        }
        long lines = Pattern.compile("(?m)^\\h*+\\S").matcher(source).results().count();
        Guesses.in(notes).leftOut(Math.max(0, lines - outline.nodes().size()), lines, "");
        return outline.build();
    }
}
