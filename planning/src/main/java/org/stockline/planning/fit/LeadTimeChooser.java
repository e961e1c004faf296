package org.stockline.planning.fit;

import jakarta.json.spi.JsonProvider;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
 * Chooses the lead time of each supplier and of its items: a share of orders that arrive on the same day, and for the
 * others the family with the lowest AIC. An open order has missed its own day, so the likelihood splits into these
 * two parts.
 */
final class LeadTimeChooser {
    /** Below this many deliveries a history is thin. */
    private static final int ENOUGH = 5;

    /** With part deliveries, a fit sees so many copies of a whole order; fewer where the sample would pass its limit. */
    private static final int COPIES = 100;

    private static final int LARGEST_SAMPLE = 20_000;

    /**
     * What a thin history borrows from: all suppliers, or for an item its own.
     *
     * @param variation the sd over the mean of the positive lead times
     * @param sameDayShare of the borrowed deliveries
     */
    private record Prior(String name, FittedLeadTime positive, double variation, double sameDayShare) {}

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

    private final PositivePart pooled;
    private final Prior allSuppliers;

    /** Fits all suppliers together, for the others to borrow from. */
    LeadTimeChooser(SupplierOrders all, Plugins plugins, Consumer<Message> warnings) {
        this.all = all;
        this.plugins = plugins;
        this.warnings = warnings;
        if (isThin(all.deliveredWeight())) {
            warnings.accept(Message.of("All suppliers together have a thin history, of " + all.delivered()
                    + ": take every lead time as a rough guess."));
        }
        pooled = all.deliveries.count() == 0
                ? new PositivePart(fixed(meanDays(all, 0, 0)), "")
                : fitOwn(all)
                        .orElseThrow(
                                () -> new InvalidInputException(
                                        InvalidInputException.Reason.UNSUPPORTED,
                                        "",
                                        "No lead-time plugin could fit these orders. Check that the built-in plugins are loaded."));
        allSuppliers = new Prior("all suppliers", pooled.leadTime(), all.deliveries.variation(), 0);
    }

    SupplierFit allSuppliers() {
        return withSameDay(all, pooled, sameDayShare(all), List.of());
    }

    /** Returns a supplier's lead time, and those of its items. */
    SupplierFit choose(SupplierOrders orders) {
        ChosenFit supplier = choose(orders, allSuppliers);
        Prior prior = new Prior(
                "its supplier",
                supplier.leadTimeUnlessSameDay().orElse(pooled.leadTime()),
                isThin(orders.deliveries.weight()) ? allSuppliers.variation() : orders.deliveries.variation(),
                1 - supplier.leadTime().distribution().survival(0));
        Map<String, SupplierFit> items = new LinkedHashMap<>();
        orders.items.forEach((sku, own) -> {
            if (own.delivered() > 0) {
                // A supplier's only item would otherwise lean to its own orders.
                boolean isAll = orders.items.size() == 1 && own.observations() == orders.observations();
                items.put(sku, isAll ? supplier : choose(own, prior));
            }
        });
        return supplier.withItems(items);
    }

    /** Shares of orders may add up to a little less than a whole number. */
    private static boolean isThin(double deliveries) {
        return deliveries < ENOUGH - 1e-9;
    }

    private static double sameDayShare(SupplierOrders orders) {
        return orders.sameDay.weight() / (orders.deliveredWeight() + orders.open.weight());
    }

    private ChosenFit choose(SupplierOrders orders, Prior prior) {
        if (isThin(orders.deliveredWeight())) {
            return borrowMeanAndSpread(orders, prior);
        }
        if (isThin(orders.deliveries.weight())) {
            PositivePart part = new PositivePart(
                    withSpreadOf(prior, meanDays(orders, 0, 0)),
                    "Too few took longer to show a spread, so it is that of " + prior.name() + ".");
            return withSameDay(orders, part, sameDayShare(orders), List.of());
        }
        String noFit = "No family fits the deliveries, so the lead time is that of " + prior.name() + ".";
        Optional<PositivePart> own = fitOwn(orders);
        return withSameDay(
                orders,
                own.orElse(new PositivePart(prior.positive(), noFit)),
                sameDayShare(orders),
                own.isPresent() ? List.of() : List.of(noFit));
    }

    /** Fills a thin history up to five deliveries with the prior's mean, and takes its family and relative spread. */
    private ChosenFit borrowMeanAndSpread(SupplierOrders orders, Prior prior) {
        double priorMean = prior.positive().distribution().mean();
        double borrowed = ENOUGH - orders.deliveredWeight();
        double borrowedSameDay = borrowed * prior.sameDayShare();
        PositivePart part = new PositivePart(
                withSpreadOf(prior, meanDays(orders, borrowed - borrowedSameDay, priorMean)),
                "Thin history (" + (int) (orders.deliveredWeight() + 1e-9) + " of " + ENOUGH
                        + " deliveries needed): it borrows the spread of " + prior.name()
                        + ", and leans to their mean of "
                        + Figures.amount(priorMean) + " days.");
        return withSameDay(
                orders, part, (orders.sameDay.weight() + borrowedSameDay) / (ENOUGH + orders.open.weight()), List.of());
    }

    /**
     * Returns the mean of the positive lead times and of some borrowed ones, or 0 if there are none. An open order counts
     * only once it is older than that mean, and then at its age.
     */
    private static double meanDays(SupplierOrders orders, double borrowed, double borrowedDays) {
        double total = borrowed * borrowedDays + orders.deliveries.totalDays();
        double weight = borrowed + orders.deliveries.weight();
        for (Durations.Weighted age : orders.open.all()) {
            if (weight == 0 || age.days() > total / weight) {
                total += age.weight() * age.days();
                weight += age.weight();
            }
        }
        return weight == 0 ? 0 : total / weight;
    }

    /** Puts the same-day deliveries, with their share of all orders, at 0 beside the positive part. */
    private ChosenFit withSameDay(SupplierOrders orders, PositivePart part, double share, List<String> doubts) {
        int sameDay = orders.sameDay.count();
        boolean always = share >= 1 || part.leadTime().distribution().mean() == 0;
        FittedLeadTime leadTime = part.leadTime();
        String note = part.note();
        if (always) {
            leadTime = fixed(0);
            note = "Every delivery came on the day of its order.";
        } else if (share > 0) {
            leadTime = build(
                    "mixture",
                    Parameters.none()
                            .with("components", List.of(component(share, fixed(0)), component(1 - share, leadTime))));
            note = sameDay == 0
                    ? note
                    : (sameDay + " of " + orders.delivered() + " deliveries came on the day of their order. " + note)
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
                isThin(orders.deliveredWeight()),
                note,
                List.copyOf(allDoubts),
                Map.of());
    }

    private static Parameters component(double weight, FittedLeadTime leadTime) {
        return Parameters.of("weight", weight).with("leadTime", leadTime.distribution());
    }

    private Optional<PositivePart> fitOwn(SupplierOrders orders) {
        int copies = orders.deliveries.hasParts() || orders.open.hasParts()
                ? Math.max(1, Math.min(COPIES, LARGEST_SAMPLE / orders.observations()))
                : 1;
        double[] delivered = orders.deliveries.repeated(copies);
        double[] open = orders.open.repeated(copies);
        if (delivered.length == 0) {
            return Optional.of(new PositivePart(fixed(meanDays(orders, 0, 0)), ""));
        }
        double longest = delivered[delivered.length - 1];
        if (delivered[0] == longest && Arrays.stream(open).allMatch(age -> age <= longest)) {
            String which = orders.sameDay.count() > 0 ? "Every other delivery" : "Every delivery";
            return Optional.of(new PositivePart(fixed(longest), which + " took the same time."));
        }
        Observations observations = Observations.of(delivered, open);
        List<Candidate> candidates = new ArrayList<>();
        for (Plugin<LeadTimeProvider> plugin : plugins.leadTimes()) {
            candidate(plugin, observations, copies).ifPresent(candidates::add);
        }
        candidates.sort(Comparator.comparingDouble(Candidate::aic));
        return candidates.stream()
                .findFirst()
                .map(best -> new PositivePart(best.leadTime(), List.copyOf(candidates), ""));
    }

    /** A plugin that fails costs only its own candidate. */
    private Optional<Candidate> candidate(Plugin<LeadTimeProvider> plugin, Observations observations, int copies) {
        Interruption.check();
        String id = plugin.id();
        try {
            Optional<LeadTimeFit> fit = plugin.provider().fit(observations);
            if (fit.isPresent() && !Double.isFinite(fit.get().logLikelihood())) {
                throw new ConvergenceException(
                        "Its log-likelihood is " + fit.get().logLikelihood() + ".");
            }
            return fit.map(found -> LeadTimeFit.of(
                            found.parameters(), found.logLikelihood() / copies, found.estimatedParameters()))
                    .map(found -> new Scored(build(id, found.parameters()), found.logLikelihood(), found.aic()));
        } catch (RuntimeException | LinkageError failure) {
            if (reported.add(id)) {
                warnings.accept(Message.of("The lead time " + plugin + " was left out where its fit failed: "
                        + (failure.getMessage() == null ? failure : failure.getMessage())));
            }
            return Optional.empty();
        }
    }

    private FittedLeadTime withSpreadOf(Prior prior, double mean) {
        double sd = mean * prior.variation();
        return withMoments(prior.positive().type(), mean, sd)
                .or(() -> withMoments("gamma", mean, sd))
                .orElseGet(prior::positive);
    }

    private Optional<FittedLeadTime> withMoments(String type, double mean, double sd) {
        try {
            return plugins.leadTime(type).provider().fromMoments(mean, sd).map(parameters -> build(type, parameters));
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
