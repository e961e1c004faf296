package org.stockline.kit;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What one rule found in one plugin, over all its examples. Immutable. */
public final class Finding {
    /** How a rule ended. */
    public enum Verdict {
        /** It held wherever it applies. */
        PASSED,
        /** It was broken at least once. */
        FAILED,
        /** It applies nowhere, because the plugin does not offer that ability or an earlier rule failed; or it ran out of time. */
        SKIPPED
    }

    private final String plugin;
    private final Rule rule;
    private final Verdict verdict;
    private final String detail;

    Finding(String plugin, Rule rule, Verdict verdict, String detail) {
        this.plugin = plugin;
        this.rule = rule;
        this.verdict = verdict;
        this.detail = detail;
    }

    /** Returns the plugin's id, or its origin if it failed before it could tell. */
    public String plugin() {
        return plugin;
    }

    /** Returns the rule. */
    public Rule rule() {
        return rule;
    }

    /** Returns how it ended. */
    public Verdict verdict() {
        return verdict;
    }

    /** Returns the first counter-example, or the reason for skipping; empty for a pass. */
    public String detail() {
        return detail;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Finding that
                && plugin.equals(that.plugin)
                && rule == that.rule
                && verdict == that.verdict
                && detail.equals(that.detail);
    }

    @Override
    public int hashCode() {
        return Objects.hash(plugin, rule, verdict, detail);
    }

    @Override
    public String toString() {
        return plugin + " " + verdict + " " + rule + " (" + rule.statement() + ")"
                + (detail.isEmpty() ? "" : ": " + detail);
    }
}
