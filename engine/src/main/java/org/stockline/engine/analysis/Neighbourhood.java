package org.stockline.engine.analysis;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stockline.api.Measures;
import org.stockline.api.Policy;
import org.stockline.engine.result.HalfWidths;
import org.stockline.engine.result.Method;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Constraint;

/**
 * A grid of policies with their figures. A policy's size is its order quantity Q, or its fill level F. Immutable.
 *
 * @since 1.1
 */
public final class Neighbourhood {
    private final List<Long> reorderPoints;
    private final List<Long> sizes;
    private final List<Cell> cells;

    Neighbourhood(List<Long> reorderPoints, List<Long> sizes, List<Cell> cells) {
        this.reorderPoints = List.copyOf(reorderPoints);
        this.sizes = List.copyOf(sizes);
        this.cells = List.copyOf(cells);
    }

    /** Returns the grid's reorder points: at least two, rising in equal steps. With backorders some may be negative. */
    public List<Long> reorderPoints() {
        return reorderPoints;
    }

    /** Returns the grid's sizes: at least two, rising in equal steps of whole packs. */
    public List<Long> sizes() {
        return sizes;
    }

    /** Returns the policies that the search could have chosen but for its constraints, by reorder point, then size. */
    public List<Cell> cells() {
        return cells;
    }

    private List<Object> identity() {
        return List.of(reorderPoints, sizes, cells);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Neighbourhood that && identity().equals(that.identity());
    }

    @Override
    public int hashCode() {
        return identity().hashCode();
    }

    /** One policy's figures, without the distributions that would make a grid large. */
    public static final class Cell {
        private final Policy policy;
        private final Measures measures;
        private final double cost;
        private final Method method;
        private final Optional<HalfWidths> halfWidths;
        private final Optional<Constraint> brokenConstraint;

        Cell(Result result) {
            this.policy = result.policy();
            this.measures = result.measures();
            this.cost = result.cost().total();
            this.method = result.method();
            this.halfWidths = result.halfWidths();
            this.brokenConstraint = result.scenario().constraints().given().stream()
                    .filter(limit -> !result.keeps(limit))
                    .findFirst();
        }

        /** Returns the policy. */
        public Policy policy() {
            return policy;
        }

        /** Returns its service levels, rates and means. */
        public Measures measures() {
            return measures;
        }

        /** Returns its total cost per time. */
        public double cost() {
            return cost;
        }

        /** Returns how its figures were obtained, which can differ within a grid. */
        public Method method() {
            return method;
        }

        /** Returns the 95% half-widths if its figures are simulated. */
        public Optional<HalfWidths> halfWidths() {
            return halfWidths;
        }

        /** Returns the first of the scenario's constraints that it breaks, if any. */
        public Optional<Constraint> brokenConstraint() {
            return brokenConstraint;
        }

        private List<Object> identity() {
            return List.of(policy, measures, cost, method, halfWidths, brokenConstraint);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Cell that && identity().equals(that.identity());
        }

        @Override
        public int hashCode() {
            return identity().hashCode();
        }

        @Override
        public String toString() {
            return policy + ", cost " + cost + " (" + method.id() + ")";
        }
    }
}
