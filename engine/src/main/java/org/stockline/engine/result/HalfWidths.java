package org.stockline.engine.result;

import org.stockline.api.Measures;

/** The half-widths of a simulated result's 95% confidence intervals. The engine implements it, and may add methods. */
public interface HalfWidths {
    /** Returns the half-width of each measure, in its own unit; 0 for one that is known exactly. */
    Measures measures();

    /** Returns the half-width of the total cost, in money per time. */
    double cost();
}
