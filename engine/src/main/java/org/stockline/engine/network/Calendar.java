package org.stockline.engine.network;

import java.util.PriorityQueue;

/** A run's clock, and the events that it has scheduled. */
final class Calendar {
    private record Event(double time, Runnable action) implements Comparable<Event> {
        @Override
        public int compareTo(Event other) {
            return Double.compare(time, other.time);
        }
    }

    private final PriorityQueue<Event> events = new PriorityQueue<>();
    private double now;

    double now() {
        return now;
    }

    void schedule(double time, Runnable action) {
        events.add(new Event(time, action));
    }

    /** Repeats an action in every period, from a first time on. */
    void repeat(double time, double period, Runnable action) {
        schedule(time, () -> {
            action.run();
            repeat(time + period, period, action);
        });
    }

    /** Carries out all that is due by a time, and moves the clock there. */
    void advanceTo(double time) {
        while (!events.isEmpty() && events.element().time <= time) {
            Event next = events.remove();
            now = next.time;
            next.action.run();
        }
        now = time;
    }
}
