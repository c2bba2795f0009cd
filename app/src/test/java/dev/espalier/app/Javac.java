package dev.espalier.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Compiles sources for a test, against everything that the tests see. */
final class Javac {
    private Javac() {}

    /** Takes each class's source without imports: all of the API is imported. Returns the folder of classes. */
    static Path compile(Path folder, Map<String, String> sourcesByName) throws IOException {
        String imports = Stream.of(
                        "geometry",
                        "model",
                        "model.io",
                        "verify",
                        "formats",
                        "model.data",
                        "model.reshape",
                        "picture",
                        "picture.look",
                        "picture.mark",
                        "layout.radial",
                        "render.print",
                        "layout.boxes",
                        "layout.layered",
                        "layout.lombardi",
                        "layout.convexfaces")
                .map(name -> "import dev.espalier." + name + ".*;")
                .collect(Collectors.joining(
                        "",
                        "import java.io.*; import java.nio.file.*; import java.util.*; import java.util.function.*;"
                                + "import dev.espalier.render.svg.SvgRenderer;",
                        "\n"));
        Path classes = Files.createDirectories(folder.resolve("classes"));
        List<String> arguments = new ArrayList<>(
                List.of("-proc:none", "-cp", System.getProperty("java.class.path"), "-d", classes.toString()));
        for (Map.Entry<String, String> source : sourcesByName.entrySet()) {
            arguments.add(Files.writeString(folder.resolve(source.getKey() + ".java"), imports + source.getValue())
                    .toString());
        }
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments.toArray(String[]::new)))
                .as("%s", errors)
                .isZero();
        return classes;
    }
}
