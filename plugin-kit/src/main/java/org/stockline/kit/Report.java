package org.stockline.kit;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The findings of a conformance run, by plugin and then by rule. Immutable. */
public final class Report {
    private final List<Finding> findings;

    Report(List<Finding> findings) {
        this.findings = List.copyOf(findings);
    }

    /** Returns one finding for each plugin and rule. */
    public List<Finding> findings() {
        return findings;
    }

    /** Returns the findings with this verdict. */
    public List<Finding> findings(Finding.Verdict verdict) {
        return findings.stream().filter(finding -> finding.verdict() == verdict).toList();
    }

    /** Returns whether no rule failed. */
    public boolean passed() {
        return findings(Finding.Verdict.FAILED).isEmpty();
    }

    /** Throws an {@link AssertionError} that lists every failure, if there is one. Any test framework reports it. */
    public void assertPassed() {
        if (!passed()) {
            throw new AssertionError(lines(findings(Finding.Verdict.FAILED)));
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Report that && findings.equals(that.findings);
    }

    @Override
    public int hashCode() {
        return findings.hashCode();
    }

    /** Returns every finding, one to a line. */
    @Override
    public String toString() {
        return lines(findings);
    }

    private static String lines(List<Finding> findings) {
        return findings.stream().map(Finding::toString).collect(Collectors.joining("\n"));
    }
}
