package org.stockline.engine.result;

import org.stockline.api.Measures;

/**
 * The half-widths of a simulated result's 95% confidence intervals.
 *
 * @param measures for each measure, in its own unit; 0 for one that is known exactly
 * @param cost for the total cost, in money per time
 */
public record HalfWidths(Measures measures, double cost) {}
