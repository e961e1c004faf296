package org.stockline.engine.result;

import java.util.Optional;
import org.stockline.engine.scenario.Constraint;

/** Something the user should know about a result. The engine implements it, and may add methods and kinds. */
public interface Note {
    /** What a note is about. */
    enum Kind {
        /** The rule r &lt; Q holds the policy back: overlapping orders may be cheaper. */
        ONE_ORDER_BINDS,
        /** A cheaper policy exists without the {@linkplain Note#constraint() constraint}. */
        CONSTRAINT_BINDS,
        /** The given policy breaks the {@linkplain Note#constraint() constraint}. */
        CONSTRAINT_BROKEN,
        /** Losing all demand would cost less than the policy. */
        NOT_STOCKING_IS_CHEAPER,
        /** A cost has a rate on something that cannot happen in this scenario. */
        COST_CANNOT_ARISE,
        /** Why the optimum is not proven. */
        NOT_PROVEN,
        /** A simulation saw too few of the events that its intervals rest on. */
        FEW_OBSERVATIONS,
        /**
         * The scenario's own policy could not be evaluated, so the optimum has no baseline.
         *
         * @since 1.1
         */
        BASELINE_NOT_SCORED,
        /**
         * Nothing puts a price on a shortage or limits it, so the optimum holds as little stock as it may.
         *
         * @since 1.1
         */
        SHORTAGE_IS_FREE,
        /**
         * The percentiles that were asked for are simulated, or there are none since nobody queues.
         *
         * @since 1.2
         */
        NO_EXACT_PERCENTILES,

        /**
         * What the figures of a network leave out, or where its formula is far less accurate than usual.
         *
         * @since 1.2
         */
        APPROXIMATION
    }

    /** Returns what the note is about. */
    Kind kind();

    /** Returns the constraint that it is about, if any. */
    Optional<Constraint> constraint();

    /** Returns the note as one or two sentences. */
    String text();
}
