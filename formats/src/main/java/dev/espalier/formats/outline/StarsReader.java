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

/** Reads outlines whose depth is a number of stars: Org's headings, and PlantUML's mind maps and work breakdowns. */
@AutoService(TreeReader.class)
public final class StarsReader implements TreeReader {
    private static final Pattern PLANT = Pattern.compile("(?im)^\\h*+@start(mindmap|wbs)\\b");
    private static final Pattern DEEPER = Pattern.compile("(?m)^\\*{2,}+ \\S(?!.*\\*\\*)");
    private static final Pattern ORG_SETTING = Pattern.compile("(?m)^#\\+\\w++:");
    private static final Pattern HEADING = Pattern.compile("(\\*++)\\h++(.*+)");
    private static final Pattern TAGS = Pattern.compile("(?<=\\h):([\\w@#%:]{1,200}):\\z");
    private static final Pattern PROPERTY = Pattern.compile("\\h*+:([\\w-]++):\\h++(\\S.*+)");
    private static final Pattern TITLE = Pattern.compile("(?i)#\\+title:\\h*+(\\S.*+)");
    private static final Pattern BRANCH =
            Pattern.compile("(\\h*+)(\\*++|\\+++|-++)[<>]?+(?:\\[#(\\w++)])?+[<>]?+_?+(?:(:)|\\h++)(.*+)");
    private static final Pattern CREOLE = Pattern.compile("\\*\\*|__|\"\"|<<\\w++>>|<&[\\w-]++>");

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
        return PLANT.matcher(head).find()
                        || (starred
                                && (DEEPER.matcher(head).find()
                                        || ORG_SETTING.matcher(head).find()))
                ? Match.CERTAIN
                : Match.NONE;
    }

    @Override
    public Tree<String> read(Reader text, Options options, Consumer<String> notes) throws IOException {
        BufferedReader buffered = new BufferedReader(text);
        Matcher plant = PLANT.matcher(FileHead.peek(buffered));
        IndentTree indents = new IndentTree(options);
        SkippedItems skipped = new SkippedItems("line");
        if (plant.find()) {
            readPlant(new Cursor(buffered), indents, skipped);
        } else {
            readOrg(new Cursor(buffered), indents, skipped);
        }
        if (indents.isEmpty()) {
            throw new InputException("no line begins with stars; for indented text give --from outline");
        }
        skipped.report(notes);
        return indents.build();
    }

    private static void readOrg(Cursor cursor, IndentTree indents, SkippedItems skipped) throws IOException {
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
                node = indents.add(
                        heading.group(1).length(),
                        Texts.trim(tagged ? heading.group(2).substring(0, tags.start()) : heading.group(2)),
                        number);
                fields.put(
                        node,
                        new LinkedHashMap<>(
                                tagged ? Map.of("tags", tags.group(1).replace(":", ", ")) : Map.of()));
            } else if (indents.isEmpty() && title.matches()) {
                indents.add(0, title.group(1), number);
            } else if (node != Tree.NONE && property.matches()) {
                fields.computeIfAbsent(node, any -> new LinkedHashMap<>())
                        .put(property.group(1), Texts.trim(property.group(2)));
            } else if (!line.isBlank()
                    && !line.startsWith("#+")
                    && !line.strip().matches(":\\w++:")) {
                skipped.add(number);
            }
        }
        fields.forEach((own, data) -> CommonFields.addData(indents.nodes(), own, data));
    }

    private static void readPlant(Cursor cursor, IndentTree indents, SkippedItems skipped) throws IOException {
        boolean inStyle = false;
        long number = 1;
        for (String line = cursor.readLine(); line != null; line = cursor.readLine(), number++) {
            Matcher branch = BRANCH.matcher(line);
            inStyle = line.contains("<style>") || (inStyle && !line.contains("</style>"));
            if (inStyle || !branch.matches()) {
                if (!line.isBlank() && !line.strip().startsWith("@")) {
                    skipped.add(number);
                }
                continue;
            }
            StringBuilder label = new StringBuilder(branch.group(5));
            // Text between a colon and a semicolon may have several lines.
            for (String more = line;
                    branch.group(4) != null
                            && !CREOLE.matcher(more).replaceAll("").strip().endsWith(";");
                    number++) {
                more = Objects.requireNonNullElse(cursor.readLine(), ";");
                label.append("\\n").append(more);
            }
            String plain = Texts.trim(CREOLE.matcher(label).replaceAll(""));
            plain = branch.group(4) != null ? plain.substring(0, Math.max(0, plain.length() - 1)) : plain;
            int node = indents.add(
                    IndentTree.column(branch.group(1)) + branch.group(2).length(),
                    Html.toText(plain.replace("\\n", "<br>")),
                    number);
            String color = branch.group(3);
            indents.nodes()
                    .set(
                            node,
                            Attribute.FILL,
                            color != null && color.matches("\\p{XDigit}{6}|\\p{XDigit}{3}") ? "#" + color : color);
        }
    }
}
