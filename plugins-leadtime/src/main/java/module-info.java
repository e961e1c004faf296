import org.jspecify.annotations.NullMarked;

/** The built-in lead times, as services and through typed factories. */
@NullMarked
module org.stockline.plugins.leadtime {
    requires transitive org.stockline.api;
    requires commons.math3;
    requires org.apache.commons.numbers.gamma;
    requires org.apache.commons.rng.api;
    requires org.apache.commons.rng.sampling;
    requires static org.jspecify;

    exports org.stockline.plugins.leadtime;

    provides org.stockline.api.plugin.LeadTimeProvider with
            org.stockline.plugins.leadtime.family.Empirical.Provider,
            org.stockline.plugins.leadtime.family.ErlangProvider,
            org.stockline.plugins.leadtime.family.Exponential.Provider,
            org.stockline.plugins.leadtime.family.Fixed.Provider,
            org.stockline.plugins.leadtime.family.Gamma.Provider,
            org.stockline.plugins.leadtime.family.HyperexponentialProvider,
            org.stockline.plugins.leadtime.family.Lognormal.Provider,
            org.stockline.plugins.leadtime.family.Mixture.Provider,
            org.stockline.plugins.leadtime.family.Pareto.Provider,
            org.stockline.plugins.leadtime.family.PerUnit.Provider,
            org.stockline.plugins.leadtime.family.PhaseType.Provider,
            org.stockline.plugins.leadtime.family.Shifted.Provider,
            org.stockline.plugins.leadtime.family.Sum.Provider,
            org.stockline.plugins.leadtime.family.Triangular.Provider,
            org.stockline.plugins.leadtime.family.TruncatedNormal.Provider,
            org.stockline.plugins.leadtime.family.Uniform.Provider,
            org.stockline.plugins.leadtime.family.Weibull.Provider;
}
