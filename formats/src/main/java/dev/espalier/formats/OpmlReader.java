package dev.espalier.formats;

import com.google.auto.service.AutoService;
import com.google.common.base.Strings;
import dev.espalier.formats.common.CommonFields;
import dev.espalier.formats.common.Html;
import dev.espalier.formats.common.Limits;
import dev.espalier.formats.common.Xml;
import dev.espalier.model.Attribute;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.TreeBuilder;
import dev.espalier.model.io.Match;
import dev.espalier.model.io.TreeReader;
import java.io.IOException;
import java.io.Reader;
import java.util.Map;
import java.util.function.Consumer;

/** Reads OPML outlines and feed lists. An outline's other attributes become {@link Attribute#DATA}. */
@AutoService(TreeReader.class)
public final class OpmlReader implements TreeReader {
    /** Creates the reader, which has no state. */
    public OpmlReader() {}

    @Override
    public String id() {
        return "opml";
    }

    @Override
    public Match recognize(String head) {
        return Xml.recognize(head, "opml");
    }

    @Override
    public Tree<String> read(Reader text, Options options, Consumer<String> notes) throws IOException {
        TreeBuilder tree = new TreeBuilder();
        Limits limits = new Limits(options);
        Xml.read(text, new Xml.Handler() {
            private int current = Tree.NONE;

            @Override
            public void start(String name, Xml element) {
                if (name.equals("outline")) {
                    current = limits.addNode(tree, current, element.line());
                    Map<String, String> attributes = element.attributes();
                    String label = Strings.nullToEmpty(attributes.remove("text"));
                    String title = Strings.nullToEmpty(attributes.remove("title"));
                    String plain = label.contains("</") ? Html.toText(label) : label;
                    tree.set(current, Attribute.LABEL, label.isEmpty() ? title : plain);
                    CommonFields.addData(tree, current, attributes);
                }
            }

            @Override
            public void end(String name) {
                current = name.equals("outline") ? tree.parent(current) : current;
            }
        });
        return tree.build();
    }
}
