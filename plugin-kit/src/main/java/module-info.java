import org.jspecify.annotations.NullMarked;

/** Conformance rules for lead-time and cost plugins. */
@NullMarked
module org.stockline.kit {
    requires transitive org.stockline.engine;
    requires static org.jspecify;
}
