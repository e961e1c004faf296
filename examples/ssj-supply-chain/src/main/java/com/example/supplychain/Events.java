package com.example.supplychain;

import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;

/** SSJ's events from lambdas. */
final class Events {
    private Events() {}

    static Event of(Simulator simulator, Runnable action) {
        return new Event(simulator) {
            @Override
            public void actions() {
                action.run();
            }
        };
    }

    /** Runs the action once in every period, from one period on. */
    static void every(double period, Simulator simulator, Runnable action) {
        of(simulator, () -> {
                    action.run();
                    every(period, simulator, action);
                })
                .schedule(period);
    }

    static void runFor(double days, Simulator simulator) {
        of(simulator, simulator::stop).schedule(days);
        simulator.start();
    }
}
