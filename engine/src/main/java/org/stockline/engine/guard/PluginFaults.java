package org.stockline.engine.guard;

import java.io.Serializable;
import java.util.concurrent.CancellationException;
import org.stockline.api.error.PluginException;
import org.stockline.api.error.StocklineException;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.api.plugin.Definition;

/** The plugin to name when a call into it goes wrong, and a sentence on what the user can do. */
public record PluginFaults(String name, String advice) implements Serializable {
    /** The packages that Stockline keeps for the plugins it ships. */
    public static final String BUILT_IN = "org.stockline.plugins.";

    /** The advice for a provider, which may be the user's own or another's. */
    public static final String CORRECT_OR_REPORT =
            "Correct the plugin if it is yours, or else report this to its author.";

    /** Returns the reporter for a plugin that was built by its provider. */
    public PluginFaults(String name) {
        this(name, CORRECT_OR_REPORT);
    }

    /** Returns the reporter for an object that was handed to the engine directly. */
    public static PluginFaults of(Object plugin) {
        return new PluginFaults(
                nameOf(plugin), "Your program passed it in as an object: check the code that makes it.");
    }

    private static String nameOf(Object plugin) {
        Class<?> type = plugin.getClass();
        if (plugin instanceof LeadTime leadTime && type.getPackageName().equals(LeadTime.class.getPackageName())) {
            return leadTime.bySize().isPresent() ? "LeadTime.ofOrderSize" : "LeadTime.of";
        }
        if (type.isHidden()) {
            return "(a lambda in " + type.getNestHost().getName() + ")";
        }
        // The built-in lead times share one class, whose name would tell a user nothing.
        return plugin instanceof LeadTime leadTime && type.getName().startsWith(BUILT_IN)
                ? leadTime.definition().map(Definition::id).orElse(type.getName())
                : type.getName();
    }

    /** Returns the failure "Plugin X {@code fault}". */
    public PluginException blame(String fault) {
        return new PluginException(name, fault + " " + advice);
    }

    /** Returns what to throw after {@code method} threw; the engine's own failures pass through the plugin unchanged. */
    public RuntimeException threw(String method, Throwable cause) {
        if (cause instanceof StocklineException || cause instanceof CancellationException) {
            return (RuntimeException) cause;
        }
        String fix = cause instanceof LinkageError
                ? "It lacks a library, or was built for another version of Stockline."
                : advice;
        return new PluginException(name, "threw " + cause + " in " + method + ". " + fix, cause);
    }
}
