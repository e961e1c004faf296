package org.stockline.engine.result;

/** How sure the optimiser is of its policy. */
public enum Optimality {
    /** Bounds rule out every other policy in the {@linkplain Result#optimalityScope() scope}. Ties go to the smaller r, then the smaller Q. */
    PROVEN("proven"),
    /** The best that a search found, where no bound closes it. */
    SEARCHED("searched");

    private final String id;

    Optimality(String id) {
        this.id = id;
    }

    /** Returns the word in JSON and CSV results. */
    public String id() {
        return id;
    }
}
