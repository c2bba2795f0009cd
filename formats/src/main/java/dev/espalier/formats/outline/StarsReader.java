package dev.espalier.formats.outline;

import com.google.auto.service.AutoService;
import com.google.common.base.Ascii;
import dev.espalier.formats.common.CommonFields;
import dev.espalier.formats.common.Cursor;
import dev.espalier.formats.common.IndentTree;
import dev.espalier.formats.common.SkippedItems;
import dev.espalier.formats.common.Texts;
import dev.espalier.formats.common.TreeChoice;
import dev.espalier.model.InputException;
import dev.espalier.model.Option;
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
    private static final Pattern TAGS = Pattern.compile("(?<!\\H):([\\p{L}\\p{N}_@#%:]{1,200}):\\h*+\\z");
    private static final Pattern PROPERTY = Pattern.compile("\\h*+:([\\w-]++):\\h++(\\S.*+)");
    private static final Pattern TITLE = Pattern.compile("(?i)#\\+title:\\h*+(\\S.*+)");
    private static final Pattern LINK = Pattern.compile("\\[\\[(?:[^\\[\\]]*+]\\[)?([^\\[\\]]*+)]]");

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
    public List<Option<?>> options() {
        return List.of(TREE);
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
        Cursor cursor = new Cursor(buffered);
        TreeChoice choice = new TreeChoice(options);
        if (PLANTUML_START.matcher(FileHead.peek(buffered)).find()) {
            for (String line = cursor.readLine(); line != null; line = cursor.readLine()) {
                Matcher start = PLANTUML_START.matcher(line);
                if (start.lookingAt() && choice.wantsNext()) {
                    choice.keep(new PlantUml(cursor, Ascii.equalsIgnoreCase(start.group(1), "mindmap"), options)
                            .read(notes));
                }
            }
        } else if (choice.wantsNext()) {
            choice.keep(readOrg(cursor, new IndentTree(options), notes));
        }
        return choice.result(notes);
    }

    private static Tree<String> readOrg(Cursor cursor, IndentTree tree, Consumer<String> notes) throws IOException {
        SkippedItems skipped = new SkippedItems("line");
        Map<Integer, Map<String, String>> fields = new HashMap<>();
        int node = Tree.NONE;
        long number = 1;
        for (String line = cursor.readLine(); line != null; line = cursor.readLine(), number++) {
            Matcher heading = HEADING.matcher(line);
            Matcher title = TITLE.matcher(line.strip());
            Matcher property = PROPERTY.matcher(line);
            if (heading.matches()) {
                Matcher tags = TAGS.matcher(heading.group(2));
                boolean tagged = tags.find();
                String label = tagged ? heading.group(2).substring(0, tags.start()) : heading.group(2);
                node = tree.add(
                        heading.group(1).length(),
                        Texts.trim(LINK.matcher(label).replaceAll("$1")),
                        number);
                Map<String, String> data = tagged ? Map.of("tags", tags.group(1).replace(":", ", ")) : Map.of();
                fields.put(node, new LinkedHashMap<>(data));
            } else if (tree.isEmpty() && title.matches()) {
                tree.add(0, title.group(1), number);
            } else if (node != Tree.NONE && property.matches()) {
                fields.computeIfAbsent(node, any -> new LinkedHashMap<>())
                        .put(property.group(1), Texts.trim(property.group(2)));
            } else if (tree.isEmpty() && line.startsWith("@start")) {
                throw new InputException(
                        number,
                        0,
                        "this diagram of PlantUML's is no tree; give one that begins with @startmindmap or @startwbs");
            } else if (!line.isBlank()
                    && !line.startsWith("#+")
                    && !line.strip().matches(":\\w++:")) {
                skipped.add(number);
            }
        }
        if (tree.isEmpty()) {
            throw new InputException("no line begins with stars; for indented text give `from=outline`");
        }
        fields.forEach((owner, data) -> CommonFields.addData(tree.nodes(), owner, data));
        skipped.report(notes);
        return tree.build();
    }
}
