package dev.espalier.picture.encode;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Strings;
import com.google.common.collect.Iterables;
import com.google.common.escape.Escaper;
import com.google.common.net.PercentEscaper;
import dev.espalier.model.InputException;
import dev.espalier.model.data.Field;
import dev.espalier.model.data.Fields;
import dev.espalier.model.text.Names;
import dev.espalier.picture.text.Amounts;
import dev.espalier.picture.text.Face;
import dev.espalier.picture.text.StyledText;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Text with fields in braces, {@code \n} for a new line, and asterisks round italic and bold. Values are never markup. */
public final class Template {
    private static final Pattern NUMBER_FORMAT = Pattern.compile("(,?)(?:\\.(\\d{1,2}))?([fde%]?)");
    private static final Escaper IN_ADDRESS = new PercentEscaper("-._~/", false);

    private final String source;
    private final Fields<?> fields;
    private final List<List<Part>> lines = new ArrayList<>();
    private final StringBuilder literal = new StringBuilder();

    /** Where the open span of each kind began, or -1. */
    private int bold = -1;

    private int italic = -1;

    private String lastField = "";

    private Template(String source, Fields<?> fields) {
        this.source = source;
        this.fields = fields;
        lines.add(new ArrayList<>());
    }

    /**
     * Reads a template. Without {@code faces}, as in an address, an asterisk is just that.
     *
     * @throws InputException that points into it, if it is wrong
     */
    public static Template parse(String source, Fields<?> fields, boolean faces) {
        Template template = new Template(source, fields);
        for (int at = 0; at < source.length(); ) {
            at = template.step(at, faces);
        }
        template.endLiteral();
        if (template.bold >= 0 || template.italic >= 0) {
            throw template.wrong(
                    Math.max(template.bold, template.italic),
                    "this * is never closed; close it, or write \\* for the sign");
        }
        return template;
    }

    /** Reads one sign or field, and returns where the next begins. */
    private int step(int at, boolean faces) {
        char c = source.charAt(at);
        if (c == '\n' || source.startsWith("\\n", at)) {
            endLiteral();
            lines.add(new ArrayList<>());
            return at + (c == '\n' ? 1 : 2);
        }
        if (c == '\\' && at + 1 < source.length() && "\\*{}".indexOf(source.charAt(at + 1)) >= 0) {
            literal.append(source.charAt(at + 1));
            return at + 2;
        }
        if (c == '*' && faces) {
            endLiteral();
            boolean doubled = source.startsWith("**", at);
            bold = !doubled ? bold : bold < 0 ? at : -1;
            italic = doubled ? italic : italic < 0 ? at : -1;
            return at + (doubled ? 2 : 1);
        }
        if (c == '}') {
            throw wrong(at, "this } closes nothing; add a { before, or write \\} for the sign");
        }
        if (c == '{') {
            int end = source.indexOf('}', at);
            if (end < 0) {
                throw wrong(at, "this { is never closed; add the }, or write \\{ for the sign");
            }
            endLiteral();
            add(value(source.substring(at + 1, end), at + 1), true);
            return end + 1;
        }
        literal.append(c);
        return at + 1;
    }

    private void endLiteral() {
        String text = literal.toString();
        literal.setLength(0);
        if (!text.isEmpty()) {
            add(node -> text, false);
        }
    }

    private void add(IntFunction<@Nullable String> text, boolean isField) {
        lines.get(lines.size() - 1).add(new Part(text, isField, Face.of(bold >= 0, italic >= 0)));
    }

    /** A field's own name may have a colon in it. */
    private IntFunction<@Nullable String> value(String inBraces, int at) {
        int colon = fields.find(inBraces).isPresent() ? -1 : inBraces.lastIndexOf(':');
        Field field;
        try {
            field = fields.get(colon < 0 ? inBraces : inBraces.substring(0, colon));
        } catch (InputException unknown) {
            throw wrong(at, String.valueOf(unknown.getMessage()));
        }
        lastField = field.name();
        String format = colon < 0 ? "" : inBraces.substring(colon + 1);
        if (format.isEmpty()) {
            return field::text;
        }
        if (format.equals("spaces")) {
            return node -> field.text(node) == null
                    ? null
                    : requireNonNull(field.text(node)).replace('_', ' ');
        }
        if (format.equals("bytes")) {
            return node -> Double.isFinite(field.number(node)) ? Amounts.bytes(field.number(node)) : field.text(node);
        }
        Matcher number = NUMBER_FORMAT.matcher(format);
        if (!number.matches()) {
            throw wrong(
                    at + colon + 1,
                    Names.quote(format) + " is no format; give one such as .2f, ,d, .0%, .1e, bytes or spaces");
        }
        String kind = number.group(3);
        String digits = Objects.requireNonNullElse(number.group(2), kind.equals("f") || kind.equals("e") ? "2" : "0");
        String pattern = kind.equals("e")
                ? "%." + digits + "e"
                : "%" + number.group(1) + "." + digits + (kind.equals("%") ? "f%%" : "f");
        int factor = kind.equals("%") ? 100 : 1;
        return node -> Double.isFinite(factor * field.number(node))
                ? String.format(Locale.ROOT, pattern, factor * field.number(node))
                : field.text(node);
    }

    private InputException wrong(int at, String fault) {
        return new InputException(Names.place(source, at) + ": " + fault);
    }

    /** Returns the text of a node. A line whose fields are all missing is left out. */
    public StyledText fill(int node) {
        StyledText.Builder text = new StyledText.Builder();
        for (List<Part> line : lines) {
            if (isShown(line, node)) {
                line.forEach(part -> text.append(Strings.nullToEmpty(part.text.apply(node)), part.face));
                text.append("\n", Face.REGULAR);
            }
        }
        return text.build();
    }

    /** Returns the address of a node, or null if a field is missing. Values are percent-encoded, unless they begin the address. */
    public @Nullable String address(int node) {
        return joined(node, true);
    }

    /** Returns the path of a node's file, or null if a field is missing. */
    @Nullable
    String path(int node) {
        return joined(node, false);
    }

    /** Returns the name of the last field in it; empty if it has none. */
    String lastField() {
        return lastField;
    }

    private @Nullable String joined(int node, boolean escaped) {
        StringBuilder address = new StringBuilder();
        for (Part part : Iterables.concat(lines)) {
            String text = part.text.apply(node);
            if (text == null) {
                return null;
            }
            address.append(
                    escaped && part.isField && !address.isEmpty()
                            ? IN_ADDRESS.escape(StyledText.plain(text).text())
                            : text);
        }
        return Strings.emptyToNull(address.toString());
    }

    private static boolean isShown(List<Part> line, int node) {
        return line.stream().noneMatch(Part::isField)
                || line.stream().anyMatch(part -> part.isField && part.text.apply(node) != null);
    }

    private record Part(IntFunction<@Nullable String> text, boolean isField, Face face) {}
}
