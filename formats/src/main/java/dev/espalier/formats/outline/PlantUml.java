package dev.espalier.formats.outline;

import dev.espalier.formats.common.Cursor;
import dev.espalier.formats.common.Html;
import dev.espalier.formats.common.Limits;
import dev.espalier.formats.common.SkippedItems;
import dev.espalier.formats.common.Texts;
import dev.espalier.model.Attribute;
import dev.espalier.model.Direction;
import dev.espalier.model.Genre;
import dev.espalier.model.InputException;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.TreeBuilder;
import dev.espalier.model.text.Names;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Parses one PlantUML mind map or work breakdown, from the line after its start. */
final class PlantUml {
    private static final String PREPROCESS = "needs PlantUML's preprocessor; give the output of plantuml -preproc";
    private static final Pattern NODE = Pattern.compile(
            "(?s)(\\h*+)([*#+-]++)(?:_|[<>](?=[\\s<>_:\\[(]|$)|\\[(?:#(\\w++)|\\$)[^\\]]*+]|\\(\\w++\\)(?=[\\s:]))*+(:)?(.*+)");
    private static final Pattern BLOCK = Pattern.compile(
            "(?i)<style>(?!.*</style>).*|(?:skinparam|sprite)\\b.*\\{|(?:(?:left|right|center) )?(?:title|caption|header|footer)|legend(?: (?:top|bottom|left|right|center))*+");
    private static final Pattern BLOCK_END = Pattern.compile("(?i)}|end ?(?:title|caption|header|footer|legend)");
    private static final Pattern SETTING = Pattern.compile(
            "(?i)(?:(?:left|right|center) )?(?:title|caption|header|footer|legend|mainframe|scale|skin|skinparam|sprite|hide|show|!theme|!pragma|<style)\\b.*|[a-z ]* direction|\\w++ *+[.-]++> *+\\w.*|}");
    private static final Pattern SIDE = Pattern.compile("(?i)(?:(left|top)|right|bottom) side");
    private static final Pattern DEFINITION = Pattern.compile("!(?:define\\h++|(?=\\$\\w++\\h*+\\??=))(\\$?\\w++).*");
    private static final Pattern WORD = Pattern.compile("(%[a-z_]{1,30}\\()|\\$?\\w++");
    private static final Pattern COMMENT = Pattern.compile("^\\h*+(?:'.*+|/'.*?'/)|/'(?:(?!/'|'/).)*+'/\\h*+$");
    private static final Pattern STEREOTYPE = Pattern.compile("<<[^<>]++>>\\h*+$");
    private static final Pattern ALIAS = Pattern.compile("^\"(.*)\" as \\w++$");
    private static final Pattern LINK =
            Pattern.compile("\\[\\[([^\\s\\[\\]{]++)(?:\\{[^\\[{}]*+})?\\h*+([^\\[\\]]*+)]]");
    private static final Pattern TAG = Pattern.compile(
            "(?im)(?<!~)<(?:/?(?:[biusw]|color|back|size|font|su[bp]|code|plain|img)\\b(?!\\+)|[&$:])[^<>]*+>|^=++");
    private static final List<Pattern> EMPHASES = Stream.of("\\*\\*", "(?<!:)//", "\"\"", "--", "__", "~~")
            .map(mark -> Pattern.compile("(?<!~)" + mark + "(.+?)(?<!~)" + mark))
            .toList();
    private static final Pattern ESCAPE = Pattern.compile("~([-#\\[\\]*_\"/.<=])|\\\\(\\\\)|\\\\[nlrt]");

    private final Cursor cursor;
    private final Limits limits;
    private final boolean mindMap;
    private final TreeBuilder tree = new TreeBuilder();
    private final Set<String> macros = new HashSet<>();
    private final SkippedItems skipped = new SkippedItems("line");

    /** The nodes that may still get children. Each side of a mind map has its own. */
    private final List<Deque<Open>> sides = List.of(new ArrayDeque<>(), new ArrayDeque<>());

    private int rootIndent;
    private long number;

    PlantUml(Cursor cursor, boolean mindMap, Options options) {
        this.cursor = cursor;
        this.mindMap = mindMap;
        limits = new Limits(options);
    }

    Tree<String> read(Consumer<String> notes) throws IOException {
        boolean left = false;
        long included = 0;
        for (String line = nextLine(); !Texts.trim(line).startsWith("@end"); line = nextLine()) {
            String text = Texts.trim(line);
            Matcher node = NODE.matcher(line);
            Matcher side = SIDE.matcher(text);
            Matcher definition = DEFINITION.matcher(text);
            if (node.matches()) {
                String marks = node.group(2);
                addNode(node, mindMap && (marks.contains("-") || (left && !marks.contains("+"))));
            } else if (side.matches()) {
                left = side.group(1) != null;
            } else if (BLOCK.matcher(text).matches()) {
                skipBlock(text.startsWith("<") ? end -> end.endsWith("</style>") : BLOCK_END.asMatchPredicate());
            } else if (definition.matches()) {
                macros.add(definition.group(1));
            } else if (text.startsWith("!include")) {
                included = included == 0 ? number : included;
            } else if (SETTING.matcher(text).matches()) {
                skipped.add(number);
            } else if (!text.isEmpty()) {
                throw refusal(text, text.startsWith("!") ? PREPROCESS : "is no node; put stars before it");
            }
        }
        if (included > 0) {
            notes.accept("any nodes from the !include on line " + included + " are missing: it " + PREPROCESS);
        }
        if (tree.size() == 0) {
            throw new InputException(number, 0, "the diagram has no nodes; begin each node's line with stars");
        }
        skipped.report(notes);
        return mindMap
                ? tree.build().with(Attribute.DIRECTION, node -> node == 0 ? Direction.BOTH : null)
                : tree.build().withProperty(Attribute.GENRE, Genre.BREAKDOWN);
    }

    private void addNode(Matcher line, boolean left) throws IOException {
        String first = withoutStereotype(line.group(5));
        String label = line.group(4) == null ? first : readUpToSemicolon(first);
        if (WORD.matcher(label).results().anyMatch(word -> word.group(1) != null || macros.contains(word.group()))) {
            throw refusal(label, PREPROCESS);
        }
        int indent = line.group(1).length();
        rootIndent = tree.size() == 0 ? indent : rootIndent;
        // Several marks give the depth. A single one leaves that to the indent.
        int depth = line.group(2).length() > 1 ? line.group(2).length() - 1 : indent - rootIndent;
        Deque<Open> open = sides.get(left ? 1 : 0);
        while (!open.isEmpty() && open.getFirst().depth() >= depth) {
            open.pop();
        }
        int parent = open.isEmpty() ? Tree.NONE : open.getFirst().node();
        int node = limits.addNode(tree, parent, number);
        (open.isEmpty() ? sides : List.of(open)).forEach(side -> side.push(new Open(node, depth)));
        String shown = mindMap ? label : ALIAS.matcher(label).replaceFirst("$1");
        tree.set(node, Attribute.LABEL, plainText(shown));
        String color = line.group(3);
        boolean hex = color != null && color.matches("\\p{XDigit}{6}|\\p{XDigit}{3}");
        tree.set(node, Attribute.FILL, hex ? "#" + color : color);
    }

    private String readUpToSemicolon(String first) throws IOException {
        StringBuilder text = new StringBuilder(first);
        for (long start = number; text.isEmpty() || text.charAt(text.length() - 1) != ';'; ) {
            text.append('\n').append(withoutStereotype(nextInBlock(start, "the ';' that ends its text")));
        }
        return text.substring(0, text.length() - 1);
    }

    /** Returns the next line without its comments, joined with those that a backslash continues it on. */
    private String nextLine() throws IOException {
        number = cursor.line();
        StringBuilder joined = new StringBuilder();
        boolean inComment = false;
        for (String next = cursor.readLine(); next != null; next = cursor.readLine()) {
            String line = COMMENT.matcher(inComment ? "/'" + next : next).replaceAll("");
            inComment = Texts.trim(line).startsWith("/'");
            if (!inComment && (!line.endsWith("\\") || line.endsWith("\\\\"))) {
                return joined.append(line).toString();
            }
            joined.append(line, 0, inComment ? 0 : line.length() - 1);
        }
        if (inComment) {
            throw new InputException(number, 0, "this comment is never closed; add '/");
        }
        return joined.isEmpty() ? "@end" : joined.toString();
    }

    private void skipBlock(Predicate<String> isEnd) throws IOException {
        long start = number;
        do {
            skipped.add(number);
        } while (!isEnd.test(Texts.trim(nextInBlock(start, "its end"))));
    }

    private String nextInBlock(long start, String end) throws IOException {
        String line = nextLine();
        if (Texts.trim(line).startsWith("@end")) {
            throw new InputException(start, 0, "what starts here is never closed; add " + end);
        }
        return line;
    }

    private InputException refusal(String text, String problem) {
        return new InputException(number, 0, Names.quote(text) + " " + problem);
    }

    private static String withoutStereotype(String text) {
        return Texts.trim(STEREOTYPE.matcher(text).replaceFirst(""));
    }

    /** Removes Creole markup. Unlike in HTML, a tag that PlantUML does not know is text. */
    private static String plainText(String creole) {
        String text = LINK.matcher(creole).replaceAll(link -> link.group(2).isEmpty() ? "$1" : "$2");
        for (Pattern emphasis : EMPHASES) {
            text = emphasis.matcher(text).replaceAll("$1");
        }
        text = ESCAPE.matcher(TAG.matcher(text).replaceAll("")).replaceAll(escape -> switch (escape.group()) {
            case "\\n", "\\l", "\\r" -> "\n";
            case "\\t" -> " ";
            default -> "$1$2";
        });
        return Html.trimLines(Html.unescape(text.replaceAll("<U\\+(\\p{XDigit}{4,5})>", "&#x$1;")));
    }

    private record Open(int node, int depth) {}
}
