package org.stockline.app.report.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.stockline.api.CountDistribution;
import org.stockline.api.Measure;
import org.stockline.api.error.StocklineException;
import org.stockline.app.output.MeasureText;
import org.stockline.app.report.page.Blocks;
import org.stockline.app.report.page.Chart;
import org.stockline.app.report.page.Element;
import org.stockline.engine.Engine;
import org.stockline.engine.result.Method;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Service;
import org.stockline.engine.simulation.Snapshot;
import org.stockline.planning.report.NumberText;

/** The stock in the long run, and over one simulated stretch of time. */
final class StockCharts {
    private static final int MOST_BARS = 100;
    private static final int CYCLES = 8;
    private static final long SEED = 1;

    private StockCharts() {}

    /** Returns the two charts; in the place of one that is beyond the engine's limits, the reason. */
    static Element both(Engine engine, Result result) {
        return Blocks.columns(
                orReason("No stretch of time was simulated. ", () -> path(engine, result)), longRun(result));
    }

    /** Returns the second alone. */
    static Element longRun(Result result) {
        return orReason("The stock’s distribution is not drawn. ", () -> distribution(result));
    }

    private static Element orReason(String missing, Supplier<Element> chart) {
        try {
            return chart.get();
        } catch (StocklineException refused) {
            return Element.of("p.aside.wide", missing + refused.getMessage());
        }
    }

    /** Where r is no level of the shelf itself, it makes sense only beside stock plus open orders. */
    private static boolean showsPosition(Result result) {
        return result.policy().ordersOverlap() || MeasureText.hasBackorders(result);
    }

    private static Element distribution(Result result) {
        boolean backorders = MeasureText.hasBackorders(result);
        CountDistribution stock = result.steadyState().netStock();
        long top = Math.max(1, result.policy().maxStock());
        long depth = backorders ? deepestBacklog(stock) : 0;
        long width = (top + depth + MOST_BARS - 1) / MOST_BARS;
        List<List<Number>> bars = new ArrayList<>();
        if (!backorders) {
            bars.add(List.of(0, 0, stock.probability(0)));
        }
        // Bars meet between 0 and 1, so that each is all shortage or all stock.
        for (long low = backorders ? 1 - width * (depth / width + 1) : 1; low <= top; low += width) {
            long high = Math.min(low + width - 1, top);
            double share = width == 1 ? stock.probability(low) : stock.tail(low - 1) - stock.tail(high);
            bars.add(List.of(low, high, Math.max(0, share)));
        }
        String caption = (result.measures().stockoutProbability() > 0
                        ? "The shelf is empty " + ScenarioText.value(result, Measure.STOCKOUT_PROBABILITY)
                                + " of the time."
                        : "The shelf is never empty.")
                + (backorders ? " Below 0, customers wait; backlogs rarer than one in a thousand are not drawn." : "")
                + (width > 1 ? " Each blue bar covers " + NumberText.whole(width) + " stock levels." : "");
        return new Chart("stockDistribution")
                .put("bars", bars)
                .put("barWidth", width)
                .put("backorders", backorders)
                .put("reorderPoint", result.policy().reorderPoint())
                .put("overlaps", showsPosition(result))
                .figure("How often each stock level occurs", caption, Blocks.mark(result.method()));
    }

    /** Returns a number of backorders that is passed less than a thousandth of the time. */
    private static long deepestBacklog(CountDistribution netStock) {
        long depth = 1;
        while (-depth > netStock.min() && netStock.tail(-depth - 1) < 0.999) {
            depth += 1 + depth / 4;
        }
        return depth;
    }

    private static Element path(Engine engine, Result result) {
        Scenario given = result.scenario().withPolicy(result.policy());
        Scenario scenario = given.service()
                .map(service -> given.withService(
                        Service.of(service.rate(), result.steadyState().servers())))
                .orElse(given);
        boolean position = showsPosition(result);
        boolean queues = scenario.service().isPresent();
        String title = queues ? "A stretch of stock and queue" : "A stretch of stock";
        // Overlapping orders make cycles much shorter than the lead time, and a few of them would show no delivery.
        double duration = CYCLES
                * Math.max(
                        result.measures().get(Measure.CYCLE_LENGTH),
                        result.leadTime().mean());
        List<Snapshot> path = engine.samplePath(scenario, SEED, duration);
        return new Chart("samplePath")
                .put("duration", duration)
                .put("queues", queues)
                .put("backorders", MeasureText.hasBackorders(result))
                .put("overlaps", position)
                .put("reorderPoint", result.policy().reorderPoint())
                .put(
                        "snapshots",
                        path.stream()
                                .map(at -> List.<Number>of(
                                        at.time(), at.stock() - at.backorders(), at.customers(), at.onOrder()))
                                .toList())
                .figure(
                        title,
                        "One possible run of this policy. It illustrates the swings; no figure rests on it."
                                + (path.stream().anyMatch(at -> at.skippedEvents() > 0)
                                        ? " It is thinned to " + NumberText.whole(path.size())
                                                + " points, so a brief stockout may not show."
                                        : "")
                                + (position ? " The grey line adds the open orders." : ""),
                        Blocks.mark(Method.SIMULATED));
    }
}
