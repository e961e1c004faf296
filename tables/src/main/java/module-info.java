import org.jspecify.annotations.NullMarked;

/** Reads and writes the file formats of tables. It knows nothing of stock, and serves only Stockline's modules. */
@NullMarked
@SuppressWarnings("module") // The modules that use it are built later.
module org.stockline.tables {
    requires org.stockline.api;
    requires de.siegmar.fastcsv;
    requires jakarta.json;
    requires org.dhatim.fastexcel;
    requires com.fasterxml.aalto;
    requires org.apache.poi.poi;
    requires static org.jspecify;

    exports org.stockline.tables.cell to
            org.stockline.planning;
    exports org.stockline.tables.format to
            org.stockline.planning;
    exports org.stockline.tables.source to
            org.stockline.app,
            org.stockline.planning,
            org.stockline.workbench;
    exports org.stockline.tables.write to
            org.stockline.app,
            org.stockline.planning,
            org.stockline.workbench;
}
