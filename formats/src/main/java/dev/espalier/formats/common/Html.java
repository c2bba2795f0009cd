package dev.espalier.formats.common;

import com.google.common.base.CharMatcher;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/** Turns the scraps of HTML that labels hold into plain text. */
public final class Html {
    private static final Pattern ENTITY = Pattern.compile("&#?+\\w{1,32}+;");
    private static final Pattern TAG = Pattern.compile("<(/?+)([A-Za-z!][^\\s<>/]*+)[^<>]*+>");
    private static final Set<String> LINE_BREAKERS = Set.of("br", "tr", "p", "div", "li", "hr", "h1", "h2", "h3", "h4");

    private static final Parser PARSER = Parser.builder().build();

    private Html() {}

    /** Whether text after this tag starts a new line. */
    public static boolean breaksLine(String tag) {
        return LINE_BREAKERS.contains(tag.toLowerCase(Locale.ROOT));
    }

    /** Drops the tags, with a line break for each row or paragraph. */
    public static String toText(String html) {
        String spaced = CharMatcher.breakingWhitespace().collapseFrom(html, ' ');
        return trimLines(unescape(TAG.matcher(spaced)
                .replaceAll(
                        tag -> breaksLine(tag.group(2)) ? "\n" : tag.group(2).equalsIgnoreCase("td") ? " " : "")));
    }

    /** Trims each line, and drops the empty ones. */
    public static String trimLines(String text) {
        return text.lines()
                .map(line -> Texts.trim(CharMatcher.breakingWhitespace().collapseFrom(line, ' ')))
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    /** Replaces character references by their characters. */
    public static String unescape(String text) {
        return text.indexOf('&') < 0
                ? text
                : ENTITY.matcher(text).replaceAll(entity -> Matcher.quoteReplacement(decode(entity.group())));
    }

    /** The Markdown parser knows all of HTML's names, and leaves an unknown one as it is. */
    private static String decode(String entity) {
        return PARSER.parse(entity).getFirstChild().getFirstChild() instanceof Text text && text.getNext() == null
                ? text.getLiteral()
                : entity;
    }
}
