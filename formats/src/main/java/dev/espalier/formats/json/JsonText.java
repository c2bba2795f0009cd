package dev.espalier.formats.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.google.common.base.Splitter;
import dev.espalier.formats.common.Limits;
import dev.espalier.formats.common.Texts;
import dev.espalier.formats.json.JsonValues.Kind;
import dev.espalier.model.InputException;
import dev.espalier.model.Options;
import java.io.IOException;
import java.io.Reader;

/** Parses JSON text into {@link JsonValues}. */
public final class JsonText {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Integer.MAX_VALUE)
                    .maxStringLength(Limits.MAX_TEXT_LENGTH)
                    .maxNameLength(Limits.MAX_TEXT_LENGTH)
                    .maxNumberLength(Limits.MAX_TEXT_LENGTH)
                    .build())
            .enable(
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_YAML_COMMENTS,
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA)
            .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
            .build();

    private JsonText() {}

    /** Reads JSON, with comments and trailing commas if it has them. */
    public static JsonValues parse(Reader text, Options options) throws IOException {
        JsonValues values = new JsonValues(options);
        try (JsonParser parser = FACTORY.createParser(text)) {
            try {
                for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                    addToken(parser, token, values);
                }
            } catch (JsonProcessingException fault) {
                throw toInputException(
                        fault, fault.getLocation() == null ? parser.currentLocation() : fault.getLocation());
            }
            values.setCharactersRead(parser.currentLocation().getCharOffset());
        }
        return values;
    }

    private static void addToken(JsonParser parser, JsonToken token, JsonValues values) throws IOException {
        if (token.isStructEnd()) {
            values.close();
        } else if (token != JsonToken.FIELD_NAME) {
            Kind kind = switch (token) {
                case START_OBJECT -> Kind.OBJECT;
                case START_ARRAY -> Kind.ARRAY;
                case VALUE_NULL -> Kind.NULL;
                default -> Kind.SCALAR;
            };
            String name = values.isInObject() ? parser.currentName() : "";
            String text = kind == Kind.SCALAR ? parser.getText() : "";
            values.append(kind, name, text, parser.currentTokenLocation().getLineNr());
        }
    }

    private static InputException toInputException(JsonProcessingException fault, JsonLocation at) {
        if (fault instanceof StreamConstraintsException) {
            return Limits.textTooLong(at.getLineNr(), at.getColumnNr());
        }
        String cause = fault instanceof JsonEOFException
                ? "the JSON ends too early; close its quotes and brackets, or get the whole file"
                : "this is not valid JSON: "
                        + Texts.oneLine(Splitter.onPattern("\\n| \\(for |: enable `")
                                .splitToList(fault.getOriginalMessage())
                                .get(0))
                        + "; correct it here";
        return new InputException(at.getLineNr(), at.getColumnNr(), cause);
    }
}
