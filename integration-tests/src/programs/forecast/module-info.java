module com.example.forecast {
    requires org.stockline.api;

    provides org.stockline.api.plugin.ForecastProvider with
            com.example.forecast.MovingAverage;
}
