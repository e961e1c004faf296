import org.jspecify.annotations.NullMarked;

/** The command line. It alone prints or exits, and it meets plugins only at run time. */
@NullMarked
module org.stockline.app {
    requires org.stockline.engine;
    requires org.stockline.kit;
    requires org.stockline.planning;
    requires org.stockline.tables;
    requires info.picocli;
    requires me.tongfei.progressbar;
    requires de.siegmar.fastcsv;
    requires static org.jspecify;
    // The start scripts add it for serve alone, so that no other command resolves its libraries.
    requires static org.stockline.workbench;

    opens org.stockline.app to
            info.picocli;
    opens org.stockline.app.command to
            info.picocli;
}
