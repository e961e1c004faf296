package org.stockline.engine;

import static org.stockline.engine.Fixtures.assertClose;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.api.leadtime.LeadTimeDemand;
import org.stockline.engine.demand.Arrivals;
import org.stockline.plugins.leadtime.LeadTimes;

class LargeDemandTest {
    @ParameterizedTest
    @CsvFileSource(resources = "/demand/large-gamma.csv")
    void bothRoutesKeepTheirAccuracyUpToTheLimit(double shape, double mean, long level, double tail, double loss) {
        LeadTime gamma = LeadTimes.gamma(shape, shape);
        for (LeadTime route : List.of(gamma, Fixtures.bare(gamma, false))) {
            LeadTimeDemand demand = new Arrivals(mean).demandDuring(route);
            assertClose(tail, demand.tail(level), 1e-9, 1e-15, "tail");
            assertClose(loss, demand.loss(level), 1e-9, 1e-15, "loss");
        }
    }
}
