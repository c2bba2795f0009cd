package dev.espalier.formats.newick;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.io.Resources;
import dev.espalier.formats.common.Html;
import dev.espalier.formats.common.Texts;
import java.io.IOException;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the TeX of a label into plain text. Recursion follows the nesting of its groups, up to a limit. */
final class TexLabel {
    private static final int MAX_NESTING = 100;
    private static final Pattern TOKEN =
            Pattern.compile("(?s)(\\\\begin\\{(?:tabular|array)}|\\\\[A-Za-z]++)\\*?+( )?|\\\\?.|\\z");
    private static final Pattern OPTIONAL_ARGUMENT = Pattern.compile("\\[([^\\[\\]]*+)]");
    private static final Pattern ARGUMENT = Pattern.compile("([#@!])([0-3])");
    private static final Pattern SIMPLE = Pattern.compile("[\\p{L}\\p{M}]*|[\\p{N}.]*|\\[[^\\]]*+]|.");

    private final String tex;
    private final Map<String, String> commands;
    private final Consumer<String> unknown;
    private int at;
    private boolean math;

    /** {@code unknown} is told of each command that is left out. */
    TexLabel(String tex, Map<String, String> commands, Consumer<String> unknown) {
        this.tex = CharMatcher.whitespace().collapseFrom(tex, ' ');
        this.commands = commands;
        this.unknown = unknown;
    }

    /** Reads the table of commands, whose top explains it. */
    static Map<String, String> commands() throws IOException {
        String table = Resources.toString(Resources.getResource(TexLabel.class, "commands.txt"), UTF_8);
        return Splitter.onPattern("(?m)^%.*|\\s")
                .omitEmptyStrings()
                .withKeyValueSeparator('↤')
                .split(table);
    }

    String text() {
        String text = group(0).replace('␣', ' ').replace('⏎', '\n');
        // A dotless i under an accent is an i. Primes are raised already.
        return Texts.toNfc(Html.trimLines(text.replaceAll("ı(?=\\p{M})", "i").replace("^′", "′")));
    }

    /** Whether the text ended within a formula. */
    boolean isUnclosed() {
        return math;
    }

    private String group(int depth) {
        StringBuilder text = new StringBuilder();
        while (at < tex.length() && (depth == 0 || tex.charAt(at) != '}')) {
            text.append(item(depth));
        }
        at = Math.min(tex.length(), at + 1);
        return text.toString();
    }

    /** Reads a character, a group, or a command with its arguments. */
    private String item(int depth) {
        Matcher token = TOKEN.matcher(tex).region(at, tex.length());
        at = token.lookingAt() ? token.end() : at;
        String name = (token.group(1) == null ? token.group() : token.group(1)).replace(' ', '␣');
        math ^= name.equals("$");
        String template = commands.get(name);
        if (depth > MAX_NESTING || (template == null && name.startsWith("\\"))) {
            unknown.accept(name);
            return "";
        }
        if (template == null) {
            return name.equals("{") ? group(depth + 1) : name;
        }
        if (ARGUMENT.matcher(template).find()) {
            String text = expand(template, name.startsWith("\\"), depth + 1);
            boolean touched = touches(token.start() - 1, " ${(+-=,") || touches(at, " $})+-=,");
            return touched && template.contains("/") ? "(" + text + ")" : text;
        }
        // TeX drops the space after a command, but in a formula it sets its own.
        return math && token.group(2) != null ? template + " " : template;
    }

    /** Whether a fraction beside this character needs brackets. */
    private boolean touches(int index, String separators) {
        return index >= 0 && index < tex.length() && separators.indexOf(tex.charAt(index)) < 0;
    }

    private String expand(String template, boolean isCommand, int depth) {
        Matcher optional = OPTIONAL_ARGUMENT.matcher(tex).region(at, tex.length());
        boolean given = isCommand && optional.lookingAt();
        at = given ? optional.end() : at;
        return ARGUMENT.matcher(template).replaceAll(slot -> {
            if (slot.group(2).equals("0")) {
                return given && slot.group(1).equals("#") ? Matcher.quoteReplacement(optional.group()) : "";
            }
            at += tex.startsWith(" ", at) ? 1 : 0;
            if (slot.group(1).equals("!")) {
                int last = tex.startsWith("{", at) ? TexParser.findDelimiter(tex, at + 1, "}") : at;
                at = Math.min(tex.length(), last + 1);
                return "";
            }
            String value = item(depth);
            boolean bare = slot.group(1).equals("#") || SIMPLE.matcher(value).matches();
            return Matcher.quoteReplacement(bare ? value : "(" + value + ")");
        });
    }
}
