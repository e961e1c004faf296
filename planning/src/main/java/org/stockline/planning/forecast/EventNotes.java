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

/** Says what each of an item's events has done to its forecast, or why it has done nothing. */
final class EventNotes {
    private static final int MOST_NAMED = 3;

    private EventNotes() {}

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
        if (!counted.isEmpty()) {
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
        if (!unknown.isEmpty()) {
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
        return notes;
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
