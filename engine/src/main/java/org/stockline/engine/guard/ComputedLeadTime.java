package org.stockline.engine.guard;

import org.stockline.api.leadtime.LeadTime;

/** A lead time that the engine has computed. It is no plugin, so its small errors are no fault to report. */
public interface ComputedLeadTime extends LeadTime {
    /** Returns the absolute error that its survival function may have. */
    double tolerance();
}
