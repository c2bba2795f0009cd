package dev.espalier.formats.graph;

import com.google.common.base.CharMatcher;
import dev.espalier.formats.common.Html;
import dev.espalier.formats.common.Texts;
import dev.espalier.model.InputException;
import dev.espalier.model.text.Names;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A position in a Mermaid diagram. Labels, links and directives may all run over several lines. */
final class MermaidText {
    /** A directive or a comment. */
    static final String REMARK = "(?:%%\\{(?s:.*?)}%%|%%(?!\\{)[^\\r\\n]*+)";

    private static final Pattern ICON = Pattern.compile("\\bfa[bklrs]?:fa-[\\w-]++\\h*+");
    private static final Pattern ENTITY = Pattern.compile("(?<!&)#(?:(\\d++)|\\w++);");
    private static final Pattern EMPHASIS =
            Pattern.compile("(\\*{1,3})(?=\\S)([^*]++)(?<=\\S)\\1|(?<!\\w)(_{1,3})(?=\\S)([^_]++)(?<=\\S)\\3(?!\\w)");

    private final String source;
    private int position;
    private long line = 1;

    MermaidText(String source) {
        this.source = source.replace("\r\n", "\n").replace('\r', '\n');
    }

    long line() {
        return line;
    }

    boolean atEnd() {
        return position == source.length();
    }

    /** Consumes a pattern if it comes next. */
    @Nullable
    Matcher take(Pattern pattern) {
        Matcher matcher = pattern.matcher(source).region(position, source.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        line += CharMatcher.is('\n').countIn(matcher.group());
        position = matcher.end();
        return matcher;
    }

    /** Consumes a pattern that must come next. */
    Matcher expect(Pattern pattern, String wanted, String cure) {
        Matcher found = take(pattern);
        if (found == null) {
            String rest = Texts.trim(source.substring(position).split("\n", 2)[0]);
            String place = rest.isEmpty() ? "the end of the line" : Names.quote(rest);
            throw new InputException(line, 0, "expected " + wanted + " at " + place + "; " + cure);
        }
        return found;
    }

    /** Removes quotes, icons and markup. Text between backticks is Markdown. */
    static String plainText(String label, boolean alwaysMarkdown) {
        String text = Texts.trim(label);
        boolean markdown = text.startsWith("\"`") && text.endsWith("`\"");
        text = text.startsWith("\"")
                ? CharMatcher.anyOf(markdown ? "\"`" : "\"").removeFrom(text)
                : text;
        // The second pass is for emphasis within emphasis.
        for (int pass = 0; pass < 2 && (markdown || alwaysMarkdown); pass++) {
            text = EMPHASIS.matcher(text).replaceAll("$2$4");
        }
        text = ENTITY.matcher(text).replaceAll(code -> "&" + code.group().substring(code.group(1) == null ? 1 : 0));
        return Html.toText(
                ICON.matcher(text).replaceAll("").replace("\\n", "\n").replace("\n", "<br>"));
    }
}
