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
 * @param demand empty if nothing was demanded
 */
public record ItemForecast(int firstPeriod, int recorded, double mean, Optional<Demand> demand, List<Remark> notes) {}
