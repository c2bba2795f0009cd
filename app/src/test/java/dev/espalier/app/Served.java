package dev.espalier.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.util.concurrent.Uninterruptibles;
import dev.espalier.app.cli.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One run of {@code espalier view}, in this JVM and on loopback. */
final class Served implements AutoCloseable {
    final URI address;

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Thread thread;

    Served(String input, String... args) {
        CompletableFuture<String> printed = new CompletableFuture<>();
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        ByteArrayOutputStream out = new ByteArrayOutputStream() {
            @Override
            public void flush() {
                printed.complete(toString(UTF_8));
            }
        };
        Main cli = new Main(new Terminal(new ByteArrayInputStream(input.getBytes(UTF_8)), out, errors, false));
        thread = new Thread(() -> {
            cli.run(Stream.concat(Stream.of("view", "--no-open"), Stream.of(args))
                    .toArray(String[]::new));
            printed.completeExceptionally(new AssertionError(errors.toString(UTF_8)));
        });
        thread.start();
        address = URI.create(printed.join().strip());
    }

    /** Each parameter is {@code NAME=VALUE}. */
    HttpResponse<byte[]> get(String name, String... parameters) throws IOException, InterruptedException {
        String query = Stream.of(parameters)
                .map(pair -> URLEncoder.encode(pair, UTF_8).replaceFirst("%3D", "="))
                .collect(Collectors.joining("&"));
        return client.send(
                HttpRequest.newBuilder(URI.create(address + name + "?" + query)).build(),
                HttpResponse.BodyHandlers.ofByteArray());
    }

    String text(int status, String name, String... parameters) throws IOException, InterruptedException {
        HttpResponse<byte[]> response = get(name, parameters);
        String text = new String(response.body(), UTF_8);
        assertThat(response.statusCode()).as(text).isEqualTo(status);
        return text;
    }

    /** Has a real shell split a command into words, runs it, and returns what it would write to its file. */
    static byte[] drawnBy(String command, String input) throws IOException {
        Process shell = new ProcessBuilder("sh").start();
        try (OutputStream script = shell.getOutputStream()) {
            script.write(("espalier() { printf '%s\\0' \"$@\"; }\n" + command).getBytes(UTF_8));
        }
        List<String> words = new ArrayList<>(
                Splitter.on('\0').splitToList(new String(shell.getInputStream().readAllBytes(), UTF_8)));
        words.remove(words.size() - 1);
        assertThat(words.get(words.size() - 2)).isEqualTo("-o");
        Path file = Files.createTempFile(
                "espalier",
                Path.of(words.remove(words.size() - 1)).getFileName().toString());
        try {
            words.add(file.toString());
            Run.of(input, words.toArray(String[]::new)).ok();
            return Files.readAllBytes(file);
        } finally {
            Files.delete(file);
        }
    }

    @Override
    public void close() {
        thread.interrupt();
        Uninterruptibles.joinUninterruptibly(thread);
    }
}
