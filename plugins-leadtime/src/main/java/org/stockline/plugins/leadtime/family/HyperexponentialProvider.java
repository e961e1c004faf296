package org.stockline.plugins.leadtime.family;

import java.util.ArrayList;
import java.util.List;
import org.stockline.api.error.Require;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.api.plugin.Parameter;
import org.stockline.api.plugin.Parameters;

/** Provides {@code hyperexponential}: the mixtures of exponential lead times. */
public final class HyperexponentialProvider extends BuiltInLeadTimeProvider {

    public HyperexponentialProvider() {
        super(
                "hyperexponential",
                "Exponential, with a rate drawn anew for each order",
                Parameter.numbers("probabilities", "the chance of each rate; they sum to 1"),
                Parameter.numbers("rates", "1 / mean of each branch"));
    }

    @Override
    LeadTime build(Parameters values) {
        double[] probabilities = values.numbers("probabilities");
        double[] rates = values.numbers("rates");
        MixtureWeights.requireOneEach("rates", rates.length, "probabilities", probabilities.length);
        MixtureWeights shares = MixtureWeights.ofProbabilities(
                probabilities,
                "probabilities",
                "Divide each by their sum, or use type mixture, which takes any weights.");
        List<LeadTime> branches = new ArrayList<>();
        for (int i = 0; i < rates.length; i++) {
            branches.add(new Exponential(Require.positive("rates[" + i + "]", rates[i])));
        }
        return new Mixture(shares, branches);
    }

    @Override
    public List<Parameters> examples() {
        return List.of(
                Parameters.none().with("probabilities", new double[] {0.9, 0.1}).with("rates", new double[] {1, 0.05}));
    }
}
