package org.stockline.engine.plugin;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A plugin that is not available, and why. Immutable. */
public final class PluginFailure {
    private final String origin;
    private final @Nullable String id;
    private final String problem;
    private final @Nullable Throwable cause;

    PluginFailure(String origin, @Nullable String id, String problem, @Nullable Throwable cause) {
        this.origin = origin;
        this.id = id;
        this.problem = problem;
        this.cause = cause;
    }

    /** Returns where the plugin came from: a jar, a folder, a module or a bundle. */
    public String origin() {
        return origin;
    }

    /** Returns its id, unless it failed before it could tell. */
    public Optional<String> id() {
        return Optional.ofNullable(id);
    }

    /** Returns the cause and a likely fix, in sentences for the end user. */
    public String problem() {
        return problem;
    }

    /** Returns what was thrown, if anything was. */
    public Optional<Throwable> cause() {
        return Optional.ofNullable(cause);
    }

    /** Returns the origin and the problem. */
    @Override
    public String toString() {
        return origin + ": " + problem;
    }
}
