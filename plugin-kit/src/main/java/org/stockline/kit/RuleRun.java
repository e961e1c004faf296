package org.stockline.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.StocklineException;
import org.stockline.api.plugin.Parameters;
import org.stockline.api.plugin.Provider;
import org.stockline.kit.Finding.Verdict;

/**
 * One provider's run: the rules that every provider shares, and the gathering of findings.
 *
 * @param <T> what the provider builds
 */
abstract class RuleRun<T> {
    private static final int QUESTIONS = 24;

    private final Provider<T> provider;
    private final List<Parameters> examples = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();
    private String obstacle = "";

    RuleRun(Provider<T> provider) {
        this.provider = provider;
    }

    /** Builds a member through the host, which checks its every answer. */
    abstract T create(Parameters values);

    /** Stops with a failure unless a member's simplest answers are sound. */
    abstract void requireSound(T member);

    /** Returns a member's answer to one of a fixed series of questions. */
    abstract double answer(T member, int question);

    /** Applies the rules of this kind of plugin. */
    abstract void applyOwnRules();

    final List<Finding> run() {
        record(Rule.P1, Verdict.PASSED, "");
        if (!readExamples() || !apply(Rule.P2, this::create)) {
            obstacle = "P2 failed.";
        }
        applyOwnRules();
        apply(Rule.P3, this::refusesBadValues);
        apply(Rule.P4, this::repeatsItself);
        findings.sort((one, other) -> one.rule().compareTo(other.rule()));
        return findings;
    }

    private boolean readExamples() {
        try {
            examples.addAll(List.copyOf(provider.examples()));
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            return record(Rule.P2, Verdict.FAILED, "examples() threw " + e + ".");
        }
        return !examples.isEmpty()
                || record(Rule.P2, Verdict.FAILED, "examples() is empty, so nothing can be checked.");
    }

    /** Applies a rule that the later ones build on: if it fails, they are skipped. */
    final void applyFirst(Rule rule, Consumer<Parameters> check) {
        if (!apply(rule, check)) {
            obstacle = rule + " failed.";
        }
    }

    /** Applies a rule to each example, and returns false if it failed. */
    final boolean apply(Rule rule, Consumer<Parameters> check) {
        boolean applied = false;
        String skipped = obstacle;
        for (Parameters example : obstacle.isEmpty() ? examples : List.<Parameters>of()) {
            try {
                check.accept(example);
                applied = true;
            } catch (CancellationException e) {
                throw e;
            } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
                if (!(e instanceof Stop stop && stop.verdict() == Verdict.SKIPPED)) {
                    return record(rule, Verdict.FAILED, "With " + example + ": " + describe(e));
                }
                skipped = describe(e);
            }
        }
        return applied ? record(rule, Verdict.PASSED, "") : record(rule, Verdict.SKIPPED, skipped);
    }

    private boolean record(Rule rule, Verdict verdict, String detail) {
        findings.add(new Finding(provider.id(), rule, verdict, detail));
        return verdict != Verdict.FAILED;
    }

    private static String describe(Throwable thrown) {
        return thrown instanceof Stop || thrown instanceof StocklineException
                ? String.valueOf(thrown.getMessage())
                : "It threw " + thrown + ".";
    }

    private void refusesBadValues(Parameters example) {
        for (double bad : new double[] {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, -1, 0}) {
            List<Spoilt> variants = Spoilt.variants(provider.parameters(), example, bad);
            if (variants.isEmpty()) {
                throw Stop.skip("It takes no numbers.");
            }
            variants.forEach(variant -> refusesOrCopes(variant, bad));
        }
    }

    private void refusesOrCopes(Spoilt variant, double bad) {
        String given = variant.path() + " = " + bad;
        T member;
        try {
            member = create(variant.values());
        } catch (InvalidInputException refusal) {
            return;
        } catch (StocklineException e) {
            throw Stop.fail(given + " must be refused with an InvalidInputException. " + e.getMessage());
        }
        if (!Double.isFinite(bad)) {
            throw Stop.fail(given + " was accepted. Guard it with Require, which NaN fails too.");
        }
        try {
            requireSound(member);
        } catch (Stop | StocklineException e) {
            throw Stop.fail(given + " was accepted, and then: " + e.getMessage());
        }
    }

    private void repeatsItself(Parameters example) {
        T first = create(example);
        T second = create(example);
        double[] answers =
                IntStream.range(0, QUESTIONS).mapToDouble(i -> answer(first, i)).toArray();
        for (int i = QUESTIONS - 1; i >= 0; i--) {
            for (T member : List.of(second, first)) {
                double again = answer(member, i);
                if (again != answers[i]) {
                    throw Stop.fail("One question was answered with " + answers[i] + " and later with " + again + ".");
                }
            }
        }
    }
}
