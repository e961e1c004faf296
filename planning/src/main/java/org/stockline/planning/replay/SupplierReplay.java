package org.stockline.planning.replay;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.stockline.engine.guard.Interruption;
import org.stockline.engine.scenario.Scenario;
import org.stockline.planning.catalogue.Periods;

/**
 * Runs the histories of one supplier's items on one calendar. They order together at each review, from some days before the
 * scored periods on; until then each orders by itself, which is quicker.
 */
public record SupplierReplay(
        List<Member> members, Periods periods, int firstScored, double reviewDays, double warmUpDays, Buyer buyer) {
    /** One item; {@code stages} is asked for its rules in each period, from the first to the last. */
    public record Member(Replay customers, Scenario scenario, IntFunction<Replay.Stage> stages, long seed) {}

    /** Decides at a review. */
    public interface Buyer {
        /** Returns the units to order of each item on a day of the history, given its position and what it would order by itself. */
        long[] order(double day, double[] positions, long[] due);
    }

    /** What happened to each item in the scored periods, and how many orders the supplier got in them. */
    public record Outcome(List<ReplayResult> items, long orders) {}

    public Outcome run() {
        List<ReplayShelf> shelves = new ArrayList<>();
        List<ShelfLog> logs = new ArrayList<>();
        List<IntConsumer> histories = new ArrayList<>();
        List<NetworkReplay.Event> events = new ArrayList<>();
        for (Member member : members) {
            SplittableRandom random = new SplittableRandom(member.seed());
            ReplayShelf shelf =
                    new ReplayShelf(member.scenario(), member.stages().apply(0).rule(), random.split());
            // Only an added cost reads a distribution.
            ShelfLog log = new ShelfLog(member.scenario().costs().size() > 1);
            histories.add(member.customers().onCalendar(shelf, log, random, events));
            shelves.add(shelf);
            logs.add(log);
        }
        double scoredFrom = periods.daysBefore(firstScored);
        // Reviews are counted from the first scored day, which has one.
        long review = -(long) (Math.min(scoredFrom, warmUpDays) / reviewDays);
        long orders = 0;
        for (int period = 0; period < periods.count(); period++) {
            for (IntConsumer history : histories) {
                history.accept(period);
            }
            events.sort(Comparator.comparingDouble(NetworkReplay.Event::time));
            int next = 0;
            for (; scoredFrom + (double) review * reviewDays < periods.daysBefore(period + 1); review++) {
                double time = scoredFrom + (double) review * reviewDays;
                next = play(events, next, time);
                orders += order(shelves, period, time, review >= 0) && review >= 0 ? 1 : 0;
            }
            play(events, next, Double.POSITIVE_INFINITY);
            events.clear();
        }
        return new Outcome(
                logs.stream().map(log -> Replay.resultOf(log, () -> log)).toList(), orders);
    }

    /** Lets the events from one on happen up to a time, and returns the first that is left. */
    private static int play(List<NetworkReplay.Event> events, int from, double until) {
        int next = from;
        for (; next < events.size() && events.get(next).time() <= until; next++) {
            events.get(next).shelf().runUntil(events.get(next).time());
            events.get(next).action().run();
        }
        return next;
    }

    /** Holds a review, and returns whether it orders anything. */
    private boolean order(List<ReplayShelf> shelves, int period, double time, boolean isScored) {
        Interruption.check();
        double[] positions = new double[shelves.size()];
        long[] due = new long[shelves.size()];
        for (int i = 0; i < due.length; i++) {
            ReplayShelf shelf = shelves.get(i);
            shelf.runUntil(time);
            shelf.leaveOrdersToBuyer();
            Replay.Stage stage = members.get(i).stages().apply(period);
            shelf.follow(stage.rule());
            ReviewRule atReviews = stage.atReviews();
            if (isScored && atReviews != null) {
                shelf.follow(atReviews, time);
            }
            positions[i] = shelf.position();
            due[i] = (long) shelf.due();
        }
        long[] units = buyer.order(time, positions, due);
        boolean isSent = false;
        for (int i = 0; i < units.length; i++) {
            shelves.get(i).place((double) units[i]);
            isSent |= units[i] > 0;
        }
        return isSent;
    }
}
