package org.stockline.engine.overlap;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.stockline.api.CountDistribution;
import org.stockline.api.Measures;
import org.stockline.api.Policy;
import org.stockline.api.SteadyState;
import org.stockline.api.cost.CostDriver;
import org.stockline.api.cost.LinearCost;
import org.stockline.api.error.InvalidInputException;
import org.stockline.engine.estimate.Estimate;
import org.stockline.engine.guard.Limits;
import org.stockline.engine.overlap.Lattice.Score;
import org.stockline.engine.overlap.SimulatedOverlap.Trial;
import org.stockline.engine.result.HalfWidths;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.search.Region;
import org.stockline.engine.state.ProductForm;
import org.stockline.engine.state.TotalCost;

/**
 * The search for the best policy with r ≥ Q, which no bound closes. Each round simulates four policies around the best so
 * far and adds them to a {@link Surface}, whose best policy is the next centre. Rounds lengthen once the centre settles.
 */
public final class OverlapSearch {
    private static final int MOST_ROUNDS = 24;

    private static final int STOCK_LAW_BATCHES = 16;
    private static final int MOST_CONFIRMATIONS = 12;

    /** How far a round's policies stand from its centre: in safety factor, and as a ratio of quantities. */
    private static final double SAFETY_STEP = 0.3;

    private static final double QUANTITY_STEP = 1.5;

    private static final Measures NO_WIDTHS = Measures.of(measure -> 0);

    private final Overlap overlap;
    private final TotalCost cost;
    private final Region region;
    private final LinearCost rates;
    private final Backorders prior;
    private final Lattice lattice;
    private final Surface surface;

    /** Policies whose reported intervals missed a target. */
    private final Set<Policy> refuted = new HashSet<>();

    /** A simulated target must hold at the lower end of its interval, so predictions leave this much room. */
    private double caution = 1 + 0.8 * Overlap.SHORTFALL_PRECISION;

    /** A simulated law of the stock, for costs that read one, and the policy that it belongs to. */
    private CountDistribution nearbyStock;

    private Policy stockPolicy;
    private Score best;

    private int runs;

    /** Prepares the search of a region that admits overlapping orders. */
    public OverlapSearch(Scenario scenario, Region region, ProductForm system, TotalCost cost) {
        this.overlap = new Overlap(scenario, system, cost);
        this.cost = cost;
        this.region = region;
        this.rates = cost.linear(1, Long.MAX_VALUE);
        this.prior = Backorders.of(scenario);
        Limits.require(
                "The mean lead-time demand with overlapping orders",
                prior.demand(),
                Limits.SEARCHED_OVERLAP_DEMAND,
                "Count in packs, or keep to one order at a time.");
        if (rates.isExact() && rates.rate(CostDriver.STOCK) == 0 && !region.capsReorderPoint()) {
            throw new InvalidInputException(
                    InvalidInputException.Reason.NO_OPTIMUM,
                    "cost",
                    "has no holding cost and nothing caps the reorder point of overlapping orders, so no policy is the"
                            + " best. Give a holding cost, or set constraints.maxStock.");
        }
        this.lattice = new Lattice(region, prior, Quantities.of(region, prior, cost, overlap.exact.covers(1)));
        double economic = Math.sqrt(2
                * rates.rate(CostDriver.ORDERS)
                * system.unitRate()
                / (rates.rate(CostDriver.STOCK) + Double.MIN_NORMAL));
        Policy guess = lattice.near(Math.max(prior.demand() / 1000, Math.min(economic, prior.demand())), 1);
        this.surface = new Surface(prior, system, guess);
        this.best = new Score(guess, Double.POSITIVE_INFINITY, 0);
        this.stockPolicy = guess;
        this.nearbyStock = overlap.simulated.lazyStock(guess, 0, STOCK_LAW_BATCHES);
    }

    /** Returns the best policy found that keeps the constraints, if it costs less than {@code rival}. */
    public Optional<Estimate> cheaperThan(double rival) {
        recentre();
        if (!overlap.exact.covers(2)) {
            settle(rival);
        }
        return confirm(rival);
    }

    /** Runs rounds until the centre stays and is known well enough. */
    private void settle(double rival) {
        long cycles = Math.max(1000, (long) (100 * overlap.simulated.openOrders(centre())));
        double information = 0;

        double spent = 0;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Policy before = centre();
            double gained = runAround(cycles, round % 2 == 0);

            spent += 4.0 * cycles;
            recentre();
            if (!isNear(before, centre())) {
                information /= 2;
                continue;
            }
            information += gained;
            double missing = informationNeeded() - information;
            double doubt = 4 * (lossShareOfCost() + 0.2) / Math.sqrt(information);
            boolean hopeless = best.cost() > (1.01 + doubt) * rival;
            if ((round > 0 && hopeless) || (round > 1 && (missing <= 0 || spent >= overlap.longestRun(centre())))) {
                break;
            }
            double wanted = cycles * Math.max(1, Math.min(1.1 * missing / gained, 5));
            cycles = (long) Math.min(wanted, Math.max(1000, (overlap.longestRun(centre()) - spent) / 4));
        }
    }

    /** Simulates four policies around the centre, and returns the precision gained on the logarithm of its losses. */
    private double runAround(long cycles, boolean diagonally) {
        double gained = 0;
        for (int corner = 0; corner < 4; corner++) {
            double angle = Math.PI / 2 * corner + (diagonally ? Math.PI / 4 : 0);
            double lot = prior.lot(centre()) * Math.pow(QUANTITY_STEP, Math.sqrt(2) * Math.cos(angle));
            Policy policy = lattice.near(
                    Math.max(1, lot + 1 - prior.meanBasket()),
                    prior.safetyFactor(centre()) + SAFETY_STEP * Math.sqrt(2) * Math.sin(angle));
            gained += run(policy, cycles);
        }
        return gained;
    }

    private double run(Policy policy, long cycles) {
        // Where Q = 1 has a formula, only its neighbour has anything to teach; it may have thousands of orders open.
        Policy simulated = overlap.exact.covers(policy.orderQuantity())
                        && lattice.quantities().size() > 1
                ? lattice.near((double) lattice.quantities().tailSet(2L).first(), prior.safetyFactor(policy))
                : policy;
        Trial trial = overlap.simulated.trial(simulated, cycles, ++runs);
        return surface.observe(simulated, trial.measures(), trial.noise());
    }

    private boolean isNear(Policy a, Policy b) {
        double ratio = prior.lot(a) / prior.lot(b);
        double stride = 2 * SAFETY_STEP + 1 / prior.spread(a.orderQuantity());
        return Math.abs(Math.log(ratio)) <= Math.log(QUANTITY_STEP)
                && Math.abs(prior.safetyFactor(a) - prior.safetyFactor(b)) <= stride;
    }

    /** The losses must be known as well as the reported cost will be, or as a target's interval. */
    private double informationNeeded() {
        double error = region.hasServiceTarget() && best.shortfall() > 0.5
                ? Overlap.SHORTFALL_PRECISION / 2
                : Overlap.COST_PRECISION / 2.5 / Math.max(0.15, lossShareOfCost());
        return 1 / (error * error);
    }

    /** Losses cost their price; under a target, what the safety stock that avoids them does. */
    private double lossShareOfCost() {
        double safetyStock = Backorders.TAIL_SCALE * prior.spread(centre().orderQuantity());
        double losses = rates.rate(CostDriver.LOST_SALES)
                * surface.predict(centre(), nearbyStock).measures().lostSalesRate();
        return Math.min(
                1, Math.max(losses, rates.rate(CostDriver.STOCK) * safetyStock) / (best.cost() + Double.MIN_NORMAL));
    }

    private Policy centre() {
        return best.policy();
    }

    private void recentre() {
        best = lattice.best(centre(), rates.isExact(), this::score);
        if (!isNear(stockPolicy, best.policy())) {
            stockPolicy = best.policy();
            nearbyStock = overlap.simulated.lazyStock(stockPolicy, 0, STOCK_LAW_BATCHES);
        }
    }

    private Score score(Policy policy) {
        boolean exact = overlap.exact.covers(policy.orderQuantity());
        SteadyState state = exact ? overlap.exact.state(policy) : surface.predict(policy, nearbyStock);
        double shortfall = (exact ? 1 : caution) * shortfall(state.measures(), NO_WIDTHS);
        return new Score(policy, cost.at(state), refuted.contains(policy) ? Math.max(shortfall, 1.001) : shortfall);
    }

    /** Runs the best policy for the figures to report; near a target, also those that its run shows to be better. */
    private Optional<Estimate> confirm(double rival) {
        Optional<Estimate> confirmed = Optional.empty();
        Set<Policy> tried = new HashSet<>();
        double toBeat = rival;
        for (int attempt = 0; attempt < MOST_CONFIRMATIONS && best.meetsTargets(); attempt++) {

            if (best.cost() > (confirmed.isPresent() ? 0.995 : 1.02) * toBeat || !tried.add(best.policy())) {
                break;
            }
            Estimate estimate = overlap.evaluate(best.policy());
            Measures levels = estimate.state().measures();
            Measures widths = estimate.halfWidths().map(HalfWidths::measures).orElse(NO_WIDTHS);
            boolean keepsTargets = shortfall(levels, widths) <= 1;
            if (keepsTargets && cost.at(estimate.state()) < toBeat) {
                confirmed = Optional.of(estimate);
                toBeat = cost.at(estimate.state());
            }
            if (!region.hasServiceTarget()
                    || (keepsTargets && estimate.halfWidths().isEmpty())) {
                break;
            }
            if (!keepsTargets) {
                refuted.add(best.policy());
            }
            learnFrom(best.policy(), levels, widths);
            recentre();
        }
        return confirmed;
    }

    private void learnFrom(Policy policy, Measures levels, Measures widths) {
        double lost = Math.max(1 - levels.fillRate(), widths.fillRate() / 2) + 1e-12;
        surface.observe(policy, levels, Math.pow(widths.fillRate() / 2 / lost, 2));
        double seen = shortfall(levels, NO_WIDTHS);
        // The intervals may be wider than was aimed at; and each miss asks for a little more room.
        caution =
                1 + (shortfall(levels, widths) - seen) / Math.max(seen, 0.5) + 0.002 * refuted.size() * refuted.size();
    }

    /** Returns the service that may be missing, over what the targets allow; 0 without targets. */
    private double shortfall(Measures levels, Measures widths) {
        double fill = (1 - levels.fillRate() + widths.fillRate()) / (1 - region.minFillRate());
        double cycles = (1 - levels.cycleServiceLevel() + widths.cycleServiceLevel()) / (1 - region.minServiceLevel());
        return Math.max(region.minFillRate() > 0 ? fill : 0, region.minServiceLevel() > 0 ? cycles : 0);
    }
}
