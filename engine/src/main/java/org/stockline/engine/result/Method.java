package org.stockline.engine.result;

/** How a result's figures were obtained. */
public enum Method {
    /** From formulas, to a relative 10⁻⁷ or an absolute 10⁻¹². */
    EXACT("exact"),
    /** From a seeded simulation; see {@link Result#halfWidths()}. */
    SIMULATED("simulated");

    private final String id;

    Method(String id) {
        this.id = id;
    }

    /** Returns the word in JSON and CSV results. */
    public String id() {
        return id;
    }
}
