package org.stockline.engine.scenario;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stockline.api.PolicyType;
import org.stockline.api.error.InvalidInputException;
import org.stockline.engine.guard.Limits;

/**
 * One item at a warehouse and at the sites that it supplies. A site is any (r, Q) scenario, whose lead time is its transport
 * time; the warehouse's delay comes on top. All share one unit of time. Immutable.
 *
 * @since 1.2
 */
public final class Network {
    private static final int MAX_SITES = 1000;

    private final String name;
    private final Warehouse warehouse;
    private final List<Scenario> sites;

    private Network(String name, Warehouse warehouse, List<Scenario> sites) {
        this.name = Objects.requireNonNull(name, "name");
        this.warehouse = Objects.requireNonNull(warehouse, "warehouse");
        this.sites = sites;
    }

    /**
     * Returns a network without a name.
     *
     * @throws InvalidInputException unless there are 1 to 1,000 sites, whose policies are of the type (r, Q)
     */
    public static Network of(Warehouse warehouse, List<Scenario> sites) {
        if (sites.isEmpty()) {
            throw new InvalidInputException(
                    "sites", "is empty. Give at least one, or make the warehouse a scenario of its own.");
        }
        Limits.require("The number of sites", sites.size(), MAX_SITES, "Merge small sites that are alike.");
        for (int i = 0; i < sites.size(); i++) {
            requireSupported(sites.get(i), "sites[" + i + "]");
        }
        return new Network("", warehouse, List.copyOf(sites));
    }

    static void requireSupported(Scenario place, String path) {
        if (place.state().isPresent()) {
            throw new InvalidInputException(
                    InvalidInputException.Reason.UNSUPPORTED,
                    path + ".state",
                    "is given, but a network's figures are those of the long run. Remove it.");
        }
        if (place.policyType() != PolicyType.REORDER_QUANTITY) {
            throw new InvalidInputException(
                    InvalidInputException.Reason.UNSUPPORTED,
                    path + ".policy.type",
                    "is " + place.policyType().id() + ", which is not defined in a network. Use reorder-quantity.");
        }
    }

    /** Sets the name that results carry. */
    public Network withName(String name) {
        return new Network(name, warehouse, sites);
    }

    /** Returns the name, which may be empty. */
    public String name() {
        return name;
    }

    /** Returns the warehouse. */
    public Warehouse warehouse() {
        return warehouse;
    }

    /** Returns the sites. */
    public List<Scenario> sites() {
        return sites;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Network that
                && name.equals(that.name)
                && warehouse.equals(that.warehouse)
                && sites.equals(that.sites);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, warehouse, sites);
    }

    @Override
    public String toString() {
        return "Network[" + (name.isEmpty() ? "" : "name=" + name + ", ") + warehouse + ", sites=" + sites + "]";
    }
}
