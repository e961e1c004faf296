package org.stockline.planning.review;

import static org.stockline.planning.units.Days.YEAR;

import org.jspecify.annotations.Nullable;
import org.stockline.engine.scenario.Constraint;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Scenario;
import org.stockline.planning.plan.Position;
import org.stockline.planning.policy.Place;
import org.stockline.planning.policy.PolicyMenu;
import org.stockline.planning.policy.PolicyOption;
import org.stockline.tables.cell.Texts;

/** Says in one sentence why an item has its policy. */
public final class Reason {
    private Reason() {}

    /** Returns the reason for a proposal, which {@code isHeld} if today's policy stays until it is reviewed. */
    public static String of(PolicyMenu menu, PolicyOption chosen, boolean isHeld) {
        Scenario scenario = menu.scenario();
        double days = scenario.leadTime().mean() + scenario.reviewPeriod();
        double perDay = scenario.demand().unitRate();
        String used = menu.use()
                .filter(use -> use.issues() > 0)
                .map(use -> "Used " + Words.units(use.units()) + " in " + use.issues() + " of "
                        + Texts.count(use.periods(), "period") + "; expect ")
                .orElse(menu.place() instanceof Place.Warehouse ? "Over its network, expect " : "Expect ");
        String expected = days > 0
                ? Words.units(perDay * days) + " in the " + Words.about(days) + " days to restock"
                : Words.units(perDay * YEAR) + " a year";
        String level = menu.isNotStocked(chosen) || menu.losesAll(chosen.policy())
                ? "no stock is kept"
                : "min "
                        + Words.whole(
                                chosen.policy().reorderPoint() + menu.rules().minOffset()) + " and orders of "
                        + Words.whole(chosen.policy().orderQuantity()) + " serve " + Words.percent(chosen.fillRate())
                        + (menu.customers().isEmpty() ? " of the sites' units at once" : "");
        String why = isHeld ? "as today, until the proposal is reviewed" : why(menu, chosen);
        return used + expected + "; " + level + ", " + why + ".";
    }

    /** Returns a further sentence if today's order does not follow the levels, and otherwise nothing. */
    public static String ofOrder(@Nullable Position position) {
        return position == null || position.projectedStock().isEmpty()
                ? ""
                : " Today's order follows the projected stock instead: expect "
                        + Words.units(position.projectedStock().getAsDouble()) + " to be left when it would arrive.";
    }

    private static String why(PolicyMenu menu, PolicyOption chosen) {
        if (menu.ordersBeyondUse(chosen.policy())) {
            return "in orders far above its use, as the goal's last resort";
        }
        return switch (menu.boundOn(chosen.policy())) {
            case OVERRIDE -> "as the override says";
            case MAX_CHANGE -> "as far from today's min as one plan may go";
            case RECORDED_USE -> "as high as the history bears";
            case SHELF_LIFE -> "as much as sells within its shelf life";
            case LAST_DAY -> "as sales are ending";
            case NONE -> whyChosen(menu, chosen);
        };
    }

    private static String whyChosen(PolicyMenu menu, PolicyOption chosen) {
        if (menu.place() instanceof Place.Warehouse) {
            return "the cheapest way that was found to give the end customers their service";
        }
        if (menu.rules().keepToday() > 0
                && chosen.policy().equals(menu.todaysPolicy().policy())) {
            return "as today, since a change is worth little";
        }
        if (menu.isUnderGoal()) {
            return "and more would add less to the goal than the same money on other items";
        }
        Constraints limits = menu.item().constraints();
        return limits.get(Constraint.MIN_FILL_RATE).isPresent()
                        || limits.get(Constraint.MIN_CYCLE_SERVICE_LEVEL).isPresent()
                ? "the cheapest way to its target"
                : "at the least cost of holding, ordering and shortage";
    }
}
