package org.stockline.app.report.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.stockline.api.CountDistribution;
import org.stockline.api.Measure;
import org.stockline.api.error.StocklineException;
import org.stockline.app.report.page.Blocks;
import org.stockline.app.report.page.Chart;
import org.stockline.app.report.page.Element;
import org.stockline.app.report.page.Numbers;
import org.stockline.app.report.whatif.Study;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.simulation.Snapshot;

/** The stock in the long run, and over one simulated stretch of time. */
final class StockCharts {
    private static final int MOST_BARS = 100;
    private static final int CYCLES = 8;
    private static final long SEED = 1;

    private StockCharts() {}

    /** Returns the two charts; in the place of one that is beyond the engine's limits, the reason. */
    static Element both(Study study) {
        return Blocks.columns(
                orReason("No stretch of time was simulated. ", () -> path(study)),
                orReason("The stock’s distribution is not drawn. ", () -> distribution(study.result())));
    }

    private static Element orReason(String missing, Supplier<Element> chart) {
        try {
            return chart.get();
        } catch (StocklineException refused) {
            return Element.of("p.aside.wide", missing + refused.getMessage());
        }
    }

    private static Element distribution(Result result) {
        CountDistribution stock = result.steadyState().stock();
        long width = Math.max(1, (stock.max() + MOST_BARS - 1) / MOST_BARS);
        List<List<Number>> bars = new ArrayList<>();
        bars.add(List.of(0, 0, stock.probability(0)));
        double fromHere = above(stock, 0);
        for (long low = 1; low <= stock.max(); low += width) {
            long high = Math.min(low + width - 1, stock.max());
            double beyond = above(stock, high);
            bars.add(List.of(low, high, width == 1 ? stock.probability(low) : Math.max(0, fromHere - beyond)));
            fromHere = beyond;
        }
        String caption = (stock.probability(0) > 0
                        ? "The shelf is empty " + Wording.value(result, Measure.STOCKOUT_PROBABILITY) + " of the time."
                        : "The shelf is never empty.")
                + (width > 1 ? " Each blue bar covers " + Numbers.whole(width) + " stock levels." : "");
        return new Chart("stockDistribution")
                .put("bars", bars)
                .put("reorderPoint", result.policy().reorderPoint())
                .put("overlaps", result.policy().ordersOverlap())
                .figure("How often each stock level occurs", caption, Blocks.simulatedIf(Wording.isSimulated(result)));
    }

    /** Returns P(X &gt; level) from the expected excess, whose closed form spares a walk over millions of levels. */
    private static double above(CountDistribution law, long level) {
        return law.expectedExcess(level) - law.expectedExcess(level + 1);
    }

    private static Element path(Study study) {
        Result result = study.result();
        Scenario scenario = result.scenario().withPolicy(result.policy());
        boolean queues = scenario.service().isPresent();
        String title = queues ? "A stretch of stock and queue" : "A stretch of stock";
        // Overlapping orders make cycles much shorter than the lead time, and a few of them would show no delivery.
        double duration = CYCLES
                * Math.max(
                        result.measures().get(Measure.CYCLE_LENGTH),
                        scenario.leadTime().mean());
        List<Snapshot> path = study.engine().samplePath(scenario, SEED, duration);
        return new Chart("samplePath")
                .put("duration", duration)
                .put("queues", queues)
                .put("overlaps", result.policy().ordersOverlap())
                .put("reorderPoint", result.policy().reorderPoint())
                .put(
                        "snapshots",
                        path.stream()
                                .map(at -> List.<Number>of(at.time(), at.stock(), at.customers(), at.onOrder()))
                                .toList())
                .figure(
                        title,
                        "One possible run of this policy. It illustrates the swings; no figure rests on it."
                                + (result.policy().ordersOverlap() ? " The grey line adds the open orders." : ""),
                        Blocks.simulatedIf(true));
    }
}
