package org.stockline.engine.result;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.stockline.engine.scenario.Network;

/**
 * The policies of a warehouse and its sites, with their long-run measures and costs. Immutable. The engine implements it,
 * and may add methods.
 *
 * @since 1.2
 */
public interface NetworkResult {
    /** Returns the network with the policies, and the numbers of servers, that the figures are for. */
    Network network();

    /**
     * Returns the warehouse's result. Its measures of shortage are about its own customers, or without any, about the units
     * that the sites order. Its mean stock includes units that are set aside for an order that is not yet whole; its
     * distributions leave those out. Its scenario has the mean flow as its demand.
     */
    Result warehouse();

    /** Returns the sites' results, in their order. The lead time of each one's scenario is its delay plus its transport. */
    List<Result> sites();

    /** Returns how long each site's orders wait at the warehouse, in the order of the sites. */
    List<Delay> delays();

    /** Returns the cost per unit of time of all places together. */
    CostBreakdown cost();

    /** Returns the half-width of the total cost's 95% interval if the figures are simulated, and otherwise nothing. */
    OptionalDouble costHalfWidth();

    /** Returns how sure the optimiser is, or nothing if the policies were given. */
    Optional<Optimality> optimality();

    /** Returns the result of the given policies, if these were optimised and every place has one. */
    Optional<NetworkResult> baseline();

    /**
     * Returns, if these policies were optimised, what the network does when each place is optimised alone. A site then
     * expects no delay. The warehouse just keeps the sites' mean fill rate, unless it has a target or a cost of shortage. Such policies may miss the sites' targets, as their notes then say.
     */
    Optional<NetworkResult> plannedAlone();

    /** Returns what the user should know about the whole. Each place has notes of its own. */
    List<Note> notes();

    /** Returns whether the figures are exact, approximate or simulated, which is the same for every place. */
    default Method method() {
        return warehouse().method();
    }
}
