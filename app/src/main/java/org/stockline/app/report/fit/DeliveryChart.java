package org.stockline.app.report.fit;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.app.output.FitOutput;
import org.stockline.app.report.page.Blocks;
import org.stockline.app.report.page.Chart;
import org.stockline.app.report.page.Element;
import org.stockline.planning.fit.Candidate;
import org.stockline.planning.fit.FitResult;
import org.stockline.planning.fit.FittedLeadTime;
import org.stockline.planning.fit.SupplierFit;
import org.stockline.planning.report.NameText;
import org.stockline.planning.report.NumberText;

/** A histogram of one supplier's deliveries and open orders, under the counts that the fitted curves expect. */
final class DeliveryChart {
    private static final int POINTS_PER_BIN = 4;
    private static final int[] ROUND_WIDTHS = {1, 2, 3, 5, 7, 10, 14, 20, 30, 50, 100, 200, 365};

    /** Bin i holds the days from i·width + 1 to (i + 1)·width. */
    private record Bins(int width, int count) {
        static Bins covering(double days, int observations) {
            double wanted = days / Math.min(30, Math.max(12, 2 * Math.sqrt(observations)));
            int width = IntStream.of(ROUND_WIDTHS)
                    .filter(round -> round >= wanted)
                    .findFirst()
                    .orElse((int) Math.ceil(wanted));
            return new Bins(width, (int) Math.ceil(days / width) + 1);
        }

        int lastDay() {
            return width * count;
        }

        double[] tally(List<Integer> days, List<Double> weights) {
            double[] counts = new double[count];
            for (int i = 0; i < days.size() && days.get(i) <= lastDay(); i++) {
                counts[(days.get(i) - 1) / width] += weights.get(i);
            }
            return DoubleStream.of(counts)
                    .map(orders -> Math.rint(1000 * orders) / 1000)
                    .toArray();
        }

        /** Returns the orders expected in a window one bin wide, as it slides from the first bin to the last. */
        double[] expected(LeadTime leadTime, double orders) {
            return IntStream.rangeClosed(0, (count - 1) * POINTS_PER_BIN)
                    .mapToDouble(point -> {
                        double from = 0.5 + (double) point * width / POINTS_PER_BIN;
                        double share = leadTime.survival(point == 0 ? 0 : from) - leadTime.survival(from + width);
                        return Math.rint(1000 * orders * share) / 1000;
                    })
                    .toArray();
        }
    }

    /** Every family in the report, so that each keeps one colour throughout. */
    private final List<String> families;

    DeliveryChart(FitResult result) {
        this.families = Stream.concat(Stream.of(result.allSuppliers()), result.suppliers().stream())
                .flatMap(fit -> curves(fit).stream())
                .map(FittedLeadTime::type)
                .distinct()
                .sorted()
                .toList();
    }

    static String family(FittedLeadTime leadTime) {
        return NameText.inWords(leadTime.type());
    }

    static List<Object> thinMark(SupplierFit fit) {
        return Blocks.warningIf(fit.isThin(), "thin history");
    }

    Element figure(SupplierFit fit) {
        List<Integer> days = Stream.concat(fit.deliveryDays().stream(), fit.openOrderDays().stream())
                .sorted()
                .toList();
        if (days.isEmpty() || fit.leadTimeUnlessSameDay().isEmpty()) {
            return Element.of(
                    "figure",
                    Element.of(
                            "figcaption",
                            Element.of("h3", NameText.clip(fit.supplier()), thinMark(fit)),
                            Element.of("p", caption(fit, 0))),
                    Element.of("p.aside", "Every delivery came on the day of its order."));
        }
        FittedLeadTime chosen = fit.leadTimeUnlessSameDay().get();
        // One mistyped year must not squeeze all other deliveries into the first bar.
        double longest = Math.min(days.get(days.size() - 1), 2.0 * Math.max(days.get(days.size() * 95 / 100), 1));
        Bins bins = Bins.covering(
                Math.max(longest, Math.min(chosen.distribution().quantile(0.95), 10 * longest + 1000)), days.size());
        long beyond = days.stream().filter(day -> day > bins.lastDay()).count();
        double orders = Stream.concat(fit.deliveryWeights().stream(), fit.openOrderWeights().stream())
                .mapToDouble(weight -> weight)
                .sum();
        return new Chart("deliveries")
                .put("binWidth", bins.width())
                .put("pointsPerBin", POINTS_PER_BIN)
                .put("delivered", bins.tally(fit.deliveryDays(), fit.deliveryWeights()))
                .put("open", bins.tally(fit.openOrderDays(), fit.openOrderWeights()))
                .put(
                        "curves",
                        curves(fit).stream()
                                .map(curve -> List.<Object>of(
                                        family(curve),
                                        families.indexOf(curve.type()),
                                        bins.expected(curve.distribution(), orders)))
                                .toList())
                .figure(NameText.clip(fit.supplier()), caption(fit, beyond), thinMark(fit));
    }

    private static String caption(SupplierFit fit, long beyondAxis) {
        String used = NumberText.tenths(fit.leadTime().distribution().mean());
        OptionalDouble observed = fit.observedMeanDays();
        // Borrowing and open orders move the mean away from the deliveries, and a reader must see by how much.
        String mean =
                observed.isPresent() && (fit.isThin() || !fit.openOrderDays().isEmpty())
                        ? "observed mean " + NumberText.tenths(observed.getAsDouble()) + " days, " + used + " used"
                        : "mean " + used + " days";
        return NameText.joined(
                NumberText.count(FitOutput.deliveries(fit), "delivery", "deliveries"),
                fit.sameDayDeliveries() == 0 || fit.deliveryDays().isEmpty() ? "" : "same-day ones not drawn",
                fit.openOrderDays().isEmpty()
                        ? ""
                        : NumberText.whole(fit.openOrderDays().size()) + " open",
                fit.deliveryWeights().stream().anyMatch(weight -> weight < 1)
                        ? "part deliveries drawn by their share"
                        : "",
                mean,
                beyondAxis == 0 ? "" : NumberText.whole(beyondAxis) + " beyond the axis",
                fit.isThin() ? "" : fit.note());
    }

    /** Returns the chosen curve first. */
    private static List<FittedLeadTime> curves(SupplierFit fit) {
        return fit.candidates().isEmpty()
                ? fit.leadTimeUnlessSameDay().stream().toList()
                : fit.candidates().stream().map(Candidate::leadTime).toList();
    }
}
