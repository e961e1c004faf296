package org.stockline.app.output;

import java.util.Optional;
import java.util.OptionalDouble;
import org.stockline.engine.result.NetworkResult;
import org.stockline.engine.result.Result;

/** What came of one scenario. */
public sealed interface Outcome {
    /** Returns the scenario's name, which may be empty. */
    String name();

    /** Returns the name, or the place in the file of a scenario without one. */
    default String label(int index) {
        return label(name(), index);
    }

    /** Returns the same for any name. */
    static String label(String name, int index) {
        return name.isEmpty() ? "scenario " + (index + 1) : name;
    }

    /** A result; beside a simulated one, the exact result where there is one. */
    record Solved(Result result, Optional<Result> exact) implements Outcome {
        public Solved(Result result) {
            this(result, Optional.empty());
        }

        @Override
        public String name() {
            return result.scenario().name();
        }
    }

    /** A network's result; beside a simulated one, the exact cost where there is one. */
    record SolvedNetwork(NetworkResult result, OptionalDouble exactCost) implements Outcome {
        public SolvedNetwork(NetworkResult result) {
            this(result, OptionalDouble.empty());
        }

        @Override
        public String name() {
            return result.network().name();
        }
    }

    /** The reason why there is no result. */
    record Failed(String name, String error) implements Outcome {}
}
