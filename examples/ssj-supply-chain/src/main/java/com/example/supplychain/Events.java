package com.example.supplychain;

import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;

/** SSJ's events from lambdas. */
final class Events {
    private Events() {}

    static Event after(double days, Simulator simulator, Runnable action) {
        Event event = new Event(simulator) {
            @Override
            public void actions() {
                action.run();
            }
        };
        event.schedule(days);
        return event;
    }

    static void runFor(double days, Simulator simulator) {
        after(days, simulator, simulator::stop);
        simulator.start();
    }
}
