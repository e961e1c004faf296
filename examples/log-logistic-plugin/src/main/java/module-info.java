module com.example.loglogistic {
    requires org.stockline.api;

    provides org.stockline.api.leadtime.LeadTimeProvider with
            com.example.loglogistic.LogLogisticProvider;
}
