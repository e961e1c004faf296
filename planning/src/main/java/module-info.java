import org.jspecify.annotations.NullMarked;

/** Plans whole catalogues from the tables that planners have. */
@NullMarked
module org.stockline.planning {
    requires transitive org.stockline.engine;
    requires static org.jspecify;
}
