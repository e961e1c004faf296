module com.example.embedder {
    requires org.stockline.engine;
    requires org.stockline.plugins.cost;
    requires org.stockline.plugins.leadtime;
}
