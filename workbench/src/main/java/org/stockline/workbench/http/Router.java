package org.stockline.workbench.http;

import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jetty.server.Request;
import org.stockline.workbench.json.Fields;
import org.stockline.workbench.json.Json;
import org.stockline.workbench.json.Problem;

/** Finds a request's route. A route takes the query parameters that the OpenAPI document gives it, and no others. */
public final class Router {
    /** Answers one route. */
    public interface Action {
        Reply answer(Exchange exchange) throws IOException;
    }

    private record Route(String method, String path, Pattern pattern, List<String> parameters, Action action) {}

    private final JsonObject document = Json.resource("openapi.json");
    private final List<Route> routes = new ArrayList<>();

    public Router() {
        add("GET", "/api/openapi.json", exchange -> Reply.json(document));
    }

    /** Adds a route, whose path may have one variable, as in {@code /api/jobs/{id}}. */
    public void add(String method, String path, Action action) {
        JsonObject operation =
                document.getJsonObject("paths").getJsonObject(path).getJsonObject(method.toLowerCase(Locale.ROOT));
        List<String> parameters = new Fields(operation)
                .list("parameters").stream()
                        .map(JsonValue::asJsonObject)
                        .filter(parameter -> parameter.getString("in").equals("query"))
                        .map(parameter -> parameter.getString("name"))
                        .toList();
        Pattern pattern = Pattern.compile(path.replace(".", "\\.").replaceFirst("\\{\\w+}", "([^/]+)"));
        routes.add(new Route(method, path, pattern, parameters, action));
    }

    /** Returns each route's method and path. */
    public List<String> routes() {
        return routes.stream().map(route -> route.method() + " " + route.path()).toList();
    }

    Reply answer(Request request, String path, Map<String, String> query) throws IOException {
        List<String> allowed = new ArrayList<>();
        for (Route route : routes) {
            Matcher match = route.pattern().matcher(path);
            if (match.matches()) {
                if (route.method().equals(request.getMethod())) {
                    Fields fields = Fields.of(
                            Json.of(query), "The query", route.parameters().toArray(String[]::new));
                    return route.action()
                            .answer(new Exchange(request, match.groupCount() > 0 ? match.group(1) : "", fields));
                }
                allowed.add(route.method());
            }
        }
        if (allowed.isEmpty()) {
            throw new Problem(Problem.Type.NOT_FOUND, "There is no such route. /api/openapi.json lists them.");
        }
        String methods = String.join(", ", allowed);
        Reply refusal =
                WebServer.refusal(new Problem(Problem.Type.METHOD_NOT_ALLOWED, "This route takes " + methods + "."));
        return new Reply(refusal.status(), refusal.type(), refusal.body(), Map.of("Allow", methods));
    }
}
