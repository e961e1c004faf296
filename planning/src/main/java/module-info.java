import org.jspecify.annotations.NullMarked;

/**
 * Plans whole catalogues from the tables that planners have. Start at {@link org.stockline.planning.Planner}, or at
 * {@link org.stockline.planning.fit.Fitter} for lead times.
 *
 * <p>Later versions may add constants to any enum, so a switch over one needs a default.
 */
@NullMarked
@SuppressWarnings("module") // The launcher is built later.
module org.stockline.planning {
    requires transitive org.stockline.engine;
    requires org.stockline.tables;
    requires commons.math3;
    requires static org.jspecify;

    exports org.stockline.planning;
    exports org.stockline.planning.catalogue;
    exports org.stockline.planning.fit;
    exports org.stockline.planning.pipeline to
            org.stockline.app,
            org.stockline.workbench;
    exports org.stockline.planning.plan;
    exports org.stockline.planning.report to
            org.stockline.app,
            org.stockline.workbench;
    exports org.stockline.planning.run to
            org.stockline.app,
            org.stockline.workbench;
    exports org.stockline.planning.table;
}
