package org.stockline.workbench.store;

/**
 * Names one value of a workspace.
 *
 * @param name of the setting or the role; or the item's code
 * @param period a one-off's first and last day, as {@code 2025-03-01/2025-03-31}
 */
public record Key(Kind kind, String name, String location, String period) {
    /** Workspaces store these names. */
    public enum Kind {
        SETTING,
        FILE,
        ACCEPTANCE,
        OVERRIDE,
        ONE_OFF,
        ORDER;

        /** Returns whether a plan depends on such a value. */
        public boolean isInput() {
            return this != ACCEPTANCE && this != ORDER;
        }
    }

    public static Key of(Kind kind, String name) {
        return new Key(kind, name, "", "");
    }

    public static Key of(Kind kind, String sku, String location) {
        return new Key(kind, sku, location, "");
    }
}
