package dev.espalier.formats.common;

import com.google.common.base.CharMatcher;
import dev.espalier.model.InputException;
import dev.espalier.model.io.Match;
import java.io.IOException;
import java.io.Reader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Streams XML to a handler. It never loads a DTD or external entity, and ignores prefixes and case in names. */
public final class Xml {
    /** Parser limits that newer JDKs set low. Lifting them is safe: no entity is expanded and nothing recurses. */
    private static final List<String> LIMITS = List.of(
            "maxElementDepth",
            "entityExpansionLimit",
            "entityReplacementLimit",
            "maxParameterEntitySizeLimit",
            "maxGeneralEntitySizeLimit",
            "totalEntitySizeLimit");

    /** The limit of JDK 17. It stays, as the parser takes quadratic time over one element's attributes. */
    private static final int MAX_ATTRIBUTES = 10_000;

    private static final String PROPERTY = "http://www.oracle.com/xml/jaxp/properties/";

    private final XMLStreamReader reader;
    private final XmlRepairReader source;

    private Xml(XMLStreamReader reader, XmlRepairReader source) {
        this.reader = reader;
        this.source = source;
    }

    /** Returns {@code CERTAIN} if a document's root element has the given name, and otherwise {@code NONE}. */
    public static Match recognize(String head, String root) {
        if (!Texts.trim(head).startsWith("<")) {
            return Match.NONE;
        }
        Matcher first = Pattern.compile("<!--.*?(?:-->|\\z)|<\\?.*?(?:\\?>|\\z)|<(?:\\w++:)?+(\\w++)", Pattern.DOTALL)
                .matcher(head);
        boolean matches = first.results()
                .filter(tag -> tag.group(1) != null)
                .limit(1)
                .anyMatch(tag -> tag.group(1).equalsIgnoreCase(root));
        return matches ? Match.CERTAIN : Match.NONE;
    }

    /** Reports a document's elements and text, in order. */
    public static void read(Reader text, Handler handler) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        LIMITS.forEach(limit -> factory.setProperty(PROPERTY + limit, "0"));
        factory.setProperty(PROPERTY + "elementAttributeLimit", Integer.toString(MAX_ATTRIBUTES));
        XmlRepairReader repaired = new XmlRepairReader(text);
        try {
            new Xml(factory.createXMLStreamReader(repaired), repaired).feed(handler);
        } catch (XMLStreamException fault) {
            if (fault.getNestedException() instanceof IOException unreadable) {
                throw unreadable;
            }
            Location at = fault.getLocation();
            String message = String.valueOf(fault.getMessage());
            String cause =
                    Texts.oneLine(message.substring(message.indexOf('\n') + 1).replace("Message: ", ""));
            throw new InputException(
                    at == null ? 0 : Math.max(1, at.getLineNumber()) + repaired.linesSkipped(),
                    at == null ? 0 : Math.max(0, at.getColumnNumber()),
                    "this is not well-formed XML: " + CharMatcher.is('.').trimTrailingFrom(cause)
                            + "; correct it here, or export the file again");
        }
    }

    private void feed(Handler handler) throws XMLStreamException {
        while (reader.hasNext()) {
            switch (reader.next()) {
                case XMLStreamConstants.START_ELEMENT -> handler.start(normalizeName(reader.getLocalName()), this);
                case XMLStreamConstants.END_ELEMENT -> handler.end(normalizeName(reader.getLocalName()));
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> handler.text(reader.getText());
                default -> {}
            }
        }
    }

    private static String normalizeName(String name) {
        return name.substring(name.indexOf(':') + 1).toLowerCase(Locale.ROOT);
    }

    /** Returns the current element's attributes, in order, by their names in lower case. */
    public Map<String, String> attributes() {
        Map<String, String> attributes = new LinkedHashMap<>();
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            attributes.put(normalizeName(reader.getAttributeLocalName(i)), Texts.trim(reader.getAttributeValue(i)));
        }
        return attributes;
    }

    /** Returns the name of the current element in its own case, without a prefix. */
    public String name() {
        return reader.getLocalName();
    }

    /** The line of the current tag. */
    public long line() {
        return reader.getLocation().getLineNumber() + source.linesSkipped();
    }

    /** Returns how many characters of the document have been read. */
    public long charactersRead() {
        return source.charactersRead();
    }

    /** Receives elements by their names in lower case. */
    public interface Handler {
        /** An element opens. */
        void start(String name, Xml element);

        /** An element closes. */
        void end(String name);

        /** A piece of the text within an element. */
        default void text(String text) {}
    }
}
