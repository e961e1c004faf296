package org.stockline.api.error;

/** A plugin threw, or returned something that its contract rules out. The message names the plugin. */
public final class PluginException extends StocklineException {
    private static final long serialVersionUID = 1L;

    /** The plugin at fault. */
    private final String plugin;

    /** Blames {@code plugin}; {@code fault} continues the sentence "Plugin X …". */
    public PluginException(String plugin, String fault) {
        super("Plugin " + plugin + " " + fault);
        this.plugin = plugin;
    }

    /** Blames {@code plugin} for throwing {@code cause}; {@code fault} continues the sentence "Plugin X …". */
    public PluginException(String plugin, String fault, Throwable cause) {
        super("Plugin " + plugin + " " + fault, cause);
        this.plugin = plugin;
    }

    /** Returns the plugin's id and origin, or its class name if it was handed to the engine directly. */
    public String plugin() {
        return plugin;
    }
}
