import org.jspecify.annotations.NullMarked;

/** The planner's pages, the HTTP API and their workspace. Only the launcher sees it. */
@NullMarked
@SuppressWarnings("module") // The launcher is built later.
module org.stockline.workbench {
    requires org.stockline.planning;
    requires org.stockline.tables;
    requires de.siegmar.fastcsv;
    requires java.logging;
    requires org.eclipse.jetty.server;
    requires org.xerial.sqlitejdbc;
    requires static org.jspecify;

    exports org.stockline.workbench to
            org.stockline.app;
    exports org.stockline.workbench.host to
            org.stockline.app;
}
