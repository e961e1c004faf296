package org.stockline.kit;

/** Ends a rule on one example early: with a counter-example, or because the rule does not apply there. */
final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Finding.Verdict verdict;

    private Stop(Finding.Verdict verdict, String detail) {
        super(detail, null, false, false);
        this.verdict = verdict;
    }

    static Stop fail(String counterExample) {
        return new Stop(Finding.Verdict.FAILED, counterExample);
    }

    static Stop skip(String reason) {
        return new Stop(Finding.Verdict.SKIPPED, reason);
    }

    Finding.Verdict verdict() {
        return verdict;
    }
}
