import org.jspecify.annotations.NullMarked;

/**
 * The contracts between Stockline's engine and its plugins, and the values that cross them.
 *
 * <p>All rates and times of one scenario share one unit of time, which the caller chooses. Every value here is
 * immutable and thread-safe, and no method takes or returns null.
 *
 * <p>Later versions may add constants to any enum, so a switch over one needs a default.
 */
@NullMarked
@SuppressWarnings("module") // The modules that share our internals are built later.
module org.stockline.api {
    requires static org.jspecify;

    exports org.stockline.api;
    exports org.stockline.api.cost;
    exports org.stockline.api.error;
    exports org.stockline.api.forecast;
    exports org.stockline.api.leadtime;
    exports org.stockline.api.plugin;
    exports org.stockline.api.text to
            org.stockline.app,
            org.stockline.engine,
            org.stockline.planning,
            org.stockline.tables,
            org.stockline.workbench;
}
