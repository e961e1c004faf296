package org.stockline.planning.review;

import static org.stockline.planning.replay.RecordedUse.MANY_UNITS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.forecast.ItemDemand;
import org.stockline.planning.policy.Bound;
import org.stockline.planning.policy.PolicyMenu;
import org.stockline.planning.policy.PolicyOption;
import org.stockline.planning.replay.RecordedUse;

/**
 * Why a person should see a row before the upload.
 *
 * @param text empty if nobody need
 * @param stake the value of the stock in question; without a unit cost, what holding it costs a year
 */
public record Review(String text, double stake) {
    public static final Review NONE = new Review("", 0);

    /** A level jumps if it moves by this factor. */
    private static final int JUMP = 3;

    /** Where this many times the money that matters is at stake, halving or doubling is a jump too. */
    private static final int MUCH_MONEY = 5;

    /** A maximum is beyond the evidence at this many times the recorded use. */
    private static final int MANY_USES = 4;

    /** This many units take room, however cheap they are. */
    private static final int BULK = 2000;

    public boolean isDue() {
        return !text.isEmpty();
    }

    /**
     * Returns the review of a proposal.
     *
     * @param excess the units on hand and on order above the proposed maximum
     * @param matters tells whether so many of the item's units are worth a planner's time
     */
    public static Review of(PolicyMenu menu, PolicyOption chosen, double excess, DoublePredicate matters) {
        if (menu.boundOn(chosen.policy()) == Bound.Source.OVERRIDE) {
            return ofQuantity(menu, chosen.policy().orderQuantity(), matters);
        }
        Optional<PolicyOption> today = menu.todayIfScored();
        double change = chosen.meanStock() - today.map(PolicyOption::meanStock).orElse(0.0);
        List<String> findings = new ArrayList<>();
        menu.use()
                .ifPresent(use -> addWeakEvidence(
                        menu,
                        chosen,
                        use,
                        change > 0 && (matters.test(change) || chosen.policy().maxStock() >= BULK),
                        findings));
        boolean isSilent = menu.use().filter(RecordedUse::isSilent).isPresent();
        double moved = Math.abs(change);
        if (menu.todaysPolicy().keepsNoStock()) {
            if (chosen.policy().maxStock() > 0 && (isSilent || matters.test(change))) {
                findings.add("First stocking" + (isSilent ? ", after two years or more without demand." : "."));
            }
        } else if (today.isPresent()) {
            // Larger orders can hide a cut in the minimum from the mean stock.
            moved = Math.max(moved, (double)
                    (today.get().policy().reorderPoint() - chosen.policy().reorderPoint()));
            if (matters.test(moved)) {
                addJump(menu, today.get(), chosen, matters.test(moved / MUCH_MONEY) ? 2 : JUMP, findings);
            }
        }
        boolean isDead = isSilent && excess > 0 && matters.test(excess);
        if (isDead) {
            findings.add(deadStock(excess));
        }
        return of(menu.item(), findings, Math.max(moved, isDead ? excess : 0));
    }

    /** Where an override holds the minimum, only an order quantity that it leaves open is still in question. */
    private static Review ofQuantity(PolicyMenu menu, long quantity, DoublePredicate matters) {
        long before = menu.todayIfScored()
                .map(today -> today.policy().orderQuantity())
                .orElse(0L);
        double change = (double) Math.abs(quantity - before) / 2;
        if (menu.isDecided()
                || menu.item().override().orElseThrow().orderQuantity().isPresent()
                || !matters.test(change)) {
            return NONE;
        }
        List<String> findings = new ArrayList<>();
        if (before > 0 && isJump(before, quantity, JUMP)) {
            findings.add(move("order quantity", before, quantity));
        } else {
            menu.use()
                    .filter(use -> isFarAbove(quantity, use))
                    .ifPresent(use -> findings.add(farAbove("order quantity", quantity, use)));
        }
        return of(menu.item(), findings, change);
    }

    /** Returns the review of an item without demand, all of whose stock is excess. */
    public static Review withoutDemand(Item item, double excess, DoublePredicate matters) {
        return excess > 0 && item.override().isEmpty() && matters.test(excess) && !isPaused(item)
                ? of(item, List.of(deadStock(excess)), excess)
                : NONE;
    }

    /** A closure, or an own forecast of nothing, speaks only of the days ahead: it leaves the stock of a living item alive. */
    private static boolean isPaused(Item item) {
        return ItemDemand.isForecast(item)
                && !ItemDemand.hasEnded(item)
                && item.history()
                        .filter(history -> !history.events().isEmpty()
                                || history.ownForecast().isPresent())
                        .isPresent()
                && RecordedUse.of(item, 0)
                        .filter(use -> use.issues() > 0 && !use.isSilent())
                        .isPresent();
    }

    private static Review of(Item item, List<String> findings, double units) {
        return findings.isEmpty()
                ? NONE
                : new Review(String.join(" ", findings), units * item.unitCost().orElse(item.holdingCostPerYear()));
    }

    private static String deadStock(double excess) {
        return "Dead stock: " + Words.units(excess) + " to run down.";
    }

    private static void addWeakEvidence(
            PolicyMenu menu, PolicyOption chosen, RecordedUse use, boolean buysMuch, List<String> findings) {
        long min = chosen.policy().reorderPoint() + menu.rules().minOffset();
        long max = menu.max(chosen.policy());
        if (min >= MANY_UNITS && (double) min > use.units() && ItemDemand.isForecast(menu.item())) {
            findings.add("The minimum of " + Words.whole(min) + " is above the " + Words.units(use.units())
                    + " used in the whole history.");
        } else if (buysMuch && ItemDemand.isForecast(menu.item())) {
            if (use.restsOnOneIssue(2)) {
                findings.add("The stock rests on one issue of " + Words.units(use.largest()) + ".");
            } else if (isFarAbove(max, use)) {
                findings.add(farAbove("maximum", max, use));
            } else if (use.isShort()) {
                findings.add("The stock rests on under six periods of history.");
            } else if (use.isSilent() && !menu.todaysPolicy().keepsNoStock()) {
                findings.add("More stock, after two years or more without demand.");
            }
        }
    }

    private static void addJump(
            PolicyMenu menu, PolicyOption today, PolicyOption chosen, int factor, List<String> findings) {
        long minBefore = today.policy().reorderPoint() + menu.rules().minOffset();
        long min = menu.isNotStocked(chosen)
                ? 0
                : chosen.policy().reorderPoint() + menu.rules().minOffset();
        long maxBefore = menu.max(today.policy());
        long max = menu.max(chosen.policy());
        if (isJump(minBefore, min, factor)) {
            findings.add(move("minimum", minBefore, min));
        } else if (isJump(maxBefore, max, factor)) {
            findings.add(move("maximum", maxBefore, max));
        }
    }

    private static boolean isJump(long from, long to, int factor) {
        return Math.max(from, to) >= factor * Math.max(1, Math.min(from, to));
    }

    private static String move(String level, long from, long to) {
        return "The " + level + (to > from ? " rises" : " falls") + " from " + Words.whole(from) + " to "
                + Words.whole(to) + ".";
    }

    private static boolean isFarAbove(long units, RecordedUse use) {
        return (double) units >= Math.max(MANY_UNITS, MANY_USES * use.units());
    }

    private static String farAbove(String level, long units, RecordedUse use) {
        return "The " + level + " of " + Words.whole(units) + " is far above the " + Words.units(use.units())
                + " used in the whole history.";
    }
}
