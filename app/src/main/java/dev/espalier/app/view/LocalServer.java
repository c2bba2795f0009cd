package dev.espalier.app.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.net.InetAddresses;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * An HTTP server on loopback for one user. It accepts only small GET requests that come from its own page and have its
 * token.
 */
final class LocalServer implements AutoCloseable {
    private static final int LONGEST_ADDRESS = 64 << 10;
    private static final int TOKEN_BYTES = 16;
    private static final int THREADS = 16;
    private static final String HOST = "127.0.0.1";

    static {
        // The JDK's server reads these once. Without the last, a small reply may wait for an acknowledgement.
        System.setProperty("sun.net.httpserver.maxReqHeaderSize", Integer.toString(4 * LONGEST_ADDRESS));
        System.setProperty("sun.net.httpserver.maxReqTime", "10");
        System.setProperty("sun.net.httpserver.nodelay", "true");
    }

    private final HttpServer server;
    private final ExecutorService threads = Executors.newFixedThreadPool(
            THREADS, new ThreadFactoryBuilder().setDaemon(true).build());
    private final String host;
    private final String prefix;

    /**
     * Takes a port on loopback; any free one for 0.
     *
     * @throws BindException if it is taken or forbidden
     */
    LocalServer(int port) throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddresses.forString(HOST), port), 0);
        host = HOST + ":" + server.getAddress().getPort();
        byte[] token = new byte[TOKEN_BYTES];
        new SecureRandom().nextBytes(token);
        prefix = "/" + HexFormat.of().formatHex(token) + "/";
    }

    /** Returns the address of its page, with the token. */
    String address() {
        return "http://" + host + prefix;
    }

    /** Begins to answer. */
    void serve(Site site) {
        server.setExecutor(threads);
        server.createContext("/", exchange -> {
            try (exchange) {
                send(exchange, answer(exchange, site));
            }
        });
        server.start();
    }

    private Reply answer(HttpExchange exchange, Site site) throws IOException {
        Headers headers = exchange.getRequestHeaders();
        URI target = exchange.getRequestURI();
        String path = Strings.nullToEmpty(target.getRawPath());
        byte[] start =
                path.substring(0, Math.min(path.length(), prefix.length())).getBytes(UTF_8);
        // A browser leaves the usual port out.
        String own = host.endsWith(":80") ? HOST : host;
        List<String> origin = List.of("http://" + own);
        if (!MessageDigest.isEqual(start, prefix.getBytes(UTF_8))
                || !List.of(own).equals(headers.get("Host"))
                || !headers.getOrDefault("Origin", origin).equals(origin)) {
            return Reply.refusal(403, "Forbidden. Open the address that 'espalier view' printed, as it is.");
        } else if (headers.containsKey("Transfer-Encoding")
                || !headers.getOrDefault("Content-Length", List.of("0")).equals(List.of("0"))) {
            return Reply.refusal(413, "A request may have no body.");
        } else if (!exchange.getRequestMethod().equals("GET")) {
            exchange.getResponseHeaders().set("Allow", "GET");
            return Reply.refusal(405, "Only GET is served.");
        } else if (target.toString().length() > LONGEST_ADDRESS) {
            return Reply.refusal(
                    414,
                    "the flags take more than " + (LONGEST_ADDRESS >> 10)
                            + " KB; pick many nodes by a test, such as FIELD=VALUE");
        }
        return site.answer(path.substring(prefix.length()), parameters(Strings.nullToEmpty(target.getRawQuery())));
    }

    /** The JDK's server has refused any address with a broken escape. */
    private static ListMultimap<String, String> parameters(String query) {
        ImmutableListMultimap.Builder<String, String> found = ImmutableListMultimap.builder();
        for (String pair : Splitter.on('&').omitEmptyStrings().split(query)) {
            List<String> parts = Splitter.on('=').limit(2).splitToList(pair);
            found.put(
                    URLDecoder.decode(parts.get(0), UTF_8),
                    parts.size() > 1 ? URLDecoder.decode(parts.get(1), UTF_8) : "");
        }
        return found.build();
    }

    private static void send(HttpExchange exchange, Reply reply) throws IOException {
        Headers headers = exchange.getResponseHeaders();
        headers.set("Content-Type", reply.type());
        headers.set("Content-Security-Policy", reply.policy());
        headers.set("X-Content-Type-Options", "nosniff");
        headers.set("Cross-Origin-Resource-Policy", "same-origin");
        headers.set("Cache-Control", "no-store");
        // A link in the picture must not give the token away.
        headers.set("Referrer-Policy", "no-referrer");
        boolean empty =
                exchange.getRequestMethod().equals("HEAD") || reply.body().isEmpty();
        exchange.sendResponseHeaders(reply.status(), empty ? -1 : reply.body().size());
        if (!empty) {
            reply.body().copyTo(exchange.getResponseBody());
        }
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }

    /** What is served. */
    interface Site {
        /** Answers a request for what follows the token in the address. */
        Reply answer(String name, ListMultimap<String, String> parameters) throws IOException;
    }
}
