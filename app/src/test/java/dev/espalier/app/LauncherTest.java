package dev.espalier.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.espalier.model.Layout;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the release's script on a real Java, with one jar in its lib folder that points at the classes under test. */
@EnabledOnOs(OS.LINUX)
@Tag("large")
class LauncherTest {
    private static final Path SCRIPTS = Run.PROJECT.resolve("app/src/release/bin");

    /** The shell spells the names, so that this JVM's own locale plays no part. */
    private static final String UTF_8_NAME = "\\303\\251.nwk";

    private static final String LATIN_1_NAME = "\\351.nwk";

    @TempDir
    static Path home;

    @BeforeAll
    static void unpack() throws IOException {
        Files.copy(
                SCRIPTS.resolve("espalier"),
                Files.createDirectory(home.resolve("bin")).resolve("espalier"));
        Files.copy(
                SCRIPTS.resolveSibling("conf/jvm.flags"),
                Files.createDirectory(home.resolve("conf")).resolve("jvm.flags"));
        // Stands for a flag that another Java does not have. Nor does this line end, as some editors leave it.
        Files.writeString(
                home.resolve("conf/jvm.flags"),
                "always -XX:+NoJavaHasThis -XX:MaxJavaStackTraceDepth=999",
                StandardOpenOption.APPEND);
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes()
                .put(
                        Attributes.Name.CLASS_PATH,
                        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                                .map(entry -> Path.of(entry).toUri().toString())
                                .collect(Collectors.joining(" ")));
        Path jar = Files.createDirectory(home.resolve("lib")).resolve("all.jar");
        new JarOutputStream(Files.newOutputStream(jar), manifest).close();
        // Java archives no classes from folders. The release's archive is tried in .ci/outside.
        Files.writeString(home.resolve("cache"), "not a folder");
        Files.writeString(home.resolve("parallel.options"), "-XX:+UseParallelGC\n");
        Files.writeString(home.resolve("parallel.flags"), "+UseParallelGC\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "LC_ALL=POSIX",
                "LC_ALL=xx_YY.UTF-8",
                "LANG=xx_YY",
                "LANG=C.UTF-8 LC_CTYPE=UTF-8",
                "LANG=C.UTF-8 LC_TIME=xx_YY",
                "LANG=xx_YY LC_CTYPE=C.UTF-8"
            })
    void opensANameWithAnAccentWhateverLocaleIsMissing(String environment) throws Exception {
        assumeTrue(shell("LC_ALL=C.UTF-8 locale charmap").equals("UTF-8\n"), "needs the C.UTF-8 locale");
        assertThat(info(environment, UTF_8_NAME)).containsPattern("nodes +3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"LC_ALL=latin", "LANG=latin LC_PAPER=xx_YY"})
    void keepsAnInstalledLocaleThatIsNotUtf8(String environment) throws Exception {
        shell("[ -d latin ] || localedef -i fr_FR -f ISO-8859-1 ./latin");
        assumeTrue(Files.exists(home.resolve("latin/LC_CTYPE")), "needs localedef and the sources of the locales");
        assertThat(info("LOCPATH=\"$PWD\" " + environment, LATIN_1_NAME)).containsPattern("nodes +3");
    }

    @ParameterizedTest
    @CsvSource({
        "JAVA_OPTS=-Xss2m, Serial",
        "JAVA_OPTS=-XX:+UseParallelGC, Parallel",
        "JAVA_TOOL_OPTIONS=-XX:+UseParallelGC, Parallel",
        "JDK_JAVA_OPTIONS=-XX:+UseParallelGC, Parallel",
        "_JAVA_OPTIONS=-XX:+UseG1GC, G1",
        "JAVA_OPTS=@parallel.options, Parallel",
        "JDK_JAVA_OPTIONS=@parallel.options, Parallel",
        "_JAVA_OPTIONS=-XX:VMOptionsFile=parallel.options, Parallel",
        "JAVA_TOOL_OPTIONS=-XX:Flags=parallel.flags, Parallel"
    })
    void runsWithTheCollectorThatTheUserChose(String environment, String collector) throws Exception {
        assertThat(shell(environment + "; export " + environment.split("=")[0]
                        + "; JAVA_OPTS=\"$JAVA_OPTS -Xlog:gc\" sh bin/espalier --version"))
                .contains("Using " + collector)
                .containsPattern("espalier \\d");
    }

    @ParameterizedTest
    @ValueSource(strings = {"espalier", "espalier.cmd", "../conf/jvm.flags"})
    void namesNoLayoutAndNoMethodOfOne(String script) throws IOException {
        List<String> names = ServiceLoader.load(Layout.class).stream()
                .map(ServiceLoader.Provider::get)
                .flatMap(layout -> Stream.concat(
                        Stream.of(layout.id()),
                        layout.options().stream()
                                .filter(option -> option.name().equals("method"))
                                .flatMap(option -> option.choices().stream())))
                .toList();
        assertThat(names).hasSizeGreaterThan(9);
        assertThat(Files.readString(SCRIPTS.resolve(script)).split("[^a-z-]+")).doesNotContainAnyElementsOf(names);
    }

    @Test
    void anInputMayStartWithAnAtSignAndAFileOfFlagsIsUtf8InAnyLocale() throws Exception {
        Files.writeString(home.resolve("figure"), "--heading Äpfel");
        assertThat(
                        shell(
                                "echo '(fig,plum);' >@tree; echo --wrong >tree; JAVA_OPTS=-Dfile.encoding=US-ASCII sh bin/espalier draw @tree @figure"))
                .contains(">plum<", ">Äpfel<");
    }

    @ParameterizedTest
    @CsvSource({"draw, Tier4CompileThreshold, InitialRAMPercentage", "view, InitialRAMPercentage, Tier4CompileThreshold"
    })
    void eachCommandGetsItsLinesOfTheFlagsAndAnUnknownFlagPasses(String command, String given, String leftOut)
            throws Exception {
        assertThat(shell("JAVA_OPTS=-XX:+PrintCommandLineFlags sh bin/espalier " + command + " -h"))
                .contains(given, "MaxJavaStackTraceDepth=999", "Usage: espalier " + command)
                .doesNotContain(leftOut);
    }

    private static String info(String environment, String name) throws IOException, InterruptedException {
        return shell("name=$(printf '" + name + "'); echo '(a,b);' >\"$name\"; " + environment
                + " sh bin/espalier info \"$name\"; rm \"$name\"");
    }

    /** Returns all that a command prints, with no variables set but those that find Java and the tools. */
    private static String shell(String command) throws IOException, InterruptedException {
        ProcessBuilder builder =
                new ProcessBuilder("sh", "-c", command).directory(home.toFile()).redirectErrorStream(true);
        builder.environment().keySet().retainAll(Set.of("PATH"));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        process.waitFor();
        return output;
    }
}
