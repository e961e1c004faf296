package org.stockline.planning.forecast;

import java.util.List;
import java.util.Optional;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Demand;

/** Plans a sample for one fixed service level, so that a forecast can be tried on it. */
public interface TrialPlanner<T> {
    /**
     * Returns each item's policy for its demand, or nothing where it fails. An item may be listed several times, once
     * for each time that it is planned anew.
     */
    List<Optional<Result>> plan(List<T> items, List<Demand> demands);
}
