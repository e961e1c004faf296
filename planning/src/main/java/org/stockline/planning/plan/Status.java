package org.stockline.planning.plan;

/** What became of a row. */
public enum Status {
    /** It has a policy. */
    PLANNED("planned"),
    /** It has no demand to plan for. */
    NO_DEMAND("no-demand"),
    /** It could not be read or planned; its note says why. */
    ERROR("error");

    private final String id;

    Status(String id) {
        this.id = id;
    }

    /** Returns the word in the {@code status} column. */
    public String id() {
        return id;
    }
}
