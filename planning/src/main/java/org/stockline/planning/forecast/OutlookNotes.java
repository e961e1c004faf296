package org.stockline.planning.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.stockline.api.error.Require;
import org.stockline.api.error.Setting;
import org.stockline.planning.catalogue.DemandEvent;
import org.stockline.planning.note.Remark;
import org.stockline.planning.plan.Cause;
import org.stockline.planning.replay.EventFactors;
import org.stockline.planning.replay.PeriodDates;
import org.stockline.planning.replay.RecordedDemand;
import org.stockline.tables.cell.Texts;

/** Says what an item's events and own forecast have done to its demand, or why they have done nothing. */
final class OutlookNotes {
    private static final int MOST_NAMED = 3;

    private OutlookNotes() {}

    static List<Remark> of(RecordedDemand demand, Outlook outlook) {
        List<DemandEvent> events = demand.history().events();
        List<Remark> notes = new ArrayList<>();
        long known = PeriodDates.start(demand.periods(), demand.end());
        List<DemandEvent> past =
                EventFactors.within(events, PeriodDates.start(demand.periods(), demand.first()), known);
        long leftOut = IntStream.range(demand.first(), demand.end())
                .filter(period -> demand.eventFactor(period) == 0)
                .count();
        if (!past.isEmpty()) {
            notes.add(Remark.of(
                    Cause.EVENT,
                    "The history was corrected for " + Texts.count(past.size(), "event")
                            + (leftOut > 0 ? ", which leaves out " + Texts.count(leftOut, "period") : "") + "."));
        }
        List<DemandEvent> coming = EventFactors.within(events, outlook.start(), outlook.end());
        List<DemandEvent> counted =
                coming.stream().filter(event -> event.factor().isPresent()).toList();
        if (!counted.isEmpty() && outlook.ownDays() > 0) {
            notes.add(Remark.of(
                    Cause.EVENT,
                    "Your forecast is taken to include " + named(counted)
                            + ": a factor counts only on days without a forecast."));
        } else if (!counted.isEmpty()) {
            notes.add(Remark.of(
                    Cause.EVENT,
                    "The plan is for " + outlook.dates() + ", when demand is "
                            + Require.show(Math.rint(100 * outlook.withEvents(1).perDay()) / 100)
                            + " times the usual, because of " + named(counted)
                            + ". Plan again afterwards."));
        }
        List<DemandEvent> unknown = coming.stream()
                .filter(event -> event.factor().isEmpty() && event.from().toEpochDay() >= known)
                .toList();
        if (!unknown.isEmpty() && outlook.ownDays() < outlook.days()) {
            notes.add(Remark.of(
                    Cause.FIGURE_IGNORED,
                    "The plan leaves out " + named(unknown) + ", for lack of a factor. Give the one that you expect."));
        }
        List<DemandEvent> later = events.stream()
                .filter(event -> event.from().toEpochDay() >= outlook.end())
                .toList();
        if (!later.isEmpty() && demand.end() == demand.periods().count()) {
            notes.add(Remark.of(
                    Cause.EVENT,
                    "The plan is for " + outlook.dates() + ", and so leaves out " + named(later) + ". Plan again by "
                            + later.get(0).from().minusDays(outlook.coverDays()) + ", or look further ahead with ",
                    Setting.of("replan", "PERIODS"),
                    "."));
        }
        if (overlap(events)) {
            notes.add(Remark.of(Cause.EVENT, "Where its events overlap, their factors were multiplied."));
        }
        if (demand.history().ownForecast().isPresent()) {
            notes.add(ownForecast(demand, outlook));
        }
        return notes;
    }

    private static Remark ownForecast(RecordedDemand demand, Outlook outlook) {
        int covered = outlook.ownDays();
        if (covered == 0) {
            return Remark.of(
                    Cause.FORECAST_GAP,
                    "Your forecast has no effect, since it has nothing for " + outlook.dates()
                            + ". Extend it, or give the day of the plan with ",
                    Setting.of("asOf", "DATE"),
                    ".");
        }
        String variation = demand.total() > 0
                ? ""
                : " With no demand in the history, customers are taken to want one unit each, and the forecast to be right.";
        return covered < outlook.days()
                ? Remark.of(
                        Cause.FORECAST_GAP,
                        "Your forecast covers " + covered + " of the " + outlook.days() + " days from "
                                + outlook.dates() + "; the history gives the rest." + variation)
                : Remark.of(Cause.OWN_FORECAST, "Demand is your forecast for " + outlook.dates() + "." + variation);
    }

    private static boolean overlap(List<DemandEvent> sorted) {
        return IntStream.range(1, sorted.size())
                .anyMatch(i -> !sorted.get(i).from().isAfter(sorted.get(i - 1).to()));
    }

    private static String named(List<DemandEvent> events) {
        return (events.size() == 1 ? "the event from " : "the events from ")
                + Texts.list(
                        events.stream().map(event -> event.from().toString()).toList(), MOST_NAMED);
    }
}
