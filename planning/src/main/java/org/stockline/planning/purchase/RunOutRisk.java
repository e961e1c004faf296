package org.stockline.planning.purchase;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.stockline.api.error.Require;
import org.stockline.api.error.StocklineException;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.engine.analysis.Risk;
import org.stockline.engine.demand.SurvivalOnly;
import org.stockline.engine.scenario.OpenOrder;
import org.stockline.engine.scenario.PresentState;
import org.stockline.engine.scenario.Scenario;
import org.stockline.planning.note.ItemFailure;
import org.stockline.planning.note.Remark;
import org.stockline.planning.plan.Cause;
import org.stockline.planning.policy.PolicyMenu;

/**
 * The chance that an item runs out before its next delivery. It depends on the policy only through whether that orders now.
 *
 * @param probability NaN if it was not found
 */
public record RunOutRisk(double probability, List<Remark> remarks) {

    /** Returns the risk of an item whose order waits for so many days, and that has nothing on order. */
    public static RunOutRisk afterWaiting(PolicyMenu menu, double days) {
        LeadTime usual = menu.scenario().leadTime();
        double[] breakpoints = DoubleStream.concat(DoubleStream.of(0), Arrays.stream(usual.breakpoints()))
                .map(time -> days + time)
                .toArray();
        return of(
                menu,
                true,
                new SurvivalOnly(
                        days + usual.mean(), time -> time < days ? 1 : usual.survival(time - days), breakpoints));
    }

    /** Returns the risk of an item whose stock is known. */
    public static RunOutRisk of(PolicyMenu menu, boolean ordersNow) {
        return of(menu, ordersNow, menu.scenario().leadTime());
    }

    private static RunOutRisk of(PolicyMenu menu, boolean ordersNow, LeadTime leadTime) {
        List<Remark> remarks = new ArrayList<>(0);
        try {
            List<OpenOrder> coming = new ArrayList<>();
            long overdue = 0;
            for (OpenOrder order : menu.item().openOrders()) {
                if (Risk.isOverdue(leadTime, order.age())) {
                    overdue += order.quantity();
                } else {
                    coming.add(order);
                }
            }
            if (overdue > 0) {
                remarks.add(Remark.of(
                        Cause.OVERDUE_ORDER,
                        "Open orders for " + Require.show((double) overdue) + (overdue == 1 ? " unit" : " units")
                                + " are older than the lead time allows. They count as on order, but the chance of"
                                + " running out takes them to be placed anew today: ask the supplier."));
            }
            // With nothing on its way, no delivery can come before that of an order placed now.
            if (ordersNow || overdue > 0 || coming.isEmpty()) {
                coming.add(OpenOrder.of(1, 0));
            }
            PresentState state =
                    PresentState.of(Positions.freeStock(menu.item())).withOpenOrders(coming);
            Scenario scenario = menu.scenario().withLeadTime(leadTime).withState(state);
            return new RunOutRisk(Risk.of(scenario).runOutProbability(), List.copyOf(remarks));
        } catch (StocklineException failure) {
            remarks.add(Remark.of(
                    Cause.UNCERTAIN, "The chance of running out was not found: ", ItemFailure.messageOf(failure)));
            return new RunOutRisk(Double.NaN, List.copyOf(remarks));
        }
    }
}
