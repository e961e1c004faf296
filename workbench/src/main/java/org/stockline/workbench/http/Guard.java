package org.stockline.workbench.http;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.util.HostPort;
import org.jspecify.annotations.Nullable;
import org.stockline.workbench.json.Problem;

/**
 * Lets in only the holder of the token, and no other site's page. A browser sends a cookie to every port of a host, so the
 * cookie holds a secret of its own, which opens the static files and nothing else.
 */
final class Guard {
    private final String token = secret();
    private final String cookie = secret();
    private final String host;

    Guard(String host) {
        this.host = HostPort.normalizeHost(host);
    }

    private static String secret() {
        byte[] bytes = new byte[24];
        new SecureRandom().nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    String token() {
        return token;
    }

    /** Refuses a name that another site may have pointed at this machine, and a request from another site's page. */
    void checkSite(Request request) {
        String named = request.getHeaders().get(HttpHeader.HOST);
        if (named == null
                || Stream.of("localhost", "127.0.0.1", "[::1]", host, Request.getLocalAddr(request))
                        .noneMatch(named.replaceFirst(":\\d+$", "")::equalsIgnoreCase)) {
            throw new Problem(
                    Problem.Type.FORBIDDEN, "The Host is not this server's. Use the address that the server printed.");
        }
        String origin = request.getHeaders().get(HttpHeader.ORIGIN);
        if (origin != null && !origin.equalsIgnoreCase("http://" + named)) {
            throw new Problem(Problem.Type.FORBIDDEN, "Requests from the pages of other sites are refused.");
        }
    }

    /** A link can carry no header, so a GET may have the token in its query. */
    void checkToken(Request request, @Nullable String inQuery, boolean isStatic) {
        String header = Objects.requireNonNullElse(request.getHeaders().get(HttpHeader.AUTHORIZATION), "");
        boolean known = (header.regionMatches(true, 0, "Bearer ", 0, 7) && same(token, header.substring(7)))
                || (inQuery != null && request.getMethod().equals("GET") && same(token, inQuery))
                || (isStatic && Request.getCookies(request).stream().anyMatch(given -> same(cookie, given.getValue())));
        if (!known) {
            throw new Problem(
                    Problem.Type.UNAUTHORIZED,
                    "The token is missing or wrong. Open the address that the server printed when it last started;"
                            + " a program sends Authorization: Bearer TOKEN.");
        }
    }

    private static boolean same(String secret, String given) {
        return MessageDigest.isEqual(secret.getBytes(StandardCharsets.UTF_8), given.getBytes(StandardCharsets.UTF_8));
    }

    /** Returns the header by which a page that was opened with the token can load its scripts and styles. */
    String setCookie(Request request) {
        return "stockline-" + Request.getLocalPort(request) + "=" + cookie + "; Path=/; HttpOnly; SameSite=Strict";
    }
}
