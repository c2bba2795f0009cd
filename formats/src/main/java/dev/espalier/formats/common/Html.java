package dev.espalier.formats.common;

import com.google.common.base.CharMatcher;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/** Converts the fragments of HTML found in labels to plain text. */
public final class Html {
    private static final Pattern ENTITY = Pattern.compile("&#?+\\w{1,32}+;");
    private static final Pattern TAG = Pattern.compile("<(/?+)([A-Za-z!][^\\s<>/]*+)[^<>]*+>");
    private static final Set<String> LINE_BREAK_TAGS =
            Set.of("br", "tr", "p", "div", "li", "hr", "h1", "h2", "h3", "h4");

    private static final Parser PARSER = Parser.builder().build();

    private Html() {}

    /** Whether text after this tag starts a new line. */
    public static boolean breaksLine(String tag) {
        return LINE_BREAK_TAGS.contains(tag.toLowerCase(Locale.ROOT));
    }

    /** Drops the tags, with a line break for each row or paragraph. */
    public static String toText(String html) {
        String spaced = CharMatcher.breakingWhitespace().collapseFrom(html, ' ');
        return trimLines(unescape(TAG.matcher(spaced).replaceAll(tag -> replacementFor(tag.group(2)))));
    }

    private static String replacementFor(String tag) {
        if (breaksLine(tag)) {
            return "\n";
        }
        return tag.equalsIgnoreCase("td") ? " " : "";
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

    /** Uses the Markdown parser, which knows all of HTML's entities and leaves an unknown one unchanged. */
    private static String decode(String entity) {
        return PARSER.parse(entity).getFirstChild().getFirstChild() instanceof Text text && text.getNext() == null
                ? text.getLiteral()
                : entity;
    }
}
