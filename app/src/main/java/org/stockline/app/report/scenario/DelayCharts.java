package org.stockline.app.report.scenario;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.stockline.app.output.Place;
import org.stockline.app.report.page.Blocks;
import org.stockline.app.report.page.Chart;
import org.stockline.app.report.page.Element;
import org.stockline.engine.result.Delay;
import org.stockline.engine.result.Method;
import org.stockline.engine.result.NetworkResult;

/** How long the sites' orders wait at the warehouse, and the lead times that this makes. */
final class DelayCharts {
    static final Comparator<Place> BY_DELAY =
            Comparator.comparingDouble(site -> site.delay().orElseThrow().mean());

    /** As many as the palette has colours that read as thin lines. */
    private static final int MOST_CURVES = 6;

    private static final int POINTS = 100;

    private DelayCharts() {}

    /** Returns the law of the delay beside the lead times, for the sites that wait longest. */
    static Element both(NetworkResult result) {
        List<Place> sites = Place.of(result).stream()
                .skip(1)
                .sorted(BY_DELAY.reversed())
                .limit(ScenarioReport.MOST_IN_FULL)
                .toList();
        return Blocks.columns(
                law(sites.stream().limit(MOST_CURVES).toList(), result),
                Chart.ofLeadTimes(
                                "in the scenario’s unit",
                                sites.stream().map(Place::label).toList(),
                                sites.stream().map(site -> site.result().leadTime()))
                        .figure(
                                "The lead time that each site sees",
                                "The delay plus the transport time." + shown(sites, result),
                                Blocks.mark(result.method())));
    }

    /** Returns the chart of these sites' delays, or a sentence if they hardly ever wait. */
    static Element law(List<Place> sites, NetworkResult result) {
        List<Delay> delays =
                sites.stream().map(site -> site.delay().orElseThrow()).toList();
        // Each curve is followed down to a hundredth of its start, however rare a wait is.
        double longest = delays.stream()
                .filter(delay -> delay.survival(0) > 1e-6)
                .mapToDouble(delay -> delay.quantile(1 - delay.survival(0) / 100))
                .max()
                .orElse(0);
        if (longest == 0) {
            return Element.of(
                    "p.aside",
                    result.method() == Method.SIMULATED
                            ? "Hardly any order waited in the simulation."
                            : "Fewer than one order in a million waits.");
        }
        double[] times = IntStream.rangeClosed(0, POINTS)
                .mapToDouble(i -> longest * i / POINTS)
                .toArray();
        return new Chart("delayLaw")
                .put("names", sites.stream().map(Place::label).toList())
                .put("times", times)
                .put(
                        "shares",
                        delays.stream()
                                .map(delay -> Arrays.stream(times)
                                        .map(delay::survival)
                                        .toArray())
                                .toList())
                .figure(
                        "How long orders wait at the warehouse",
                        "A curve starts at the share of orders that wait at all."
                                + (sites.size() > 1 ? shown(sites, result) : ""),
                        Blocks.mark(result.method()));
    }

    private static String shown(List<Place> sites, NetworkResult result) {
        return sites.size() < result.sites().size()
                ? " These are the " + sites.size() + " sites that wait longest."
                : "";
    }
}
