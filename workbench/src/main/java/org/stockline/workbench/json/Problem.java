package org.stockline.workbench.json;

import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.util.Locale;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Message;
import org.stockline.api.error.PluginException;
import org.stockline.api.error.StocklineException;

/** A typed error of the API. */
public final class Problem extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The kinds of error. Programs rely on their names. */
    public enum Type {
        BAD_REQUEST(400),
        BAD_VALUE(400),
        UNSTABLE_QUEUE(400),
        INFEASIBLE(400),
        NO_OPTIMUM(400),
        UNSUPPORTED(400),
        LIMIT_EXCEEDED(400),
        UNAUTHORIZED(401),
        FORBIDDEN(403),
        NOT_FOUND(404),
        METHOD_NOT_ALLOWED(405),
        CONFLICT(409),
        NO_PLAN(409),
        TOO_LARGE(413),
        NO_CONVERGENCE(422),
        PLUGIN_FAULT(422),
        TIMEOUT(422),
        BUSY(429),
        INTERNAL(500),
        OUT_OF_MEMORY(507),
        STORAGE(507);

        private final int status;

        Type(int status) {
            this.status = status;
        }

        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    private final Type type;
    private final transient JsonObject details;

    public Problem(Type type, String message) {
        this(type, message, JsonValue.EMPTY_JSON_OBJECT);
    }

    public Problem(Type type, String message, JsonObject details) {
        super(message);
        this.type = type;
        this.details = details;
    }

    public static Problem badRequest(String message) {
        return new Problem(Type.BAD_REQUEST, message);
    }

    /** Types any failure; {@code describe} gives a refusal's {@code message}, and whatever else there is to say of it. */
    public static Problem of(Throwable failure, Function<Message, JsonObject> describe) {
        if (failure instanceof Problem problem) {
            return problem;
        } else if (failure instanceof InvalidInputException refusal) {
            JsonObject details = describe.apply(refusal.message());
            return new Problem(
                    Type.valueOf(refusal.reason().name()),
                    details.getString("message"),
                    Json.with(details, "path", refusal.path().isEmpty() ? null : refusal.path()));
        } else if (failure instanceof StocklineException known) {
            return new Problem(
                    known instanceof PluginException ? Type.PLUGIN_FAULT : Type.NO_CONVERGENCE,
                    String.valueOf(known.getMessage()));
        } else if (failure instanceof OutOfMemoryError) {
            return new Problem(
                    Type.OUT_OF_MEMORY,
                    "The server ran out of memory. Start it with more, as with STOCKLINE_JAVA_OPTS=-Xmx4g.");
        }
        // Libraries wrap a failed write in exceptions of their own.
        if ((failure instanceof IOException ? failure : failure.getCause()) instanceof IOException cause) {
            return new Problem(
                    Type.STORAGE, "Reading or writing failed: " + cause.getMessage() + ". Is the disk full?");
        }
        Logger.getLogger("org.stockline.workbench").log(Level.SEVERE, "This is a fault in Stockline.", failure);
        return new Problem(Type.INTERNAL, "This is a fault in Stockline. Please report it, with the server's log.");
    }

    public int status() {
        return type.status;
    }

    public JsonObject toJson() {
        return Json.with(details, "type", type.id(), "message", getMessage());
    }
}
