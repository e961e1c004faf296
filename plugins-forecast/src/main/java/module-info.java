import org.jspecify.annotations.NullMarked;

/** The boosted forecast, as a service. */
@NullMarked
module org.stockline.plugins.forecast {
    requires org.stockline.api;
    requires ml.dmlc.xgboost4j;
    // XGBoost has no descriptor to ask for these two.
    requires com.esotericsoftware.kryo;
    requires org.apache.commons.logging;
    requires static org.jspecify;

    provides org.stockline.api.plugin.ForecastProvider with
            org.stockline.plugins.forecast.BoostedProvider;
}
