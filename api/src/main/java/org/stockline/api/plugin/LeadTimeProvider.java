package org.stockline.api.plugin;

import java.util.Optional;
import org.stockline.api.leadtime.LeadTime;

/** The service that makes a family of lead times available by its id, in scenario files and catalogues. */
public interface LeadTimeProvider extends Provider<LeadTime> {
    /**
     * Returns the parameters of the member with this mean and standard deviation, or nothing if the family does not
     * offer that.
     *
     * @throws org.stockline.api.error.InvalidInputException if it does, but no member has these moments
     */
    default Optional<Parameters> fromMoments(double mean, double sd) {
        return Optional.empty();
    }

    /**
     * Returns the maximum-likelihood member for the observations, or nothing if the family does not offer fits.
     *
     * @throws org.stockline.api.error.ConvergenceException if it does, but the likelihood has no maximum here
     */
    default Optional<LeadTimeFit> fit(Observations observations) {
        return Optional.empty();
    }
}
