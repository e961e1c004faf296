package org.stockline.planning.replay;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.jspecify.annotations.Nullable;
import org.stockline.engine.scenario.Scenario;
import org.stockline.planning.catalogue.Periods;

/**
 * Runs the histories of a warehouse and its sites together, on one calendar. Where a site's period has no record, it has
 * no customers and is not scored.
 *
 * @param members the warehouse, and then its sites
 */
public record NetworkReplay(List<Member> members, Periods periods, int firstScored) {
    /**
     * One place.
     *
     * @param customers null if it has none
     * @param scenario whose lead time is without any delay
     */
    public record Member(@Nullable Replay customers, Scenario scenario, OrderRule rule, long seed) {}

    /** Something that happens at one shelf. */
    record Event(double time, ReplayShelf shelf, Runnable action) {}

    /** Returns what happened at each place. */
    public List<ReplayResult> run() {
        List<ShelfLog> logs = play(false);
        return IntStream.range(0, members.size())
                .mapToObj(i -> Replay.resultOf(logs.get(i), () -> play(true).get(i)))
                .toList();
    }

    private List<ShelfLog> play(boolean inDetail) {
        List<ReplayShelf> shelves = new ArrayList<>();
        List<ShelfLog> logs = new ArrayList<>();
        List<IntConsumer> histories = new ArrayList<>();
        List<Event> events = new ArrayList<>();
        for (Member member : members) {
            SplittableRandom random = new SplittableRandom(member.seed());
            ReplayShelf shelf = new ReplayShelf(member.scenario(), member.rule(), random.split());
            ShelfLog log = new ShelfLog(inDetail);
            boolean isSite = !shelves.isEmpty();
            if (isSite) {
                shelf.orderFrom(shelves.get(0));
            } else if (member.customers() == null) {
                shelf.startOnMultipleOf(
                        members.stream().map(each -> each.rule().pack()).reduce(0L, ArithmeticUtils::gcd));
            }
            if (member.customers() != null) {
                histories.add(member.customers().onCalendar(shelf, isSite ? log : null, random, events));
            }
            shelves.add(shelf);
            logs.add(log);
        }
        for (int period = 0; period < periods.count(); period++) {
            if (period == firstScored) {
                shelves.get(0).logTo(logs.get(0));
            }
            for (IntConsumer history : histories) {
                history.accept(period);
            }
            events.add(new Event(periods.daysBefore(period + 1), shelves.get(0), () -> {}));
            events.sort(Comparator.comparingDouble(Event::time));
            for (Event event : events) {
                runUntil(shelves, event.time());
                event.shelf().runUntil(event.time());
                event.action().run();
            }
            events.clear();
        }
        return logs;
    }

    /** Lets all shelves' deliveries and reviews happen in the order of their times. */
    private static void runUntil(List<ReplayShelf> shelves, double time) {
        while (true) {
            ReplayShelf first = shelves.get(0);
            for (ReplayShelf shelf : shelves) {
                first = shelf.nextEvent() < first.nextEvent() ? shelf : first;
            }
            if (first.nextEvent() > time) {
                return;
            }
            first.runUntil(first.nextEvent());
        }
    }
}
