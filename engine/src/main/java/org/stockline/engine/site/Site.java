package org.stockline.engine.site;

import java.util.Objects;
import org.stockline.api.Measures;
import org.stockline.api.Policy;
import org.stockline.api.PolicyType;
import org.stockline.api.SteadyState;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Require;
import org.stockline.engine.guard.GuardedLeadTime;
import org.stockline.engine.guard.Limits;
import org.stockline.engine.montecarlo.RunTotals;
import org.stockline.engine.montecarlo.Shelf;
import org.stockline.engine.result.CostBreakdown;
import org.stockline.engine.scenario.PresentState;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Service;
import org.stockline.engine.scenario.Shortage;
import org.stockline.engine.solve.Models;
import org.stockline.engine.state.Estimate;
import org.stockline.engine.state.Policies;
import org.stockline.engine.state.TotalCost;

/**
 * One item at one site, which a caller steps on its own clock. It keeps the stock, the open orders and the queue by the
 * rules of {@link org.stockline.engine.Engine#simulate}, but draws nothing: the caller says when customers arrive,
 * services end, reviews fall and deliveries come, and a {@link SiteListener} hears what follows. For one thread.
 *
 * <p>Each step takes its time, which is finite and never before that of the last step. A step that is refused throws
 * {@link InvalidInputException} and changes nothing. Before {@link #start}, every method throws {@link
 * IllegalStateException}.
 *
 * @since 1.2
 */
public final class Site {
    /** An order may wait this many review periods for a review. By then the caller has forgotten them. */
    private static final double MOST_PERIODS_WITHOUT_REVIEW = 2;

    private static final SiteListener NOT_STARTED = (time, order) -> {};

    private final Scenario scenario;
    private final PresentState first;
    private final int servers;
    private final boolean backorders;
    private final double reviewGrace;

    /** The customers who queue for service, or else those who wait for backorders. */
    private final CustomerLine line = new CustomerLine();

    private SiteListener listener = NOT_STARTED;
    private SteppedShelf shelf;
    private RunTotals totals;

    /** NaN before the start, which fails the check of every step's time. */
    private double now = Double.NaN;

    private double countingSince;
    private double bookedUntil;
    private long arrivals;

    /** So many customers at the front of the line are in service, as far as the listener has heard. */
    private int inService;

    /**
     * Most sales are of one unit, and neither empty the shelf nor call for an order. Such a sale only books the time at its
     * level of stock, and the shelf hears of them in bulk, before any other step.
     */
    private double[] timeByStock = new double[0];

    /** With a service, such sales and the arrivals between them also book the time at their length of queue. */
    private double[] timeByCustomers = new double[0];

    /** The stock during routine sales. Its time is booked up to now. */
    private int stock;

    /** The stock from which a sale is no longer routine; during any other step, none is. */
    private int lowestRoutine = Integer.MAX_VALUE;

    /** The same for a sale to a customer who has just arrived, which takes a site without a service. */
    private int lowestAtOnce = Integer.MAX_VALUE;

    /** A routine sale's customer number, plus the stock before it. That sum stays, so the number need not be counted. */
    private long customerPlusStock;

    /** The time from which a review counts as forgotten. */
    private double reviewDeadline;

    private Site(Scenario scenario, Policy policy) {
        this.scenario = scenario;
        this.first = Shelf.startOf(scenario, policy);
        this.servers = scenario.service().map(Service::servers).orElse(0);
        this.backorders = scenario.shortage() == Shortage.BACKORDERS;
        this.reviewGrace = MOST_PERIODS_WITHOUT_REVIEW * scenario.reviewPeriod();
        this.totals = new RunTotals(scenario, policy, 1);
        this.shelf = new SteppedShelf(scenario, policy, 0, first, totals);
    }

    /**
     * Returns a site with the scenario's policy, kind of shortage, servers and costs. It will start from the scenario's
     * state, or else from a full shelf; and with no queue, unless the state has one. The demand and the lead time give
     * only the measure of safety stock.
     *
     * @throws InvalidInputException if the scenario has no policy or cannot be simulated, or if it has baskets and its
     *     state has customers, whose baskets it does not tell
     */
    public static Site of(Scenario scenario) {
        Models.requireDefined(scenario);
        Policy policy = scenario.policy()
                .orElseThrow(() -> new InvalidInputException(
                        "policy", "has no numbers. Give the site one, such as the policy that optimize finds."));
        Site site = new Site(scenario, policy);
        if (site.first.customers().orElse(0) > 0 && scenario.demand().meanBasket() > 1) {
            throw new InvalidInputException(
                    InvalidInputException.Reason.UNSUPPORTED,
                    "state.customers",
                    "is given with baskets, but does not say what each wants. Leave it out, and have them arrive at the start.");
        }
        return site;
    }

    /**
     * Starts the site at a time. The listener hears at once of the state's open orders and services, and of any order
     * that is due. Customers of the state have the first numbers; units that it owes count as one customer's.
     *
     * @throws IllegalStateException if the site has started before
     */
    public void start(double time, SiteListener listener) {
        Objects.requireNonNull(listener, "listener");
        if (!Double.isNaN(now)) {
            throw new IllegalStateException("The site has started already. Make a new one for another run.");
        }
        if (!Double.isFinite(time)) {
            throw Require.refusal("time", time, "be finite.");
        }
        this.listener = listener;
        now = time;
        countingSince = time;
        bookedUntil = time;
        shelf = new SteppedShelf(scenario, shelf.policy(), time, first, totals);
        while (arrivals < first.customers().orElse(0)) {
            line.add(arrivals++, 1);
        }
        if (first.stock() < 0) {
            line.add(arrivals++, -first.stock());
        }
        shelf.restock(time, 0);
        tell();
    }

    /**
     * Brings a customer who wants this many units, at least 1. With a service the customer queues, and takes them when
     * it ends. Under lost sales, one who finds the shelf empty is lost.
     */
    public void arrive(double time, long units) {
        int level = stock;
        if (units == 1 && level > lowestAtOnce && isTimely(time)) {
            timeByStock[level] += time - now;
            stock = level - 1;
            now = time;
            listener.sold(time, customerPlusStock - level, 1);
        } else if (units == 1 && isRoutine(time)) {
            enqueue(time);
        } else {
            admit(time, units);
        }
    }

    private void enqueue(double time) {
        int waiting = line.size();
        if (waiting + 1 >= timeByCustomers.length || waiting >= Limits.CUSTOMERS) {
            admit(time, 1);
            return;
        }
        timeByStock[stock] += time - now;
        timeByCustomers[waiting] += time - now;
        now = time;
        line.add(arrivals++, 1);
        if (inService < servers) {
            listener.serviceStarted(time, line.customer(inService++));
        }
    }

    private void admit(double time, long units) {
        settle();
        if (units != 1 || backorders || line.size() >= Limits.CUSTOMERS) {
            requireRoom(units);
        }
        advance(time);
        long customer = arrivals++;
        if (shelf.isSoldOut()) {
            shelf.runShort(units);
            listener.lost(time, customer, units);
        } else if (servers > 0) {
            line.add(customer, units);
        } else {
            sell(customer, units);
        }
        tell();
    }

    private void requireRoom(long units) {
        Require.between("units", units, 1, Policy.MAX_LEVEL);
        if (units > 1 && shelf.policy().type() == PolicyType.EMERGENCY_SUPPLY) {
            throw Require.refusal(
                    "units", (double) units, "be 1 under emergency-supply, which is not defined with baskets.");
        }
        Limits.require(
                "The number of customers who wait at the site",
                line.size() + 1,
                Limits.CUSTOMERS,
                "Check that services end and that orders are delivered.");
        if (backorders) {
            Limits.require(
                    "The number of units that the site would owe",
                    (double) (units - shelf.stock()),
                    Limits.SIMULATED_STOCK,
                    "Check that orders are delivered, or count in packs.");
        }
    }

    /** Ends the service of a customer, who takes what the shelf has of the basket and leaves. */
    public void endService(double time, long customer) {
        if (inService == 0 || !isRoutine(time) || !line.removeIfFirstAndSingle(customer)) {
            endAnyService(time, customer);
            return;
        }
        timeByStock[stock--] += time - now;
        timeByCustomers[line.size() + 1] += time - now;
        now = time;
        inService--;
        listener.sold(time, customer, 1);
        startNextService();
    }

    private void endAnyService(double time, long customer) {
        int place = 0;
        while (place < inService && line.customer(place) != customer) {
            place++;
        }
        if (place == inService || shelf.isSoldOut()) {
            requireStarted();
            throw Require.refusal(
                    "customer",
                    (double) customer,
                    "be in service. Schedule the end on serviceStarted, and cancel it on servicePaused.");
        }
        advance(time);
        inService--;
        sell(customer, line.remove(place));
        tell();
    }

    private void sell(long customer, long wanted) {
        long taken = shelf.sell(now, wanted);
        if (backorders && (taken < wanted || line.size() > 0)) {
            // With stock on the shelf, those in line are about to be told of their sales, and this one comes after.
            line.add(customer, wanted);
            if (taken < wanted) {
                listener.backordered(now, customer, wanted - taken);
            }
            return;
        }
        listener.sold(now, customer, taken);
        if (taken < wanted) {
            listener.lost(now, customer, wanted - taken);
        }
    }

    /** Delivers one of this site's open orders. They may come in any order. */
    public void deliver(double time, Order order) {
        if (!shelf.knows(order)) {
            requireStarted();
            throw new InvalidInputException(
                    "order",
                    "is " + order + ", which is not open here. Deliver each order once, to the site that placed it.");
        }
        advance(time);
        shelf.deliver(time, order);
        tell();
    }

    /**
     * Looks at the stock, and orders if that is due. With a review period, orders go out only now, so call this once in
     * each period: other steps are refused once an order has been due for two or three. Without one it is not needed.
     */
    public void review(double time) {
        requireInOrder(time);
        moveTo(time);
        shelf.review(time);
        tell();
    }

    /** Follows another policy of the same type from now on. Open orders stay, and without reviews one may go out at once. */
    public void setPolicy(double time, Policy policy) {
        Shelf.requireWithinLimits(policy);
        if (policy.type() != scenario.policyType()) {
            throw new InvalidInputException(
                    InvalidInputException.Reason.UNSUPPORTED,
                    "policy.type",
                    "is " + policy.type().id() + ", but the site's is "
                            + scenario.policyType().id() + ". Start a new site from this one's present state.");
        }
        if (policy.reorderPoint() < 0 && !backorders) {
            throw Require.refusal(
                    "policy.reorderPoint", (double) policy.reorderPoint(), "be at least 0 under lost sales.");
        }
        advance(time);
        shelf.setPolicy(policy);
        shelf.restock(time, 0);
        tell();
    }

    /** Returns the policy in force. */
    public Policy policy() {
        requireStarted();
        return shelf.policy();
    }

    /**
     * Returns the stock, the open orders with their ages at this time, and with a service the customers.
     *
     * @throws InvalidInputException if more than 1,000 orders are open
     */
    public PresentState presentState(double time) {
        requireInOrder(time);
        settle();
        PresentState state = PresentState.of(shelf.stock()).withOpenOrders(shelf.openOrders(time));
        return servers > 0 ? state.withCustomers(line.size()) : state;
    }

    /**
     * Steps to a time, and returns what was observed up to it, since the start or the last {@link #resetMeasures}. These
     * are the figures of one run, without intervals. A ratio of something that has not happened yet is NaN or infinite.
     */
    public Measures measures(double time) {
        advance(time);
        return observed().measures();
    }

    /** Steps to a time, and returns the same {@link #measures} with the observed distributions, which later steps leave as they are. */
    public SteadyState steadyState(double time) {
        advance(time);
        SteadyState observed = observed();
        RunTotals copy = new RunTotals(scenario, shelf.policy(), 1);
        copy.add(totals);
        totals = copy;
        shelf.countInto(totals, time);
        return observed;
    }

    /**
     * Steps to a time, and returns the scenario's costs per time for what {@link #measures} covers. A cost that reads the
     * policy sees the one in force.
     *
     * @throws InvalidInputException if that is no time at all
     */
    public CostBreakdown cost(double time) {
        requireInOrder(time);
        if (time == countingSince) {
            throw Require.refusal("time", time, "be after the start of the measures, since a cost is per time.");
        }
        advance(time);
        // One run has no intervals, and all that matters to the costs is that its figures are not exact.
        return new TotalCost(scenario.costs()).breakdown(Estimate.approximate(observed()));
    }

    /** Forgets what was observed up to this time: after a warm-up, or to begin the next batch. */
    public void resetMeasures(double time) {
        advance(time);
        totals = new RunTotals(scenario, shelf.policy(), 1);
        shelf.countInto(totals, time);
        countingSince = time;
        bookedUntil = time;
    }

    private SteadyState observed() {
        shelf.countInto(totals, now);
        return totals.state(
                shelf.policy(),
                GuardedLeadTime.of(scenario.leadTime())
                        .forOrder(Policies.size(shelf.policy()))
                        .mean());
    }

    private void advance(double time) {
        if (!(time >= now && time < shelf.nextReview() + reviewGrace)) {
            requireInOrder(time);
            throw Require.refusal(
                    "time",
                    time,
                    "not pass the review that was due by " + Require.show(shelf.nextReview())
                            + ". Call review once in each period, or set reviewPeriod to 0.");
        }
        moveTo(time);
    }

    private boolean isRoutine(double time) {
        return stock > lowestRoutine && isTimely(time);
    }

    private boolean isTimely(double time) {
        return time >= now && time < reviewDeadline;
    }

    private void moveTo(double time) {
        settle();
        bookUntil(time, shelf.isSoldOut());
    }

    private void bookUntil(double time, boolean soldOut) {
        totals.passTime(time - bookedUntil, servers > 0 ? line.size() : 0, soldOut);
        bookedUntil = time;
        now = time;
    }

    /** Hands the routine sales to the shelf. */
    private void settle() {
        if (lowestRoutine != Integer.MAX_VALUE) {
            shelf.soldRoutinely(stock, now);
            if (servers > 0) {
                totals.passBookedTime(now - bookedUntil);
                bookedUntil = now;
            } else {
                arrivals = customerPlusStock - stock;
            }
            lowestRoutine = Integer.MAX_VALUE;
            lowestAtOnce = Integer.MAX_VALUE;
        }
    }

    private void requireInOrder(double time) {
        requireStarted();
        if (!(time >= now && Double.isFinite(time))) {
            throw Require.refusal(
                    "time", time, "be finite, and not before the site's last step at " + Require.show(now) + ".");
        }
    }

    private void requireStarted() {
        if (Double.isNaN(now)) {
            throw new IllegalStateException("The site has not started. Call start first.");
        }
    }

    /** Tells what the listener has not heard yet. Each piece is struck off first, since the listener may step the site. */
    private void tell() {
        while (shelf.hasNews()) {
            shelf.tellNext(now, listener);
        }
        if (servers > 0) {
            tellServices();
        } else {
            tellFilledBackorders();
        }
        settle();
        long routine = shelf.routineSales();
        if (routine > 0) {
            timeByStock = shelf.timeByStock();
            stock = (int) shelf.stock();
            timeByStock[stock] += now - shelf.stockSince();
            lowestRoutine = stock - (int) routine;
            lowestAtOnce = servers == 0 ? lowestRoutine : Integer.MAX_VALUE;
            customerPlusStock = arrivals + stock;
            timeByCustomers = totals.timeByCustomers(servers > 0 ? line.size() : 0);
        }
        reviewDeadline = shelf.nextReview() + reviewGrace;
    }

    private void tellServices() {
        while (inService > 0 && shelf.isSoldOut()) {
            listener.servicePaused(now, line.customer(--inService));
        }
        while (canStartService()) {
            startNextService();
        }
    }

    private boolean canStartService() {
        return inService < servers && inService < line.size() && !shelf.isSoldOut();
    }

    private void startNextService() {
        if (canStartService()) {
            listener.serviceStarted(now, line.customer(inService++));
        }
    }

    /** The first in line has all once the units owed are no more than those behind her want. */
    private void tellFilledBackorders() {
        while (line.size() > 0 && -shelf.stock() <= line.units() - line.basket(0)) {
            long customer = line.customer(0);
            listener.sold(now, customer, line.remove(0));
        }
    }
}
