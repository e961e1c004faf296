package org.stockline.workbench.http;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.HostPort;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Message;
import org.stockline.api.error.Setting;
import org.stockline.workbench.host.Commands;
import org.stockline.workbench.json.Json;
import org.stockline.workbench.json.Problem;

/** Serves the routes under {@code /api/}, the reports' scripts and styles under {@code /report/}, and else the pages. */
public final class WebServer implements Closeable {
    /** Held, since a logger that is collected forgets its level. */
    private static final Logger JETTY_LOG = Logger.getLogger("org.eclipse.jetty");

    private static final Pattern STATIC_FILE = Pattern.compile("(/[\\w-]+)+(\\.[\\w-]+)*\\.(html|m?js|css|svg)");

    private static final Map<String, String> HEADERS = Map.of(
            "Content-Security-Policy",
                    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self';"
                            + " frame-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
            "X-Content-Type-Options", "nosniff",
            "Referrer-Policy", "no-referrer",
            "Cross-Origin-Resource-Policy", "same-origin",
            "Cache-Control", "no-store");

    private final Server server = new Server();
    private final ServerConnector connector;
    private final Guard guard;
    private final Router router;
    private final Commands commands;
    private final Function<Throwable, Problem> problems;

    /** Starts to listen; {@code problems} types what a route throws. */
    public WebServer(String host, int port, Router router, Commands commands, Function<Throwable, Problem> problems) {
        this.guard = new Guard(host);
        this.router = router;
        this.commands = commands;
        this.problems = problems;
        HttpConfiguration http = new HttpConfiguration();
        http.setSendServerVersion(false);
        connector = new ServerConnector(server, new HttpConnectionFactory(http));
        connector.setHost(host);
        connector.setPort(port);
        server.addConnector(connector);
        server.setHandler(new Handler.Abstract() {
            @Override
            public boolean handle(Request request, Response response, Callback done) {
                Reply reply = answer(request);
                // A body that was refused unread ends the connection, and the client must know before it sends more.
                if (!request.consumeAvailable()) {
                    response.getHeaders().put(HttpHeader.CONNECTION, "close");
                }
                return send(reply, response, done);
            }
        });
        // Jetty itself refuses what is no HTTP, such as an ambiguous path, and may then end the connection unannounced.
        server.setErrorHandler((request, response, done) -> {
            response.getHeaders().put(HttpHeader.CONNECTION, "close");
            Problem malformed = Problem.badRequest("The request is malformed.");
            return send(Reply.json(response.getStatus(), Json.object("error", malformed.toJson())), response, done);
        });
        try {
            server.start();
        } catch (Exception failure) {
            close();
            throw new InvalidInputException(
                    "",
                    Message.of(
                            "Cannot listen on " + host + ", port " + port + ": "
                                    + Objects.requireNonNullElse(
                                            Objects.requireNonNullElse(failure.getCause(), failure)
                                                    .getMessage(),
                                            "no such address")
                                    + ". Is another server running? Change ",
                            Setting.of("port"),
                            " or ",
                            Setting.of("host"),
                            "."));
        }
    }

    /** Keeps Jetty's news of its own start off the terminal. Call it before the first server is made. */
    public static void quieten() {
        JETTY_LOG.setLevel(Level.WARNING);
    }

    /** Returns the address of the first page, with the token. */
    public URI address() {
        String host = List.of("0.0.0.0", "::").contains(connector.getHost()) ? "127.0.0.1" : connector.getHost();
        return URI.create(
                "http://" + HostPort.normalizeHost(host) + ":" + connector.getLocalPort() + "/?token=" + guard.token());
    }

    private Reply answer(Request request) {
        try {
            guard.checkSite(request);
            String path = Request.getPathInContext(request);
            Map<String, String> query = query(request);
            boolean isStatic = !path.startsWith("/api/") && request.getMethod().equals("GET");
            guard.checkToken(request, query.remove("token"), isStatic);
            return isStatic
                    ? staticFile(request, path.equals("/") ? "/index.html" : path)
                    : router.answer(request, path, query);
        } catch (IOException | RuntimeException | OutOfMemoryError failure) {
            return refusal(problems.apply(failure));
        }
    }

    private static Map<String, String> query(Request request) {
        Map<String, String> query = new HashMap<>();
        try {
            Request.extractQueryParameters(request)
                    .forEach(field -> query.put(field.getName(), String.join(",", field.getValues())));
        } catch (RuntimeException malformed) {
            throw Problem.badRequest("The query is not encoded as UTF-8 with percent signs.");
        }
        return query;
    }

    private Reply staticFile(Request request, String path) throws IOException {
        try (InputStream in = open(path)) {
            if (in == null) {
                throw new Problem(Problem.Type.NOT_FOUND, "There is no such page.");
            }
            return new Reply(
                    200, Reply.typeOf(path), in.readAllBytes(), Map.of("Set-Cookie", guard.setCookie(request)));
        }
    }

    private @Nullable InputStream open(String path) {
        if (path.length() > 200 || !STATIC_FILE.matcher(path).matches()) {
            return null;
        }
        return path.startsWith("/report/")
                ? commands.reportResource(path.substring("/report/".length()))
                : WebServer.class.getResourceAsStream("/org/stockline/workbench/pages" + path);
    }

    static Reply refusal(Problem problem) {
        return Reply.json(problem.status(), Json.object("error", problem.toJson()));
    }

    private static boolean send(Reply reply, Response response, Callback done) {
        response.setStatus(reply.status());
        HEADERS.forEach(response.getHeaders()::put);
        reply.headers().forEach(response.getHeaders()::put);
        response.getHeaders().put(HttpHeader.CONTENT_TYPE, reply.type());
        if (reply.status() == 401) {
            response.getHeaders().put(HttpHeader.WWW_AUTHENTICATE, "Bearer");
        }
        response.write(true, ByteBuffer.wrap(reply.body()), done);
        return true;
    }

    @Override
    public void close() {
        try {
            server.stop();
        } catch (Exception failure) {
            JETTY_LOG.log(Level.WARNING, "The server did not stop cleanly.", failure);
        }
    }
}
