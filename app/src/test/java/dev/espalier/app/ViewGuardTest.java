package dev.espalier.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.http.HttpHeaders;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the server of a view refuses. */
class ViewGuardTest {
    private static Served view;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() {
        view = new Served("", Run.example("primates.nwk"));
    }

    @AfterAll
    static void stop() {
        view.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            200 | GET /TOKEN/                  | Host: HOST
            200 | GET /TOKEN/stamp             | Host: HOST; Origin: http://HOST
            403 | GET /                        | Host: HOST
            403 | GET /stamp                   | Host: HOST
            403 | GET /TOKEN                   | Host: HOST
            403 | GET /0TOKEN/stamp            | Host: HOST
            403 | GET /OTHER/stamp             | Host: HOST
            403 | POST /OTHER/                 | Host: HOST; Content-Length: 0
            403 | GET /TOKEN/stamp             | Accept: */*
            403 | GET /TOKEN/stamp             | Host: example.org
            403 | GET /TOKEN/stamp             | Host: 127.0.0.1
            403 | GET /TOKEN/stamp             | Host: HOST.example.org
            403 | GET /TOKEN/stamp             | Host: HOST; Host: example.org
            403 | GET /TOKEN/stamp             | Host: HOST; Origin: http://example.org
            403 | GET /TOKEN/stamp             | Host: HOST; Origin: http://127.0.0.1
            403 | GET /TOKEN/stamp             | Host: HOST; Origin: null
            404 | GET /TOKEN/../version.txt    | Host: HOST
            404 | GET /TOKEN/page.html         | Host: HOST
            405 | PUT /TOKEN/export            | Host: HOST; Content-Length: 0
            405 | HEAD /TOKEN/                 | Host: HOST
            413 | POST /TOKEN/picture          | Host: HOST; Content-Length: 1000000000
            413 | GET /TOKEN/picture           | Host: HOST; Transfer-Encoding: chunked
            414 | GET /TOKEN/picture?--text=LONG | Host: HOST
            400 | GET /TOKEN/picture?--text=%z | Host: HOST
            """)
    void onlyASmallRequestToReadFromItsOwnPageGetsThrough(int status, String target, String headers)
            throws IOException {
        String token = view.address.getPath().replace("/", "");
        String request = (target + " HTTP/1.1; " + headers + "; ; ")
                .replace("; ", "\r\n")
                .replace("HOST", view.address.getAuthority())
                .replace("TOKEN", token)
                .replace("OTHER", token.substring(0, 31) + (token.endsWith("0") ? "1" : "0"))
                .replace("LONG", "x".repeat(70_000));
        try (Socket socket = new Socket(view.address.getHost(), view.address.getPort())) {
            socket.getOutputStream().write(request.getBytes(UTF_8));
            assertThat(new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine())
                    .startsWith("HTTP/1.1 " + status);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--output",
                "-o",
                "--data",
                "--dat",
                "--plugins",
                "--max-size",
                "--max-nodes",
                "--debug",
                "--help",
                "--",
                "",
                "file"
            })
    void noRequestNamesAFileOrAPluginOrRaisesALimit(String flag) throws Exception {
        for (String name : List.of("picture", "export", "command", "click", "edit")) {
            assertThat(view.text(422, name, flag + "=" + folder.resolve("1"), "node=1"))
                    .contains("cannot be set from the page");
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aValueCannotPassForAFlag() throws Exception {
        assertThat(view.text(200, "export", "--heading=--data=nowhere.csv")).contains(">--data=nowhere.csv<");
        assertThat(view.text(422, "export", "--points=--plugins")).contains("is a switch");
        assertThat(view.text(422, "command", "--heading=a\0b")).contains("NUL");
    }

    @Test
    void noRequestReadsAFileOfFlagsOrAVariable() throws Exception {
        String file = "@" + Files.writeString(folder.resolve("flags"), "secret --title secret");
        for (String name : List.of("picture", "export", "command")) {
            assertThat(view.text(200, name, "--heading=" + file)).contains(file).doesNotContain("secret");
            assertThat(view.text(422, name, file)).contains("cannot be set from the page");
        }
        assertThat(view.text(422, "export", "--points=" + file)).contains("is a switch");
        assertThat(view.text(200, "export", "--heading=${sys:user.home}")).contains(">${sys:user.home}<");
    }

    @Test
    void aViewMayBeStartedWithAFileOfFlags() throws Exception {
        try (Served other =
                new Served("(a,b);", "-", "@" + Files.writeString(folder.resolve("flags"), "--theme dark"))) {
            assertThat(other.text(200, "panel")).containsIgnoringWhitespaces("[\"--theme\", \"dark\"]");
        }
    }

    @Test
    void everyAnswerHasAPolicyThatRunsNoStrayScript() throws Exception {
        for (String name : List.of("", "viewer", "picture", "export", "live.js", "nothing")) {
            HttpHeaders headers = view.get(name).headers();
            assertThat(headers.firstValue("Content-Security-Policy").orElseThrow())
                    .startsWith("default-src 'none'")
                    .contains("frame-ancestors")
                    .doesNotContain("unsafe");
            assertThat(headers.firstValue("Referrer-Policy")).hasValue("no-referrer");
            assertThat(headers.firstValue("X-Content-Type-Options")).hasValue("nosniff");
        }
    }

    @Test
    void eachViewHasATokenOfItsOwn() {
        try (Served other = new Served("(a,b);", "-")) {
            assertThat(other.address.getPath()).isNotEqualTo(view.address.getPath());
        }
    }
}
