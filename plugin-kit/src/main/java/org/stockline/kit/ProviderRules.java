package org.stockline.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.StocklineException;
import org.stockline.api.plugin.Definition;
import org.stockline.api.plugin.Parameters;
import org.stockline.api.plugin.Provider;
import org.stockline.kit.Finding.Verdict;

/**
 * One provider's run: the rules that every provider shares, and the gathering of findings.
 *
 * @param <T> what the provider builds
 */
abstract class ProviderRules<T> {
    private static final int QUESTIONS = 24;

    private final Provider<T> provider;
    private final BiFunction<String, Parameters, T> host;
    private final Function<T, Optional<Definition>> definitionOf;
    private final List<Parameters> examples = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();
    private String obstacle = "";
    private Deadline deadline = new Deadline(Deadline.USUAL);

    ProviderRules(
            Provider<T> provider,
            BiFunction<String, Parameters, T> host,
            Function<T, Optional<Definition>> definitionOf) {
        this.provider = provider;
        this.host = host;
        this.definitionOf = definitionOf;
    }

    /** Builds a member through the host, which checks its every answer. */
    final T create(Parameters values) {
        return host.apply(provider.id(), values);
    }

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
        apply(Rule.P5, this::rebuildsFromDefinition);
        findings.sort((one, other) -> one.rule().compareTo(other.rule()));
        return findings;
    }

    /** Returns the deadline of the rule that is being applied. */
    final Deadline deadline() {
        return deadline;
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

    /** Returns the verdict that skips the rule being applied, and all later ones. */
    final EarlyVerdict skipRemaining(String reason) {
        obstacle = reason;
        return EarlyVerdict.skip(reason);
    }

    /** Applies a rule to each example, and returns false if it failed. */
    final boolean apply(Rule rule, Consumer<Parameters> check) {
        deadline = new Deadline(Deadline.USUAL);
        boolean applied = false;
        String skipped = obstacle;
        for (Parameters example : obstacle.isEmpty() ? examples : List.<Parameters>of()) {
            try {
                check.accept(example);
                applied = true;
            } catch (Deadline.Passed late) {
                return record(rule, Verdict.SKIPPED, String.valueOf(late.getMessage()));
            } catch (CancellationException e) {
                throw e;
            } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
                if (!(e instanceof EarlyVerdict stop && stop.verdict() == Verdict.SKIPPED)) {
                    return record(
                            rule, Verdict.FAILED, (example.size() == 0 ? "" : "With " + example + ": ") + describe(e));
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
        return thrown instanceof EarlyVerdict || thrown instanceof StocklineException
                ? String.valueOf(thrown.getMessage())
                : "It threw " + thrown + ".";
    }

    private void refusesBadValues(Parameters example) {
        for (double bad : new double[] {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, -1, 0}) {
            List<BadValueExample> variants = BadValueExample.variants(provider.parameters(), example, bad);
            if (variants.isEmpty()) {
                throw EarlyVerdict.skip("It takes no numbers.");
            }
            variants.forEach(variant -> refusesOrCopes(variant, bad));
        }
    }

    private void refusesOrCopes(BadValueExample variant, double bad) {
        String given = variant.path() + " = " + bad;
        T member;
        try {
            member = create(variant.values());
        } catch (InvalidInputException refusal) {
            return;
        } catch (StocklineException e) {
            throw EarlyVerdict.fail(given + " must be refused with an InvalidInputException. " + e.getMessage());
        }
        if (!Double.isFinite(bad)) {
            throw EarlyVerdict.fail(given + " was accepted. Guard it with Require, which NaN fails too.");
        }
        try {
            requireSound(member);
        } catch (EarlyVerdict | StocklineException e) {
            throw EarlyVerdict.fail(given + " was accepted, and then: " + e.getMessage());
        }
    }

    private void rebuildsFromDefinition(Parameters example) {
        Definition definition = definitionOf
                .apply(provider.create(example))
                .filter(own -> own.id().equals(provider.id()))
                .orElseThrow(() -> EarlyVerdict.skip("It leaves its definition to the host."));
        T member = create(example);
        T rebuilt = create(definition.parameters());
        for (int i = 0; i < QUESTIONS; i++) {
            double answer = answer(member, i);
            double again = answer(rebuilt, i);
            if (!(Math.abs(again - answer) <= 1e-12 * Math.abs(answer))) {
                throw EarlyVerdict.fail("It answers one question with " + answer + ", but what its definition "
                        + definition + " builds answers " + again + ".");
            }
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
                    throw EarlyVerdict.fail(
                            "One question was answered with " + answers[i] + " and later with " + again + ".");
                }
            }
        }
    }
}
