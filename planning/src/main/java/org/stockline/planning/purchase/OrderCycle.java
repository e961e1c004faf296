package org.stockline.planning.purchase;

import static org.stockline.planning.units.Days.YEAR;

import org.stockline.planning.catalogue.Item;
import org.stockline.planning.policy.SupplierTerms;

/**
 * How often a supplier gets an order, in days.
 *
 * @param reviewDays until the next chance to order; at least 1
 * @param plannedDays the review period that the items' levels are planned for, unless their own is longer; may be 0
 * @param days expected between orders, which a minimum can make longer than {@code plannedDays}
 * @param savedBySkipping an order: its cost, but less where a limit on the cycle rules out one order for two
 * @param loadPerReview the size of the demand between two chances to order
 */
public record OrderCycle(
        double reviewDays, double plannedDays, double days, double savedBySkipping, double loadPerReview) {
    /** What a supplier's items use in a day, and the shortest of their review periods and shelf lives. */
    public record Flow(double value, double holdingPerDay, double size, double reviewDays, double shelfLifeDays) {
        public static Flow of(Item item, double unitsPerDay) {
            return new Flow(
                    unitsPerDay * item.unitCost().orElse(0),
                    unitsPerDay * item.holdingCostPerYear() / YEAR,
                    unitsPerDay * item.unitSize(),
                    item.reviewDays(),
                    item.shelfLifeDays().orElse(YEAR));
        }

        public Flow plus(Flow other) {
            return new Flow(
                    value + other.value,
                    holdingPerDay + other.holdingPerDay,
                    size + other.size,
                    Math.min(reviewDays, other.reviewDays),
                    Math.min(shelfLifeDays, other.shelfLifeDays));
        }
    }

    /** Returns the cycle: whole reviews, and no longer than a year, a shelf life, or a full order lasts. */
    public static OrderCycle of(SupplierTerms terms, Flow flow) {
        double review = Math.max(1, terms.reviewDays() > 0 ? terms.reviewDays() : flow.reviewDays);
        double longest = Math.min(Math.min(YEAR, flow.shelfLifeDays), terms.capacity() / flow.size);
        double most = Math.max(1, Math.floor(longest / review));
        // n reviews cost K/(nT) + nT·Σhd/2 a day, which is least at the first n with n(n + 1) ≥ 2K/(T²·Σhd).
        double ratio = terms.orderCost() == 0 ? 0 : 2 * terms.orderCost() / (review * review * flow.holdingPerDay);
        double economic = Math.max(1, Math.min(most, Math.ceil((Math.sqrt(1 + 4 * ratio) - 1) / 2)));
        double toMinimum = terms.minOrderValue() == 0 ? 0 : Math.rint(terms.minOrderValue() / flow.value / review);
        return new OrderCycle(
                review,
                economic > 1 ? economic * review : terms.reviewDays(),
                review * Math.max(economic, Math.min(most, toMinimum)),
                Math.min(terms.orderCost(), most * (most + 1) * review * review * flow.holdingPerDay / 2),
                review * flow.size);
    }
}
