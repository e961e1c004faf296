module com.example.loglogistic {
    requires org.stockline.api;

    provides org.stockline.api.plugin.LeadTimeProvider with
            com.example.loglogistic.LogLogisticProvider;
}
