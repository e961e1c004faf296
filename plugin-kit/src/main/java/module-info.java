import org.jspecify.annotations.NullMarked;

/** Conformance rules for lead-time and cost plugins. Start at {@link org.stockline.kit.Conformance}. */
@NullMarked
module org.stockline.kit {
    requires transitive org.stockline.engine;
    requires static org.jspecify;

    exports org.stockline.kit;
}
