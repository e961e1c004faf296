package org.stockline.planning.fit;

import jakarta.json.spi.JsonProvider;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.stockline.api.error.ConvergenceException;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Message;
import org.stockline.api.plugin.LeadTimeFit;
import org.stockline.api.plugin.LeadTimeProvider;
import org.stockline.api.plugin.Observations;
import org.stockline.api.plugin.Parameters;
import org.stockline.engine.guard.Interruption;
import org.stockline.engine.plugin.Plugin;
import org.stockline.engine.plugin.Plugins;
import org.stockline.engine.text.Figures;

/**
 * Chooses each supplier's lead time: a share of orders that arrive on the same day, and for the others the family with
 * the lowest AIC. An open order has missed its own day, so the likelihood splits into these two parts.
 */
final class LeadTimeChooser {
    /** Below this many deliveries a history is thin. */
    private static final int ENOUGH = 5;

    private record Scored(FittedLeadTime leadTime, double logLikelihood, double aic) implements Candidate {}

    /** The lead time of the orders that take at least a day. */
    private record PositivePart(FittedLeadTime leadTime, List<Candidate> candidates, String note) {
        PositivePart(FittedLeadTime leadTime, String note) {
            this(leadTime, List.of(), note);
        }
    }

    private final Plugins plugins;
    private final Consumer<Message> warnings;
    private final JsonProvider json = JsonProvider.provider();
    private final Set<String> reported = new HashSet<>();
    private final SupplierOrders all;

    /** The sd over the mean of all positive lead times; 0 if there are none. */
    private final double pooledVariation;

    private final PositivePart pooled;

    /** Fits all suppliers together, for the others to borrow from. */
    LeadTimeChooser(SupplierOrders all, Plugins plugins, Consumer<Message> warnings) {
        this.all = all;
        this.plugins = plugins;
        this.warnings = warnings;
        int count = all.deliveries().size();
        double mean = total(all.deliveries()) / count;
        double squares = all.deliveries().stream()
                .mapToDouble(days -> (days - mean) * (days - mean))
                .sum();
        pooledVariation = count == 0 ? 0 : Math.sqrt(squares / Math.max(1, count - 1)) / mean;
        if (all.delivered() < ENOUGH) {
            warnings.accept(Message.of("All suppliers together have a thin history, of " + all.delivered()
                    + ": take every lead time as a rough guess."));
        }
        pooled = count == 0
                ? new PositivePart(fixed(meanDays(all, 0, 0)), "")
                : fitOwn(all)
                        .orElseThrow(
                                () -> new InvalidInputException(
                                        InvalidInputException.Reason.UNSUPPORTED,
                                        "",
                                        "No lead-time plugin could fit these orders. Check that the built-in plugins are loaded."));
    }

    SupplierFit allSuppliers() {
        return withSameDay(all, pooled, all.observations(), List.of());
    }

    SupplierFit choose(SupplierOrders orders) {
        if (orders.delivered() < ENOUGH) {
            return borrowMeanAndSpread(orders);
        }
        if (orders.deliveries().size() < ENOUGH) {
            PositivePart part = new PositivePart(
                    withPooledSpread(meanDays(orders, 0, 0)),
                    "Too few took longer to show a spread, so it is all suppliers'.");
            return withSameDay(orders, part, orders.observations(), List.of());
        }
        String noFit = "No family fits, so this is all suppliers' lead time.";
        Optional<PositivePart> own = fitOwn(orders);
        return withSameDay(
                orders,
                own.orElse(new PositivePart(pooled.leadTime(), noFit)),
                orders.observations(),
                own.isPresent()
                        ? List.of()
                        : List.of(
                                "No family fits the supplier's deliveries, so the lead time is that of all suppliers."));
    }

    /** Fills a thin history up to five deliveries with all suppliers' mean, and takes their family and relative spread. */
    private SupplierFit borrowMeanAndSpread(SupplierOrders orders) {
        double pooledMean = pooled.leadTime().distribution().mean();
        PositivePart part = new PositivePart(
                withPooledSpread(meanDays(orders, ENOUGH - orders.delivered(), pooledMean)),
                "Thin history (" + orders.delivered() + " of " + ENOUGH
                        + " deliveries needed): it borrows the spread of all suppliers, and leans to their mean of "
                        + Figures.amount(pooledMean) + " days.");
        return withSameDay(orders, part, ENOUGH + orders.open().size(), List.of());
    }

    /**
     * Returns the mean of the positive lead times and of some borrowed ones, or 0 if there are none. An open order counts
     * only once it is older than that mean, and then at its age.
     */
    private static double meanDays(SupplierOrders orders, int borrowed, double borrowedDays) {
        double total = borrowed * borrowedDays + total(orders.deliveries());
        int count = borrowed + orders.deliveries().size();
        for (int age : orders.open()) {
            if (count == 0 || age > total / count) {
                total += age;
                count++;
            }
        }
        return count == 0 ? 0 : total / count;
    }

    private static double total(List<Integer> days) {
        return days.stream().mapToDouble(each -> each).sum();
    }

    /** Puts the same-day deliveries, as their share of {@code outOf} orders, at 0 beside the positive part. */
    private SupplierFit withSameDay(SupplierOrders orders, PositivePart part, int outOf, List<String> doubts) {
        int sameDay = orders.sameDay();
        boolean always = sameDay == outOf || part.leadTime().distribution().mean() == 0;
        FittedLeadTime leadTime = part.leadTime();
        String note = part.note();
        if (always) {
            leadTime = fixed(0);
            note = "Every delivery came on the day of its order.";
        } else if (sameDay > 0) {
            double share = (double) sameDay / outOf;
            leadTime = build(
                    "mixture",
                    Parameters.none()
                            .with("components", List.of(component(share, fixed(0)), component(1 - share, leadTime))));
            note = (sameDay + " of " + orders.delivered() + " deliveries came on the day of their order. " + note)
                    .strip();
        }
        List<String> allDoubts = new ArrayList<>(doubts);
        allDoubts.addAll(
                SupplierWarnings.of(orders, all, leadTime.distribution().mean()));
        return new ChosenFit(
                orders,
                leadTime,
                always ? Optional.empty() : Optional.of(part.leadTime()),
                part.candidates(),
                orders.delivered() < ENOUGH,
                note,
                List.copyOf(allDoubts));
    }

    private static Parameters component(double weight, FittedLeadTime leadTime) {
        return Parameters.of("weight", weight).with("leadTime", leadTime.distribution());
    }

    private Optional<PositivePart> fitOwn(SupplierOrders orders) {
        if (orders.neverVaries()) {
            return Optional.of(new PositivePart(
                    fixed(orders.longestDelivery()),
                    "Every " + (orders.sameDay() > 0 ? "other " : "") + "delivery took the same time."));
        }
        Observations observations = Observations.of(toArray(orders.deliveries()), toArray(orders.open()));
        List<Candidate> candidates = new ArrayList<>();
        for (Plugin<LeadTimeProvider> plugin : plugins.leadTimes()) {
            candidate(plugin, observations).ifPresent(candidates::add);
        }
        candidates.sort(Comparator.comparingDouble(Candidate::aic));
        return candidates.stream()
                .findFirst()
                .map(best -> new PositivePart(best.leadTime(), List.copyOf(candidates), ""));
    }

    private static double[] toArray(List<Integer> days) {
        return days.stream().mapToDouble(each -> each).toArray();
    }

    /** A plugin that fails costs only its own candidate. */
    private Optional<Candidate> candidate(Plugin<LeadTimeProvider> plugin, Observations observations) {
        Interruption.check();
        String id = plugin.id();
        try {
            Optional<LeadTimeFit> fit = plugin.provider().fit(observations);
            if (fit.isPresent() && !Double.isFinite(fit.get().logLikelihood())) {
                throw new ConvergenceException(
                        "Its log-likelihood is " + fit.get().logLikelihood() + ".");
            }
            return fit.map(found -> new Scored(build(id, found.parameters()), found.logLikelihood(), found.aic()));
        } catch (RuntimeException | LinkageError failure) {
            if (reported.add(id)) {
                warnings.accept(Message.of("The lead time " + plugin + " was left out where its fit failed: "
                        + (failure.getMessage() == null ? failure : failure.getMessage())));
            }
            return Optional.empty();
        }
    }

    private FittedLeadTime withPooledSpread(double mean) {
        return withMoments(pooled.leadTime().type(), mean)
                .or(() -> withMoments("gamma", mean))
                .orElseGet(pooled::leadTime);
    }

    private Optional<FittedLeadTime> withMoments(String type, double mean) {
        try {
            return plugins.leadTime(type)
                    .provider()
                    .fromMoments(mean, mean * pooledVariation)
                    .map(parameters -> build(type, parameters));
        } catch (RuntimeException | LinkageError noSuchMember) {
            return Optional.empty();
        }
    }

    private FittedLeadTime fixed(double days) {
        return build("fixed", Parameters.of("value", days));
    }

    private FittedLeadTime build(String type, Parameters parameters) {
        return DefinedFit.of(plugins, type, parameters, json);
    }
}
