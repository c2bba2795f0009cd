package dev.espalier.formats.xml;

import com.google.auto.service.AutoService;
import com.google.common.base.Strings;
import com.google.common.primitives.Ints;
import dev.espalier.formats.common.CommonFields;
import dev.espalier.formats.common.Limits;
import dev.espalier.formats.common.SkippedItems;
import dev.espalier.formats.common.Texts;
import dev.espalier.formats.common.TreeChoice;
import dev.espalier.formats.common.Xml;
import dev.espalier.model.Attribute;
import dev.espalier.model.Genre;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.TreeBuilder;
import dev.espalier.model.internal.Support;
import dev.espalier.model.io.Match;
import dev.espalier.model.io.TreeReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Reads PhyloXML. A clade's annotations become fields, named after their elements. */
@AutoService(TreeReader.class)
public final class PhyloXmlReader implements TreeReader {
    private static final List<String> LABEL_FIELDS =
            List.of("name", "scientific_name", "common_name", "code", "sequence name", "symbol", "accession");

    /** Creates the reader, which has no state. */
    public PhyloXmlReader() {}

    @Override
    public String id() {
        return "phyloxml";
    }

    @Override
    public List<String> extensions() {
        return List.of("phyloxml");
    }

    @Override
    public List<Option<?>> options() {
        return List.of(TREE);
    }

    @Override
    public Match recognize(String head) {
        return Xml.recognize(head, "phyloxml");
    }

    @Override
    public Tree<String> read(Reader text, Options options, Consumer<String> notes) throws IOException {
        Clades clades = new Clades(options);
        Xml.read(text, clades);
        clades.repeats.report(notes);
        return clades.choice.result(notes);
    }

    private static final class Clades implements Xml.Handler {
        final TreeChoice choice;
        final SkippedItems repeats = new SkippedItems("repeated annotation");
        private final Limits limits;
        private final TreeBuilder tree = new TreeBuilder();
        private final Deque<Map<String, String>> fields = new ArrayDeque<>();
        private final Deque<String> keys = new ArrayDeque<>();
        private final StringBuilder content = new StringBuilder();
        private boolean wanted;
        private int current = Tree.NONE;
        private long line;

        Clades(Options options) {
            choice = new TreeChoice(options);
            limits = new Limits(options);
        }

        @Override
        public void start(String name, Xml element) {
            Map<String, String> attributes = element.attributes();
            line = element.line();
            content.setLength(0);
            if (name.equals("phylogeny") && current == Tree.NONE) {
                wanted = choice.wantsNext();
            }
            if (wanted && name.equals("clade")) {
                current = limits.addNode(tree, current, line);
                fields.push(new LinkedHashMap<>(attributes));
            }
            keys.push(fieldName(name, attributes));
        }

        private String fieldName(String element, Map<String, String> attributes) {
            boolean inClade = "clade".equals(keys.peek());
            return switch (element) {
                case "property" -> attributes.getOrDefault("ref", element).replaceFirst("\\A[^:]*+:", "");
                case "confidence" ->
                    inClade && current != Tree.NONE && !fields.getFirst().containsKey(Support.KEY)
                            ? Support.KEY
                            : attributes.getOrDefault("type", element);
                case "name", "value", "desc" -> inClade ? element : keys.peek() + " " + element;
                default -> element;
            };
        }

        @Override
        public void text(String text) {
            content.append(text);
        }

        @Override
        public void end(String name) {
            String key = keys.pop();
            String text = Texts.trim(content);
            content.setLength(0);
            if (wanted && name.equals("clade")) {
                applyFields(fields.pop());
                current = tree.parent(current);
            } else if (current != Tree.NONE
                    && !text.isEmpty()
                    && fields.getFirst().putIfAbsent(key, text) != null) {
                repeats.add(line);
            } else if (wanted && current == Tree.NONE && name.equals("phylogeny")) {
                choice.keep(tree.build().withProperty(Attribute.GENRE, Genre.PHYLOGENY));
                wanted = false;
            }
        }

        private void applyFields(Map<String, String> data) {
            Stream<String> labels = LABEL_FIELDS.stream().map(data::get).filter(Objects::nonNull);
            tree.set(current, Attribute.LABEL, labels.findFirst().orElse(null));
            data.remove("name");
            CommonFields.setLength(tree, current, Strings.nullToEmpty(data.remove("branch_length")));
            List<Integer> rgb = Stream.of("red", "green", "blue")
                    .map(part -> Ints.tryParse(data.getOrDefault(part, "")))
                    .filter(Objects::nonNull)
                    .toList();
            if (rgb.size() == 3) {
                data.keySet().removeAll(Set.of("red", "green", "blue"));
                int color = (rgb.get(0) & 255) << 16 | (rgb.get(1) & 255) << 8 | (rgb.get(2) & 255);
                data.put("!color", String.format(Locale.ROOT, "#%06x", color));
            }
            CommonFields.addData(tree, current, data);
        }
    }
}
