package dev.espalier.app.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;

/** Writes the small JSON reports. */
public final class Json {
    private Json() {}

    /** Returns indented JSON that ends with a line break. */
    public static String of(Content content) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            json.setPrettyPrinter(new DefaultPrettyPrinter(
                            Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER))
                    .withObjectIndenter(new DefaultIndenter("  ", "\n")));
            content.writeTo(json);
        }
        return text + "\n";
    }

    /** Writes a field whose value is an array of strings. */
    public static void writeStrings(String name, List<String> values, JsonGenerator json) throws IOException {
        json.writeFieldName(name);
        json.writeArray(values.toArray(new String[0]), 0, values.size());
    }

    /** Writes one JSON value. */
    public interface Content {
        /** Writes the value. */
        void writeTo(JsonGenerator json) throws IOException;
    }
}
