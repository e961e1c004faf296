package org.stockline.planning.forecast;

import java.util.List;
import java.util.Optional;
import org.stockline.engine.scenario.Demand;
import org.stockline.planning.note.Remark;

/**
 * One item's demand in a day.
 *
 * @param firstPeriod the first that it counts
 * @param recorded the periods that it rests on
 * @param variance of a day's units; NaN if it is not known
 * @param demand empty if nothing was demanded
 */
public record ItemForecast(
        int firstPeriod, int recorded, double mean, double variance, Optional<Demand> demand, List<Remark> notes) {}
