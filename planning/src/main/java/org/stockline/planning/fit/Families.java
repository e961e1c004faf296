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
import org.stockline.api.plugin.LeadTimeFit;
import org.stockline.api.plugin.LeadTimeProvider;
import org.stockline.api.plugin.Observations;
import org.stockline.api.plugin.Parameters;
import org.stockline.engine.guard.Interruption;
import org.stockline.engine.plugin.Plugin;
import org.stockline.engine.plugin.Plugins;
import org.stockline.engine.text.Figures;

/** Chooses a lead time for each sample among the families that offer a fit. */
final class Families {
    /** Below this many deliveries a history is thin. */
    private static final int ENOUGH = 5;

    private record Scored(FittedLeadTime leadTime, double logLikelihood, double aic) implements Candidate {}

    private record Choice(
            String supplier,
            List<Integer> deliveryDays,
            List<Integer> openOrderDays,
            FittedLeadTime leadTime,
            List<Candidate> candidates,
            String note)
            implements SupplierFit {
        Choice(Sample sample, FittedLeadTime leadTime, List<Candidate> candidates, String note) {
            this(sample.supplier(), sample.deliveries(), sample.open(), leadTime, candidates, note);
        }

        @Override
        public boolean isThin() {
            return deliveryDays.size() < ENOUGH;
        }
    }

    private final Plugins plugins;
    private final Consumer<String> warnings;
    private final JsonProvider json = JsonProvider.provider();
    private final Set<String> reported = new HashSet<>();

    /** The sd over the mean of all deliveries. */
    private double pooledVariation;

    Families(Plugins plugins, Consumer<String> warnings) {
        this.plugins = plugins;
        this.warnings = warnings;
    }

    /** Fits all suppliers together. Call it before {@link #fit}. */
    SupplierFit fitAll(Sample all) {
        int count = all.deliveries().size();
        double mean = all.deliveries().stream().mapToDouble(days -> days).sum() / count;
        double squares = all.deliveries().stream()
                .mapToDouble(days -> (days - mean) * (days - mean))
                .sum();
        pooledVariation = Math.sqrt(squares / Math.max(1, count - 1)) / mean;
        if (count < ENOUGH) {
            warnings.accept("All suppliers together have a thin history, of " + count
                    + ": take every lead time as a rough guess.");
        }
        return own(all).orElseThrow(() -> new InvalidInputException(
                InvalidInputException.Reason.UNSUPPORTED,
                "",
                "No lead-time plugin could fit these orders. Check that the built-in plugins are loaded."));
    }

    SupplierFit fit(Sample sample, SupplierFit all) {
        if (sample.deliveries().size() < ENOUGH) {
            return borrow(sample, all);
        }
        return own(sample)
                .orElseGet(() -> new Choice(
                        sample, all.leadTime(), List.of(), "No family fits, so this is all suppliers' lead time."));
    }

    private Optional<SupplierFit> own(Sample sample) {
        if (sample.neverVaries()) {
            FittedLeadTime fixed =
                    member("fixed", Parameters.of("value", sample.deliveries().get(0)));
            return Optional.of(new Choice(sample, fixed, List.of(), "Every delivery took the same time."));
        }
        Observations observations = sample.observations();
        List<Candidate> candidates = new ArrayList<>();
        for (Plugin<LeadTimeProvider> plugin : plugins.leadTimes()) {
            candidate(plugin, observations).ifPresent(candidates::add);
        }
        candidates.sort(Comparator.comparingDouble(Candidate::aic));
        return candidates.stream()
                .findFirst()
                .map(best -> new Choice(sample, best.leadTime(), List.copyOf(candidates), ""));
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
            return fit.map(found -> new Scored(member(id, found.parameters()), found.logLikelihood(), found.aic()));
        } catch (RuntimeException | LinkageError failure) {
            if (reported.add(id)) {
                warnings.accept("The lead time " + plugin + " was left out where its fit failed: "
                        + (failure.getMessage() == null ? failure : failure.getMessage()));
            }
            return Optional.empty();
        }
    }

    /**
     * Fills a thin history up to five deliveries with all suppliers' mean, and takes their family and relative spread.
     * An open order counts only once it is older than that mean, and then at its age.
     */
    private SupplierFit borrow(Sample sample, SupplierFit all) {
        int count = sample.deliveries().size();
        double pooledMean = all.leadTime().distribution().mean();
        double total = (ENOUGH - count) * pooledMean
                + sample.deliveries().stream().mapToDouble(days -> days).sum();
        int weight = ENOUGH;
        for (int age : sample.open()) {
            if (age > total / weight) {
                total += age;
                weight++;
            }
        }
        double mean = total / weight;
        FittedLeadTime leadTime = withMoments(all.leadTime().type(), mean)
                .or(() -> withMoments("gamma", mean))
                .orElse(all.leadTime());
        return new Choice(
                sample,
                leadTime,
                List.of(),
                "Thin history (" + count + " of " + ENOUGH
                        + " deliveries needed): it borrows the spread of all suppliers, and leans to their mean of "
                        + Figures.amount(pooledMean) + " days.");
    }

    private Optional<FittedLeadTime> withMoments(String type, double mean) {
        try {
            return plugins.leadTime(type)
                    .provider()
                    .fromMoments(mean, mean * pooledVariation)
                    .map(parameters -> member(type, parameters));
        } catch (RuntimeException | LinkageError noSuchMember) {
            return Optional.empty();
        }
    }

    private FittedLeadTime member(String type, Parameters parameters) {
        return Member.of(plugins, type, parameters, json);
    }
}
