package org.stockline.planning.forecast;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.stockline.api.error.Require;
import org.stockline.planning.catalogue.DemandHistory;
import org.stockline.planning.catalogue.Periods;
import org.stockline.planning.note.Remark;
import org.stockline.planning.plan.Cause;
import org.stockline.planning.plan.Returns;
import org.stockline.planning.replay.RecordedDemand;
import org.stockline.tables.cell.Texts;

/**
 * Finds what a planner should know of a history before trusting a policy from it. Most slow items have long runs
 * without demand, so a run counts only where chance would hardly leave it.
 */
final class HistoryCheck {
    private static final int SHORT_HISTORY = 6;

    /** A run without demand is noted if an item's own customers would leave it with less than this chance. */
    private static final double UNLIKELY = 0.001;

    /** Shorter runs are weekends and holidays. */
    private static final double SHORTEST_RUN_DAYS = 21;

    /** A spike is over half of all demand, and this many times the mean of the other periods with demand. */
    private static final double SPIKE = 10;

    private static final double UNLIKELY_SPIKE = 0.01;

    /** Under this many units in a period with demand, it matters that stock is counted in whole units. */
    private static final double FEW_UNITS = 20;

    private final RecordedDemand demand;
    private final Periods periods;
    private int firstSale = -1;
    private int lastSale;
    private int largest;
    private int withDemand;
    private boolean fractions;

    /** The longest run without demand between two sales, from its first period to before its end. */
    private int gapStart;

    private int gapEnd;

    HistoryCheck(RecordedDemand demand) {
        this.demand = demand;
        this.periods = demand.periods();
        int zeros = 0;
        int mostZeros = 0;
        for (int period = demand.first(); period < demand.end(); period++) {
            double units = demand.units(period);
            if (units > 0) {
                if (firstSale < 0) {
                    firstSale = period;
                    largest = period;
                } else if (zeros > mostZeros) {
                    mostZeros = zeros;
                    gapStart = lastSale + 1;
                    gapEnd = period;
                }
                largest = units > demand.units(largest) ? period : largest;
                fractions |= Math.abs(units - Math.rint(units)) > 1e-6;
                lastSale = period;
                withDemand++;
                zeros = 0;
            } else if (units == 0) {
                zeros++;
            }
        }
    }

    /** Returns the first period with demand, or -1. */
    int firstSale() {
        return firstSale;
    }

    /** Returns the number of periods with demand. */
    int withDemand() {
        return withDemand;
    }

    /** Returns whether the item seems not to have been offered before its first sale. */
    boolean isNew() {
        return firstSale >= 0 && isUnlikelySilence(demand.first(), firstSale, 1);
    }

    /** Returns the notes for a forecast that does, or does not, start a new item's history with its first sale. */
    List<Remark> notes(Returns returns, boolean startsWithFirstSale) {
        List<Remark> notes = new ArrayList<>();
        int count = demand.end() - demand.first();
        if (demand.recorded() + demand.leftOut() < count) {
            notes.add(Remark.of(
                    Cause.MISSING_PERIODS,
                    "Recorded in " + (demand.recorded() + demand.leftOut()) + " of " + Texts.count(count, "period")
                            + scope() + "."));
        }
        stockOuts().ifPresent(notes::add);
        if (demand.returned() > 0) {
            notes.add(Remark.of(
                    Cause.RETURNS,
                    "Returns of " + show(demand.returned()) + scope()
                            + (returns == Returns.NET
                                    ? " were taken off the demand before them."
                                    : " were not taken off the demand.")));
        }
        if (withDemand == 0) {
            return notes;
        }
        if (demand.recorded() < SHORT_HISTORY) {
            notes.add(Remark.of(
                    Cause.SHORT_HISTORY,
                    "With under six periods of history" + scope() + ", the demand is a rough guess."));
        }
        if (isSpike()) {
            notes.add(spike());
        } else {
            int others = notes.size();
            addSilences(notes, startsWithFirstSale);
            if (notes.size() == others && withDemand >= SHORT_HISTORY) {
                LevelShift.find(demand).map(this::shift).ifPresent(notes::add);
            }
        }
        if (fractions && (demand.total() < FEW_UNITS * withDemand || demand.variance() < demand.mean())) {
            notes.add(Remark.of(
                    Cause.FRACTIONAL_UNITS,
                    "Demand has fractions of a unit, but the plan takes each sale for at least a whole one, and may"
                            + " hold far too much. Count the item in smaller units, such as kilograms for tonnes."));
        }
        return notes;
    }

    private Optional<Remark> stockOuts() {
        DemandHistory history = demand.history();
        double daysOut = 0;
        double soldWithoutStock = 0;
        for (int period = demand.first(); period < demand.end(); period++) {
            if (!Double.isNaN(history.units(period))) {
                daysOut += periods.days(period) - demand.daysInStock(period);
                soldWithoutStock += history.inStock(period) == 0 ? Math.max(0, history.units(period)) : 0;
            }
        }
        if (daysOut == 0) {
            return Optional.empty();
        }
        return Optional.of(Remark.of(
                Cause.OUT_OF_STOCK,
                demand.recorded() == 0
                        ? "No period" + scope() + " had stock and counts, so its demand is not known."
                        : "Out of stock for " + Texts.count(Math.max(1, Math.round(daysOut)), "day") + scope()
                                + ": demand is that of the time with stock.",
                soldWithoutStock > 0
                        ? " Sales of " + show(soldWithoutStock)
                                + " in periods without any stock are left out; if those had some, give its share."
                        : ""));
    }

    /** Returns the notes for a forecast that takes only the variation from the history. */
    List<Remark> notesOnVariation() {
        return withDemand > 0 && isSpike() ? List.of(spike()) : List.of();
    }

    /** Returns the words that keep a finding from being taken for one about the whole history. */
    private String scope() {
        return demand.end() < periods.count() ? " before the held-out periods" : "";
    }

    private boolean isSpike() {
        double most = demand.units(largest) / Math.max(1, demand.eventFactor(largest));
        double rest = demand.total() - demand.units(largest);
        // Of n exponential sizes, one takes over a share s > ½ of the total with the chance n·(1 − s)ⁿ⁻¹.
        return withDemand >= 3
                && most > rest
                && most >= SPIKE * rest / (withDemand - 1)
                && withDemand * Math.pow(rest / (rest + most), withDemand - 1) < UNLIKELY_SPIKE;
    }

    private Remark spike() {
        return Remark.of(
                Cause.SPIKE,
                "The " + show(demand.units(largest)) + " units of " + label(largest) + " are "
                        + (int) (100 * demand.units(largest) / demand.total())
                        + "% of all demand" + scope() + ". If that spike will not recur, take it out of the history.");
    }

    private Remark shift(LevelShift shift) {
        return Remark.of(
                Cause.LEVEL_SHIFT,
                "Demand went from " + show(shift.before()) + " to " + show(shift.after()) + " a day in "
                        + label(shift.period()) + ". If that will last, plan from the last "
                        + Texts.count(demand.end() - shift.period(), "period") + " alone.");
    }

    private void addSilences(List<Remark> notes, boolean startsWithFirstSale) {
        if (isNew()) {
            double since =
                    demand.total() / (recordedDays(firstSale, demand.end()) - demand.daysBeforeFirstLine(firstSale));
            notes.add(
                    Remark.of(
                            Cause.NEW_ITEM,
                            "The item looks new: its first sale was in " + label(firstSale)
                                    + (startsWithFirstSale
                                            ? ", so its history starts there."
                                            : ". From then on it sold " + show(since) + " a day" + scope()
                                                    + ". Demand is averaged over the time before the first sale too, so it may be too low.")));
        }
        if (isUnlikelySilence(lastSale + 1, demand.end(), 1)) {
            notes.add(Remark.of(
                    Cause.DORMANT,
                    "The item looks dormant: its last sale" + scope() + " was in " + label(lastSale)
                            + ". Check that it is still wanted."));
        }
        if (isUnlikelySilence(gapStart, gapEnd, withDemand - 1)) {
            notes.add(Remark.of(
                    Cause.DEMAND_GAP,
                    "There is a gap of " + Texts.count(gapEnd - gapStart, "period") + " without demand, from "
                            + label(gapStart)
                            + ". If the item was out of stock or not recorded then, its demand is higher."));
        }
    }

    /**
     * Returns whether chance would hardly keep all customers out of these periods, or of any of as many other runs as
     * there are {@code places}. Each of n customers misses them with the chance that is the others' share of the time.
     */
    private boolean isUnlikelySilence(int from, int until, int places) {
        if (periods.daysBefore(until) - periods.daysBefore(from) < SHORTEST_RUN_DAYS) {
            return false;
        }
        double otherDays = demand.days() - recordedDays(from, until);
        double enough = Math.log(UNLIKELY / places) / Math.log(otherDays / demand.days());
        if (demand.days() - otherDays < SHORTEST_RUN_DAYS || Math.max(withDemand, demand.total()) <= enough) {
            return false;
        }
        double mean = demand.total() / otherDays;
        double squares = 0;
        int others = 0;
        for (int period = demand.first(); period < demand.end(); period++) {
            if ((period < from || period >= until) && !Double.isNaN(demand.units(period))) {
                double gap = demand.units(period) - mean * demand.days(period);
                squares += gap * gap / demand.days(period);
                others++;
            }
        }
        // Variance over mean is the size of a lump, and lumps are what chance places.
        double lump = Math.max(1, others > 1 ? squares / (others - 1) / mean : 1);
        return Math.max(withDemand, demand.total() / lump) > enough;
    }

    private double recordedDays(int from, int until) {
        double days = 0;
        for (int period = from; period < until; period++) {
            days += Double.isNaN(demand.units(period)) ? 0 : demand.days(period);
        }
        return days;
    }

    private String label(int period) {
        if (periods.firstDay().isEmpty()) {
            return "period " + (period + 1);
        }
        LocalDate first = periods.firstDay().get();
        double usual = periods.days((periods.count() - 1) / 2);
        if (usual < 28) {
            return (usual == 7 ? "the week of " : "the period of ")
                    + first.plusDays(Math.round(periods.daysBefore(period)));
        }
        // Months of 365/12 days drift against the calendar, so look well inside the period.
        double inside = periods.daysBefore(period) + (period == 0 ? 0 : 15);
        return (usual > 31 ? "the period from " : "") + YearMonth.from(first.plusDays((long) inside));
    }

    private static String show(double units) {
        return Require.show(Math.rint(units * 1000) / 1000);
    }
}
