package org.stockline.api.error;

/**
 * Input that cannot be used. The message gives the place, the value, the rule and, where there is one, a likely fix:
 * {@code leadTime.rate is -2 but must be positive and finite.}
 */
public final class InvalidInputException extends StocklineException {
    private static final long serialVersionUID = 1L;

    /** What kind of input was refused, for callers that react to some kinds. */
    public enum Reason {
        /** A value, key or file breaks a rule. */
        BAD_VALUE,
        /** Customers arrive at least as fast as they can be served, so there is no steady state. */
        UNSTABLE_QUEUE,
        /** No policy satisfies the constraints. */
        INFEASIBLE,
        /** The cost keeps falling as the policy grows, so no policy is the best. */
        NO_OPTIMUM,
        /** The combination of features has no model. */
        UNSUPPORTED,
        /** The input is beyond one of the documented limits. */
        LIMIT_EXCEEDED
    }

    /** The kind of refusal. */
    private final Reason reason;

    /** Where the input is wrong. */
    private final String path;

    /** The rest of the message. */
    private final String problem;

    /**
     * Refuses a bad value.
     *
     * @param path where the value stands, such as {@code rate} or {@code breaks[1].from}; may be empty
     * @param problem the rest of the sentence that the path begins, then any advice
     */
    public InvalidInputException(String path, String problem) {
        this(Reason.BAD_VALUE, path, problem);
    }

    /** Refuses input for the given reason; {@code path} and {@code problem} are as in the other constructor. */
    public InvalidInputException(Reason reason, String path, String problem) {
        super(path.isEmpty() ? problem : path + " " + problem);
        this.reason = reason;
        this.path = path;
        this.problem = problem;
    }

    /** Returns the kind of refusal. */
    public Reason reason() {
        return reason;
    }

    /** Returns where the input is wrong, or an empty string if no single place is. */
    public String path() {
        return path;
    }

    /** Returns the message without its path. */
    public String problem() {
        return problem;
    }

    /** Returns the same refusal, seen from further out: {@code rate} under {@code leadTime} is {@code leadTime.rate}. */
    public InvalidInputException under(String parent) {
        if (parent.isEmpty()) {
            return this;
        }
        String joint = path.isEmpty() ? ":" : path.startsWith("[") ? "" : ".";
        InvalidInputException outer = new InvalidInputException(reason, parent + joint + path, problem);
        outer.setStackTrace(getStackTrace());
        return outer;
    }
}
