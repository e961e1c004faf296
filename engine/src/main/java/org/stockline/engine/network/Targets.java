package org.stockline.engine.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.stockline.api.Measure;
import org.stockline.api.Measures;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Constraint;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Network;
import org.stockline.engine.scenario.Scenario;

/** Moves the targets that a search aims at, by as much as its formula was off where its policies were checked. */
final class Targets {
    /** No shortfall is taken to be less, since a formula's rounding would decide it. */
    private static final double LEAST_SHORTFALL = 1e-9;

    /**
     * A search to repeat.
     *
     * @param aims the network with the corrected targets
     * @param movesWarehouse whether its reorder point is searched again, which moves every site's figures
     */
    record Correction(Network aims, Balance from, boolean movesWarehouse) {}

    private Targets() {}

    /**
     * Returns the search to repeat, or nothing if no target needs it.
     *
     * @param alsoEases whether a target is eased where the check clearly gives more service than the formula
     */
    static Optional<Correction> corrected(Balance found, SolvedNetwork checked, boolean alsoEases) {
        Network aimed = found.network();
        List<Scenario> sites = new ArrayList<>();
        for (Scenario site : aimed.sites()) {
            int i = sites.size();
            sites.add(site.withConstraints(aims(
                    site.constraints(),
                    found.sites().get(i).measures(),
                    checked.sites().get(i),
                    alsoEases)));
        }
        Constraints before = Places.warehouse(aimed).constraints();
        Constraints after = aims(before, found.warehouseState().measures(), checked.warehouse(), alsoEases);
        Network aims =
                Network.of(aimed.warehouse().withConstraints(after), sites).withName(aimed.name());
        return aims.equals(aimed)
                ? Optional.empty()
                : Optional.of(new Correction(aims, found, alsoEases || !after.equals(before)));
    }

    private static Constraints aims(Constraints aimed, Measures formula, Result checked, boolean alsoEases) {
        Constraints wanted = checked.scenario().constraints();
        Constraints aims = aimed;
        for (Constraint target : wanted.given()) {
            double limit = wanted.get(target).orElseThrow();
            boolean isMissed = !checked.keeps(target);
            if (target == Constraint.MIN_FILL_RATE || target == Constraint.MIN_CYCLE_SERVICE_LEVEL) {
                Measure measure = target == Constraint.MIN_FILL_RATE ? Measure.FILL_RATE : Measure.CYCLE_SERVICE_LEVEL;
                double expected = Math.max(LEAST_SHORTFALL, 1 - formula.get(measure));
                double seen = 1 - checked.measures().get(measure);
                double doubt = checked.halfWidths()
                        .map(widths -> widths.measures().get(measure))
                        .orElse(Double.POSITIVE_INFINITY);
                if (isMissed || (alsoEases && seen + doubt < expected)) {
                    aims = aims.with(
                            target,
                            Math.max(
                                    0,
                                    1
                                            - expected
                                                    * (1 - limit)
                                                    / Math.max(LEAST_SHORTFALL, isMissed ? seen : seen + doubt)));
                }
            } else if (isMissed && target == Constraint.MAX_MEAN_TIME_IN_SYSTEM) {
                aims = aims.with(
                        target,
                        formula.get(Measure.MEAN_TIME_IN_SYSTEM)
                                * limit
                                / checked.measures().get(Measure.MEAN_TIME_IN_SYSTEM));
            } else if (isMissed && target == Constraint.MAX_TIME_IN_SYSTEM) {
                double seen = checked.timeInSystemPercentiles().stream()
                        .filter(percentile ->
                                percentile.share() == wanted.timeInSystemShare().orElseThrow())
                        .findFirst()
                        .orElseThrow()
                        .value();
                aims = aims.with(target, aimed.get(target).orElseThrow() * limit / seen);
            }
        }
        return aims;
    }
}
