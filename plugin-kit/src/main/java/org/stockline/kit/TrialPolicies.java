package org.stockline.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.stockline.api.Policy;
import org.stockline.api.PolicyType;
import org.stockline.api.SteadyState;
import org.stockline.api.cost.PolicyBox;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.engine.Engine;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.DemandCase;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Service;
import org.stockline.engine.scenario.Shortage;

/** The engine's steady states that costs are tried on: every model and type of policy, from single units to truckloads. */
final class TrialPolicies {
    private static final long[] REORDER_POINTS = {-30, -3, 0, 1, 3, 10, 30, 90};

    /** Every small quantity, then steps of a third up to 20,000. */
    private static final long[] QUANTITIES = LongStream.iterate(1, q -> q < 20_000, q -> q < 16 ? q + 1 : q + q / 3)
            .toArray();

    /** The Erlang law with two phases of rate 1. The kit depends on no plugin. */
    private static final LeadTime LEAD_TIME = LeadTime.of(2, time -> (1 + time) * Math.exp(-time));

    /** A state, with the system that it belongs to in a few words. */
    record Point(String system, SteadyState state) {
        long reorderPoint() {
            return state.policy().reorderPoint();
        }

        long quantity() {
            return state.policy().maxStock() - reorderPoint();
        }

        @Override
        public String toString() {
            return state.policy() + " (" + state.policy().type().id() + ", " + system + ")";
        }
    }

    /** The policies between two points of one system, of which {@code inside} holds those on the grid. */
    record Box(
            long minReorderPoint,
            long maxReorderPoint,
            long minQuantity,
            long maxQuantity,
            SteadyState leastStocked,
            List<Point> inside)
            implements PolicyBox {}

    private final List<Point> points = new ArrayList<>();
    private final List<Box> boxes = new ArrayList<>();

    TrialPolicies() {
        Scenario queue = Scenario.of(Demand.poisson(20), LEAD_TIME)
                .withService(Service.of(50))
                .withName("20 customers per time");
        Scenario baskets = Scenario.of(Demand.baskets(1, 3), LEAD_TIME).withName("baskets of 3");
        for (PolicyType type : PolicyType.values()) {
            add(queue, type);
        }
        Demand cases =
                Demand.uncertain(List.of(DemandCase.of(3, Demand.poisson(4)), DemandCase.of(1, Demand.baskets(6, 2))));
        for (Scenario scenario : List.of(
                baskets,
                Scenario.of(cases, LEAD_TIME).withService(Service.of(3, 4)).withName("uncertain demand, 4 servers"),
                Scenario.of(Demand.poisson(5), LEAD_TIME)
                        .withShortage(Shortage.BACKORDERS)
                        .withName("backorders"),
                baskets.withShortage(Shortage.BACKORDERS)
                        .withReviewPeriod(1.5)
                        .withName("backorders, baskets of 3, a review period"))) {
            add(scenario, PolicyType.REORDER_QUANTITY);
        }
    }

    private void add(Scenario scenario, PolicyType type) {
        Engine engine = Engine.create();
        List<Point> sheet = new ArrayList<>();
        for (long r : REORDER_POINTS) {
            for (long q : QUANTITIES) {
                if (hasFormula(scenario, type, r, q)) {
                    SteadyState state = engine.evaluate(scenario.withPolicy(policy(type, r, q)))
                            .steadyState();
                    sheet.add(new Point(scenario.name(), state));
                }
            }
        }
        points.addAll(sheet);
        for (Point low : sheet) {
            addBox(sheet, low, 1, 1);
            addBox(sheet, low, 1, 2);
            addBox(sheet, low, 10, 20);
        }
    }

    private static boolean hasFormula(Scenario scenario, PolicyType type, long r, long q) {
        return scenario.shortage() == Shortage.BACKORDERS
                ? r >= -q
                : r >= 0 && (r < q || type == PolicyType.FILL_ON_DELIVERY);
    }

    /** Adds the box from {@code low} that reaches up to about these multiples of its levels. */
    private void addBox(List<Point> sheet, Point low, long reorderPoints, long quantities) {
        List<Point> inside = sheet.stream()
                .filter(point -> point.reorderPoint() >= low.reorderPoint()
                        && point.reorderPoint() - low.reorderPoint()
                                <= (Math.abs(low.reorderPoint()) + 1) * (reorderPoints - 1)
                        && point.quantity() >= low.quantity()
                        && point.quantity() <= low.quantity() * quantities)
                .toList();
        Point high = inside.get(inside.size() - 1);
        boxes.add(
                new Box(low.reorderPoint(), high.reorderPoint(), low.quantity(), high.quantity(), low.state(), inside));
    }

    private static Policy policy(PolicyType type, long r, long q) {
        return switch (type) {
            case REORDER_QUANTITY -> Policy.signedReorderQuantity(r, q);
            case EMERGENCY_SUPPLY -> Policy.emergencySupply(r, q);
            case FILL_ON_DELIVERY -> Policy.fillOnDelivery(r, r + q);
        };
    }

    List<Point> points() {
        return points;
    }

    List<Box> boxes() {
        return boxes;
    }
}
