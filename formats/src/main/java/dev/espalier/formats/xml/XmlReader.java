package dev.espalier.formats.xml;

import com.google.auto.service.AutoService;
import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import dev.espalier.formats.common.CommonFields;
import dev.espalier.formats.common.Limits;
import dev.espalier.formats.common.SharedOptions;
import dev.espalier.formats.common.Xml;
import dev.espalier.formats.detect.UnsupportedFormats;
import dev.espalier.formats.table.Table;
import dev.espalier.formats.table.Tables;
import dev.espalier.model.Attribute;
import dev.espalier.model.InputException;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.TreeBuilder;
import dev.espalier.model.internal.Guesses;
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
    private static final List<String> NAME_KEYS = List.of("label", "name", "text", "title", "id", "key");

    /** Longer text is kept as a field, but is not used in a label. */
    private static final int MAX_NAME_LENGTH = 60;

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
        boolean closedOrCutOff = head.contains("</") || head.contains("/>") || head.length() >= FileHead.LENGTH;
        return closedOrCutOff && START.matcher(head).lookingAt() ? Match.DISTINCTIVE : Match.NONE;
    }

    @Override
    public Tree<String> read(Reader text, Options options, Consumer<String> notes) throws IOException {
        BufferedReader buffered = new BufferedReader(text);
        UnsupportedFormats.peekOrReject(buffered, id(), options);
        Elements elements = new Elements(new Limits(options));
        Xml.read(buffered, elements);
        Tree<String> tree = elements.tree.build();
        Optional<Table> rows = XmlRows.table(tree, elements.lines, options, notes);
        if (rows.isPresent()) {
            return Tables.read(rows.get(), true, options, notes);
        }
        SharedOptions.noteUnused(options, "XML that is read by its elements", notes, List.of(SharedOptions.LABEL));
        if (!options.isSet(SharedOptions.LABEL)) {
            Guesses.in(notes)
                    .tookLabels(
                            CommonFields.otherLabels(CommonFields.data(tree, tree.size() - 1).keySet().stream(), tree));
        }
        List<String> nameKeys = options.isSet(SharedOptions.LABEL)
                ? List.of(Ascii.toLowerCase(options.get(SharedOptions.LABEL)))
                : NAME_KEYS;
        if (options.isSet(SharedOptions.LABEL)
                && IntStream.range(0, tree.size())
                        .allMatch(node -> name(tree, node, nameKeys).isEmpty())) {
            throw new InputException("no element has the attribute " + Names.quote(nameKeys.get(0))
                    + "; give `label` one that they have");
        }
        // If the elements below the root all have names, and at most two different tags, the tags are left out.
        long tags =
                IntStream.range(1, tree.size()).mapToObj(tree::label).distinct().count();
        boolean allNamed = IntStream.range(1, tree.size())
                .noneMatch(node -> name(tree, node, nameKeys).isEmpty());
        boolean omitTags = options.isSet(SharedOptions.LABEL) || (tags <= 2 && allNamed);
        return tree.with(Attribute.LABEL, node -> {
            String name = name(tree, node, nameKeys);
            String prefix = omitTags ? "" : tree.label(node) + ": ";
            return name.isEmpty() ? tree.label(node) : prefix + name;
        });
    }

    private static String name(Tree<?> tree, int node, List<String> keys) {
        Map<String, String> data = CommonFields.data(tree, node);
        return keys.stream()
                .map(key -> data.getOrDefault(key, ""))
                .filter(name -> !name.isEmpty() && (keys.size() == 1 || name.length() <= MAX_NAME_LENGTH))
                .findFirst()
                .orElse("");
    }

    private static final class Elements implements Xml.Handler {
        final TreeBuilder tree = new TreeBuilder();
        final List<Long> lines = new ArrayList<>();
        private final Limits limits;
        private final Map<Integer, StringBuilder> texts = new HashMap<>();
        private int current = Tree.NONE;

        Elements(Limits limits) {
            this.limits = limits;
        }

        @Override
        public void start(String name, Xml element) {
            current = limits.addNode(tree, current, element.line());
            lines.add(element.line());
            tree.set(current, Attribute.LABEL, element.name());
            CommonFields.addData(tree, current, element.attributes());
        }

        @Override
        public void text(String text) {
            if (current != Tree.NONE && (texts.containsKey(current) || !text.isBlank())) {
                texts.computeIfAbsent(current, node -> new StringBuilder()).append(text);
            }
        }

        @Override
        public void end(String name) {
            StringBuilder text = texts.remove(current);
            if (text != null) {
                String collapsed = CharMatcher.whitespace().trimAndCollapseFrom(text, ' ');
                CommonFields.addData(tree, current, Map.of("text", collapsed));
            }
            current = tree.parent(current);
        }
    }
}
