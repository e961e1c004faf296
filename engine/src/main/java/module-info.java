import org.jspecify.annotations.NullMarked;

/**
 * Evaluates, optimises and simulates reorder policies. Start at {@link org.stockline.engine.Engine}.
 *
 * <p>The engine and its values are immutable and thread-safe. It has no global state and starts no threads.
 *
 * <p>Later versions may add constants to any enum, so a switch over one needs a default.
 */
@NullMarked
@SuppressWarnings("module") // The modules that share our internals are built later.
module org.stockline.engine {
    requires transitive org.stockline.api;
    requires transitive jakarta.json;
    requires commons.math3;
    requires org.apache.commons.numbers.gamma;
    requires org.apache.commons.rng.api;
    requires org.apache.commons.rng.core;
    requires org.apache.commons.rng.sampling;
    requires static org.jspecify;
    requires static osgi.core;

    exports org.stockline.engine;
    exports org.stockline.engine.analysis;
    exports org.stockline.engine.json;
    exports org.stockline.engine.plugin;
    exports org.stockline.engine.result;
    exports org.stockline.engine.scenario;
    exports org.stockline.engine.simulation;
    exports org.stockline.engine.site;
    exports org.stockline.engine.text to
            org.stockline.app,
            org.stockline.planning,
            org.stockline.kit;
    exports org.stockline.engine.network to
            org.stockline.app,
            org.stockline.planning;
    exports org.stockline.engine.ordering to
            org.stockline.app,
            org.stockline.planning;
    exports org.stockline.engine.solve to
            org.stockline.planning;
    exports org.stockline.engine.state to
            org.stockline.planning;
    exports org.stockline.engine.guard to
            org.stockline.planning,
            org.stockline.kit;
    exports org.stockline.engine.quadrature to
            org.stockline.kit;
    exports org.stockline.engine.demand to
            org.stockline.planning,
            org.stockline.kit;

    uses org.stockline.api.plugin.CostProvider;
    uses org.stockline.api.plugin.ForecastProvider;
    uses org.stockline.api.plugin.LeadTimeProvider;
}
