package org.stockline.planning.replay;

import java.util.List;
import org.stockline.engine.scenario.OpenOrder;

/** Decides a review's order from all that the shelf shows, where an {@link OrderRule} sees only its position. */
public interface ReviewRule {
    /**
     * Returns the units to order.
     *
     * @param day since the history's start
     */
    long order(double day, double stock, List<OpenOrder> open);
}
