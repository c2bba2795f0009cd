package dev.espalier.formats.outline;

import com.google.auto.service.AutoService;
import dev.espalier.formats.common.CommonFields;
import dev.espalier.formats.common.Cursor;
import dev.espalier.formats.common.Html;
import dev.espalier.formats.common.IndentTree;
import dev.espalier.formats.common.SkippedItems;
import dev.espalier.formats.common.Texts;
import dev.espalier.model.Attribute;
import dev.espalier.model.InputException;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.io.Match;
import dev.espalier.model.io.TreeReader;
import dev.espalier.model.text.FileHead;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads outlines whose depth is a count of asterisks: Org mode headings, and PlantUML mind maps and WBS diagrams. */
@AutoService(TreeReader.class)
public final class StarsReader implements TreeReader {
    private static final Pattern PLANTUML_START = Pattern.compile("(?im)^\\h*+@start(mindmap|wbs)\\b");
    private static final Pattern SUBHEADING = Pattern.compile("(?m)^\\*{2,}+ \\S(?!.*\\*\\*)");
    private static final Pattern ORG_SETTING = Pattern.compile("(?m)^#\\+\\w++:");
    private static final Pattern HEADING = Pattern.compile("(\\*++)\\h++(.*+)");
    private static final Pattern TAGS = Pattern.compile("(?<=\\h):([\\w@#%:]{1,200}):\\z");
    private static final Pattern PROPERTY = Pattern.compile("\\h*+:([\\w-]++):\\h++(\\S.*+)");
    private static final Pattern TITLE = Pattern.compile("(?i)#\\+title:\\h*+(\\S.*+)");
    private static final Pattern PLANTUML_NODE =
            Pattern.compile("(\\h*+)(\\*++|\\+++|-++)[<>]?+(?:\\[#(\\w++)])?+[<>]?+_?+(?:(:)|\\h++)(.*+)");
    private static final Pattern CREOLE_MARKUP = Pattern.compile("\\*\\*|__|\"\"|<<\\w++>>|<&[\\w-]++>");

    /** Creates the reader, which has no state. */
    public StarsReader() {}

    @Override
    public String id() {
        return "stars";
    }

    @Override
    public List<String> extensions() {
        return List.of("org", "puml", "plantuml", "wbs");
    }

    @Override
    public Match recognize(String head) {
        boolean starred = head.startsWith("* ") || head.contains("\n* ") || head.contains("\r* ");
        boolean org = starred
                && (SUBHEADING.matcher(head).find() || ORG_SETTING.matcher(head).find());
        if (PLANTUML_START.matcher(head.stripLeading()).lookingAt()) {
            return Match.CERTAIN;
        }
        return org || PLANTUML_START.matcher(head).find() ? Match.DISTINCTIVE : Match.NONE;
    }

    @Override
    public Tree<String> read(Reader text, Options options, Consumer<String> notes) throws IOException {
        BufferedReader buffered = new BufferedReader(text);
        Matcher plantUml = PLANTUML_START.matcher(FileHead.peek(buffered));
        IndentTree tree = new IndentTree(options);
        SkippedItems skipped = new SkippedItems("line");
        if (plantUml.find()) {
            readPlantUml(new Cursor(buffered), tree, skipped);
        } else {
            readOrg(new Cursor(buffered), tree, skipped);
        }
        if (tree.isEmpty()) {
            throw new InputException("no line begins with stars; for indented text give `from=outline`");
        }
        skipped.report(notes);
        return tree.build();
    }

    private static void readOrg(Cursor cursor, IndentTree tree, SkippedItems skipped) throws IOException {
        Map<Integer, Map<String, String>> fields = new HashMap<>();
        int node = Tree.NONE;
        long number = 1;
        for (String line = cursor.readLine(); line != null; line = cursor.readLine(), number++) {
            Matcher heading = HEADING.matcher(line.stripTrailing());
            Matcher title = TITLE.matcher(line.strip());
            Matcher property = PROPERTY.matcher(line);
            if (heading.matches()) {
                Matcher tags = TAGS.matcher(heading.group(2));
                boolean tagged = tags.find();
                String label = tagged ? heading.group(2).substring(0, tags.start()) : heading.group(2);
                node = tree.add(heading.group(1).length(), Texts.trim(label), number);
                Map<String, String> data = tagged ? Map.of("tags", tags.group(1).replace(":", ", ")) : Map.of();
                fields.put(node, new LinkedHashMap<>(data));
            } else if (tree.isEmpty() && title.matches()) {
                tree.add(0, title.group(1), number);
            } else if (node != Tree.NONE && property.matches()) {
                fields.computeIfAbsent(node, any -> new LinkedHashMap<>())
                        .put(property.group(1), Texts.trim(property.group(2)));
            } else if (!line.isBlank()
                    && !line.startsWith("#+")
                    && !line.strip().matches(":\\w++:")) {
                skipped.add(number);
            }
        }
        fields.forEach((owner, data) -> CommonFields.addData(tree.nodes(), owner, data));
    }

    private static String withoutMarkup(CharSequence text) {
        return CREOLE_MARKUP.matcher(text).replaceAll("");
    }

    private static void readPlantUml(Cursor cursor, IndentTree tree, SkippedItems skipped) throws IOException {
        boolean inStyle = false;
        long number = 1;
        for (String line = cursor.readLine(); line != null; line = cursor.readLine(), number++) {
            Matcher branch = PLANTUML_NODE.matcher(line);
            inStyle = line.contains("<style>") || (inStyle && !line.contains("</style>"));
            if (inStyle || !branch.matches()) {
                if (!line.isBlank() && !line.strip().startsWith("@")) {
                    skipped.add(number);
                }
                continue;
            }
            boolean multiline = branch.group(4) != null;
            StringBuilder label = new StringBuilder(branch.group(5));
            // Text between a colon and a semicolon may have several lines.
            for (String lastLine = line;
                    multiline && !withoutMarkup(lastLine).strip().endsWith(";");
                    number++) {
                lastLine = Objects.requireNonNullElse(cursor.readLine(), ";");
                label.append("\\n").append(lastLine);
            }
            String plain = Texts.trim(withoutMarkup(label));
            plain = multiline ? plain.substring(0, Math.max(0, plain.length() - 1)) : plain;
            int depth = IndentTree.column(branch.group(1)) + branch.group(2).length();
            int node = tree.add(depth, Html.toText(plain.replace("\\n", "<br>")), number);
            String color = branch.group(3);
            boolean hex = color != null && color.matches("\\p{XDigit}{6}|\\p{XDigit}{3}");
            tree.nodes().set(node, Attribute.FILL, hex ? "#" + color : color);
        }
    }
}
