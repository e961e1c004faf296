package org.stockline.planning.fit;

import jakarta.json.JsonObject;
import org.stockline.api.leadtime.LeadTime;

/** A lead time in days, with the values that build it again. Stockline implements it, and may add methods. */
public interface FittedLeadTime {
    /** Returns the id of its plugin. */
    String type();

    /** Returns the distribution. */
    LeadTime distribution();

    /** Returns what a scenario would hold under {@code leadTime}. */
    JsonObject toJson();
}
