package dev.espalier.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The files are as a release wrote them, from the orchard.dot beside them with the flags below. Never write them anew. */
class ReleasedDrawingsTest {
    private static final Path RELEASED = Run.PROJECT.resolve("app/src/test/resources/released");

    /** What a drawing says of its tree, as against where one layout put it. */
    private static final String TREE_FIELDS =
            "/nodes/\\d+/(id|label|parent|width|height)|/edges/\\d+/(source|target|label)";

    static Stream<Arguments> drawings() {
        return Stream.of(
                Arguments.of("0.1.0/folded-boxes.json", "-l boxes --edges curved --direction right --max-depth 2"),
                Arguments.of("0.1.0/radial-guides.json", "-l radial -O guides=on"),
                Arguments.of("0.1.0/lombardi-points.json", "-l lombardi -O method=heavy-path --points"));
    }

    @ParameterizedTest
    @MethodSource("drawings")
    void opensWithEveryNodeEdgeLabelAndSize(String name) throws IOException {
        Path file = RELEASED.resolve(name);
        Run run = Run.of("", "draw", file.toString(), "--to", "json");
        assertThat(treeIn(run.ok())).hasSizeGreaterThan(70).isEqualTo(treeIn(Files.readString(file)));
        assertThat(run.errors()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("drawings")
    void isRecognisedWithoutItsNameAndPainted(String name) throws IOException {
        assertThat(Run.of(Files.readString(RELEASED.resolve(name)), "draw", "-").ok())
                .contains("<svg", "pêche", "桃", "&amp;", "a stone");
    }

    @ParameterizedTest
    @MethodSource("drawings")
    void theSameCommandStillWritesEveryKeyWithItsType(String name, String flags) throws IOException {
        Path file = RELEASED.resolve(name);
        String today = Run.of(
                        Files.readString(file.resolveSibling("orchard.dot")), ("draw - --to json " + flags).split(" "))
                .ok();
        assertThat(keysIn(today)).containsAll(keysIn(Files.readString(file)));
        assertThat(valuesIn(today)).containsEntry("/format", new Value("VALUE_STRING", "espalier-drawing"));
    }

    private static Map<String, Value> treeIn(String json) throws IOException {
        Map<String, Value> values = valuesIn(json);
        values.keySet().removeIf(path -> !path.matches(TREE_FIELDS));
        return values;
    }

    private static Set<String> keysIn(String json) throws IOException {
        return valuesIn(json).entrySet().stream()
                .map(entry -> entry.getKey().replaceAll("\\d+", "N") + " "
                        + entry.getValue().type())
                .collect(Collectors.toSet());
    }

    /** Returns each scalar by its JSON pointer. */
    private static Map<String, Value> valuesIn(String json) throws IOException {
        Map<String, Value> values = new LinkedHashMap<>();
        try (JsonParser parser = new JsonFactory().createParser(json)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token.isScalarValue()) {
                    values.put(
                            parser.getParsingContext().pathAsPointer().toString(),
                            token.isNumeric()
                                    ? new Value("number", parser.getDoubleValue())
                                    : new Value(token.name(), parser.getText()));
                }
            }
        }
        return values;
    }

    private record Value(String type, Object content) {}
}
