package org.stockline.plugins.leadtime.family;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockline.api.error.ConvergenceException;
import org.stockline.api.plugin.LeadTimeFit;
import org.stockline.api.plugin.LeadTimeProvider;
import org.stockline.api.plugin.Observations;
import org.stockline.api.plugin.Parameters;

/** The times are made up. Expected values maximise SciPy's logpdf and logsf with SciPy's optimisers. */
class LikelihoodTest {
    private static final double[] DELIVERED = {9, 12, 12, 14, 15, 17, 21, 22, 30, 41};
    private static final Map<String, LeadTimeProvider> FAMILIES = Map.of(
            "gamma", new Gamma.Provider(), "lognormal", new Lognormal.Provider(), "weibull", new Weibull.Provider());

    @ParameterizedTest
    @CsvSource({
        "gamma, false, -34.92099546, 19.3",
        "lognormal, false, -34.48918676, 19.1993974",
        "weibull, false, -35.64817498, 19.4033276",
        "gamma, true, -41.78487835, 26.4334457",
        "lognormal, true, -40.70365757, 26.6782924",
        "weibull, true, -42.50081126, 26.7979938"
    })
    void findsTheMaximum(String family, boolean censored, double logLikelihood, double mean) {
        LeadTimeProvider provider = FAMILIES.get(family);
        double[] open = censored ? new double[] {10, 35, 60} : new double[0];
        LeadTimeFit fit = provider.fit(Observations.of(DELIVERED, open)).orElseThrow();
        assertEquals(logLikelihood, fit.logLikelihood(), 1e-7);
        assertEquals(mean, provider.create(fit.parameters()).mean(), 1e-5);
    }

    /** Here the survival is about 1e-690, so the expected value uses mpmath's incomplete gamma function. */
    @Test
    void countsAnOpenOrderWhoseSurvivalUnderflows() {
        double[] delivered = new double[1_000_000];
        Arrays.fill(delivered, 20);
        Arrays.fill(delivered, 0, 300_000, 19);
        Arrays.fill(delivered, 700_000, 1_000_000, 21);
        LeadTimeFit fit = FAMILIES.get("gamma")
                .fit(Observations.of(delivered, new double[] {100}))
                .orElseThrow();
        assertEquals(-1165120.70991, fit.logLikelihood(), 1e-4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gamma", "lognormal", "weibull"})
    void equalTimesHaveNoMaximum(String family) {
        Observations same = Observations.of(new double[] {7, 7, 7}, new double[] {3});
        assertThrows(ConvergenceException.class, () -> FAMILIES.get(family).fit(same));
    }

    @Test
    void weibullIsBuiltFromItsMoments() {
        Parameters found = FAMILIES.get("weibull")
                .fromMoments(8.872638175030753, 3.796665499225764)
                .orElseThrow();
        assertEquals(2.5, found.number("shape"), 1e-10);
        assertEquals(10, found.number("scale"), 1e-10);
    }
}
