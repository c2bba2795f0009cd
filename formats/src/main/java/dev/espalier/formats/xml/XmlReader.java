package dev.espalier.formats.xml;

import com.google.auto.service.AutoService;
import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import dev.espalier.formats.common.CommonFields;
import dev.espalier.formats.common.Limits;
import dev.espalier.formats.common.SharedOptions;
import dev.espalier.formats.detect.UnsupportedFormats;
import dev.espalier.formats.table.Table;
import dev.espalier.formats.table.Tables;
import dev.espalier.model.Attribute;
import dev.espalier.model.InputException;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.TreeBuilder;
import dev.espalier.model.io.Match;
import dev.espalier.model.io.TreeReader;
import dev.espalier.model.text.FileHead;
import dev.espalier.model.text.Names;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads any XML: each element is a node, and its attributes and its text are fields. */
@AutoService(TreeReader.class)
public final class XmlReader implements TreeReader {
    private static final Pattern START =
            Pattern.compile("\\s*+<(?:\\?xml|!--|!DOCTYPE|[\\p{L}_][\\p{L}\\w:.-]*+[\\s/>])", Pattern.CASE_INSENSITIVE);
    private static final List<String> NAMES = List.of("label", "name", "text", "title", "id", "key");

    /** Longer text is only a field. */
    private static final int LONGEST_TEXT_SHOWN = 60;

    /** Creates the reader, which has no state. */
    public XmlReader() {}

    @Override
    public String id() {
        return "xml";
    }

    @Override
    public List<String> extensions() {
        return List.of("xml", "xsd", "xhtml", "pom");
    }

    @Override
    public List<Option<?>> options() {
        return SharedOptions.TABLE_OPTIONS;
    }

    @Override
    public Match recognize(String head) {
        return START.matcher(head).lookingAt()
                        && (head.contains("</") || head.contains("/>") || head.length() >= FileHead.LENGTH)
                ? Match.LIKELY
                : Match.NONE;
    }

    @Override
    public Tree<String> read(Reader text, Options options, Consumer<String> notes) throws IOException {
        BufferedReader buffered = new BufferedReader(text);
        UnsupportedFormats.peekOrReject(buffered, id(), options);
        Elements elements = new Elements(new Limits(options));
        Xml.read(buffered, elements);
        Tree<String> tree = elements.tree.build();
        Optional<Table> rows = XmlRows.table(tree, elements.lines);
        if (rows.isPresent()) {
            return Tables.read(rows.get(), true, options, notes);
        }
        List<String> names = options.isSet(SharedOptions.LABEL)
                ? List.of(Ascii.toLowerCase(options.get(SharedOptions.LABEL)))
                : NAMES;
        if (options.isSet(SharedOptions.LABEL)
                && IntStream.range(0, tree.size())
                        .allMatch(node -> name(tree, node, names).isEmpty())) {
            throw new InputException(
                    "no element has the attribute " + Names.quote(names.get(0)) + "; give --label one that they have");
        }
        // Where nearly all elements are of a kind or two and have names, the kinds say nothing.
        boolean byName = options.isSet(SharedOptions.LABEL)
                || (IntStream.range(1, tree.size())
                                        .mapToObj(tree::label)
                                        .distinct()
                                        .count()
                                <= 2
                        && IntStream.range(1, tree.size())
                                .noneMatch(node -> name(tree, node, names).isEmpty()));
        return tree.with(Attribute.LABEL, node -> {
            String name = name(tree, node, names);
            return name.isEmpty() ? tree.label(node) : byName ? name : tree.label(node) + ": " + name;
        });
    }

    private static String name(Tree<?> tree, int node, List<String> keys) {
        Map<String, String> data = CommonFields.data(tree, node);
        return keys.stream()
                .map(key -> data.getOrDefault(key, ""))
                .filter(name -> !name.isEmpty() && (keys.size() == 1 || name.length() <= LONGEST_TEXT_SHOWN))
                .findFirst()
                .orElse("");
    }

    private static final class Elements implements Xml.Handler {
        final TreeBuilder tree = new TreeBuilder();
        final List<Long> lines = new ArrayList<>();
        private final Limits limits;
        private final Map<Integer, StringBuilder> texts = new HashMap<>();
        private int open = Tree.NONE;

        Elements(Limits limits) {
            this.limits = limits;
        }

        @Override
        public void start(String name, Xml element) {
            open = limits.addNode(tree, open, element.line());
            lines.add(element.line());
            tree.set(open, Attribute.LABEL, element.name());
            CommonFields.addData(tree, open, element.attributes());
        }

        @Override
        public void text(String text) {
            if (open != Tree.NONE && (texts.containsKey(open) || !text.isBlank())) {
                texts.computeIfAbsent(open, node -> new StringBuilder()).append(text);
            }
        }

        @Override
        public void end(String name) {
            StringBuilder text = texts.remove(open);
            CommonFields.addData(
                    tree,
                    open,
                    text == null
                            ? Map.of()
                            : Map.of("text", CharMatcher.whitespace().trimAndCollapseFrom(text, ' ')));
            open = tree.parent(open);
        }
    }
}
