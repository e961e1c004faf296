package org.stockline.app.output;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import org.stockline.api.CountDistribution;
import org.stockline.api.SteadyState;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Shortage;

/** The probabilities of 0 to {@code last}, under a column's key or a heading. */
record PrintedDistribution(String key, String heading, long last, LongToDoubleFunction probability) {
    static List<PrintedDistribution> of(Result result) {
        SteadyState state = result.steadyState();
        List<PrintedDistribution> printed = new ArrayList<>();
        printed.add(of("stockDistribution", "Stock", state.stock()));
        printed.add(of("queueDistribution", "Customers", state.queue()));
        if (result.scenario().shortage() == Shortage.BACKORDERS) {
            CountDistribution net = state.netStock();
            printed.add(new PrintedDistribution(
                    "backorderDistribution",
                    "Backorders",
                    Math.max(0, -net.min()),
                    owed -> owed == 0 ? net.tail(-1) : net.probability(-owed)));
        }
        return printed;
    }

    private static PrintedDistribution of(String key, String heading, CountDistribution distribution) {
        return new PrintedDistribution(key, heading, distribution.max(), distribution::probability);
    }
}
