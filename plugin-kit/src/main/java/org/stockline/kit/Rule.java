package org.stockline.kit;

/** What a plugin must keep to. A rule's name is its number, and never changes; later versions may add rules. */
public enum Rule {
    /** The host accepts the provider's id, description and parameters. */
    P1("The provider loads and describes itself"),
    /** There is an example, and each builds through the host. The other rules run on these. */
    P2("The examples build"),
    /** NaN and the infinities are refused; 0 and −1 are refused or give a sound member. */
    P3("Bad parameters are refused"),
    /** Two members built from the same values answer alike, in whatever order they are asked. */
    P4("Answers do not depend on earlier calls"),
    /**
     * The values in a member's own {@code definition()} build a member that answers alike.
     *
     * @since 1.1
     */
    P5("A definition builds the same member"),
    /** S(t) lies in [0, 1] and never rises, from t = 0 to 10¹⁸ means, and further while the tail still counts. */
    L1("Survival is a probability that never rises"),
    /** ∫ S(t) dt equals the mean, to a relative 10⁻⁷. */
    L2("Survival integrates to the mean"),
    /** Every breakpoint is finite and not negative. */
    L3("Breakpoints are times"),
    /** T and B, singly and as runs, agree with the engine's quadrature to a relative 10⁻⁷ or an absolute 10⁻¹². */
    L4("Closed forms agree with quadrature"),
    /** Draws depend on the given generator alone, and their distribution is within 0.015 of the law everywhere. */
    L5("Samples follow the law"),
    /** A declared memoryless rate ν means S(t) = exp(−νt). */
    L6("A memoryless rate is true"),
    /** The member for a mean and a standard deviation has them, to a relative 10⁻⁵. */
    L7("A member built from moments has them"),
    /** A fit states its true log-likelihood, which is no less than that of the member the data came from. */
    L8("A fit maximises the likelihood that it states"),
    /**
     * Where the lead time depends on the order's size, those of sizes from 1 to 100,000 keep L1 to L6, and that of one unit
     * is the lead time's own.
     *
     * @since 1.2
     */
    L9("Each size of order has a sound lead time"),
    /**
     * If it declares that it grows with the size, a larger order's survival is nowhere below a smaller one's.
     *
     * @since 1.2
     */
    L10("A declared growth with the size is true"),
    /** Every part is named, finite and not negative, under every type of policy, with lost sales and with backorders. */
    C1("Parts are finite and not negative"),
    /** An exact form equals the sum of the parts, and any other does not exceed it, to a relative 10⁻⁹. */
    C2("Declared linear forms are true"),
    /** No policy in a box costs less than the bound for that box. */
    C3("Declared lower bounds are true"),
    /**
     * Each coming period gets a finite mean that is not negative, for awkward items too, and after an empty sample.
     *
     * @since 1.2
     */
    F1("Forecasts are means for the periods asked"),
    /**
     * Items with one constant rate are forecast that rate, on average within a fifth.
     *
     * @since 1.2
     */
    F2("Steady demand is found"),
    /**
     * F2 holds where the items were in stock for half of each period.
     *
     * @since 1.2
     */
    F3("Time out of stock is allowed for"),
    /**
     * A model can be serialized, and its copy gives the same forecasts.
     *
     * @since 1.2
     */
    F4("A model can be sent to another machine");

    private final String statement;

    Rule(String statement) {
        this.statement = statement;
    }

    /** Returns the rule in a few words. */
    public String statement() {
        return statement;
    }
}
