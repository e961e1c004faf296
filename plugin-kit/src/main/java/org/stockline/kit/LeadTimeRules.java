package org.stockline.kit;

import java.util.List;
import java.util.OptionalDouble;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.api.leadtime.LeadTimeBySize;
import org.stockline.api.plugin.LeadTimeProvider;
import org.stockline.api.plugin.Parameters;
import org.stockline.engine.guard.GuardedLeadTime;
import org.stockline.engine.plugin.Plugins;

/** The rules L1 to L10. */
final class LeadTimeRules extends ProviderRules<LeadTime> {
    /** The rounding that the engine allows a survival function. */
    private static final double ROUNDING = 1e-12;

    private static final long[] SIZES = {1, 2, 7, 100, 3000, 100_000};

    private final LeadTimeProvider provider;

    LeadTimeRules(LeadTimeProvider provider, Plugins host) {
        super(provider, host::createLeadTime, LeadTime::definition);
        this.provider = provider;
    }

    @Override
    void requireSound(LeadTime member) {
        survivalFalls(member);
        integratesToMean(member);
    }

    @Override
    double answer(LeadTime member, int question) {
        return question == 0 ? member.mean() : member.survival(member.mean() * question / 8);
    }

    @Override
    void applyOwnRules() {
        applyFirst(Rule.L3, example -> create(example).breakpoints());
        applyFirst(Rule.L1, example -> survivalFalls(create(example)));
        applyFirst(Rule.L2, example -> integratesToMean(create(example)));
        apply(Rule.L4, example -> ClosedFormRule.check(create(example), deadline()));
        apply(Rule.L5, example -> samplesFollowTheLaw(provider.create(example), create(example)));
        apply(Rule.L6, example -> isMemoryless(create(example)));
        apply(Rule.L7, example -> keepsMoments(create(example)));
        apply(Rule.L8, example -> FitRule.check(provider, create(example), this::create, deadline()));
        applyFirst(Rule.L9, this::eachSizeIsSound);
        apply(Rule.L10, example -> GrowthRule.check(sizesOf(create(example)), deadline()));
    }

    private void samplesFollowTheLaw(LeadTime unguarded, LeadTime leadTime) {
        if (SampleRule.invertsSurvival(unguarded)) {
            // Such draws follow whatever passed L1, and each costs 64 calls of a function that may be slow.
            SampleRule.draw(leadTime, 4, 4, deadline());
        } else {
            SampleRule.check(leadTime, deadline());
        }
    }

    private static LeadTimeBySize sizesOf(LeadTime leadTime) {
        return leadTime.bySize().orElseThrow(() -> EarlyVerdict.skip("It does not depend on the order's size."));
    }

    private void eachSizeIsSound(Parameters example) {
        LeadTime whole = create(example);
        LeadTimeBySize sizes = sizesOf(whole);
        double ofOneUnit = sizes.forOrder(1).mean();
        if (Math.abs(whole.mean() - ofOneUnit) > 1e-9 * ofOneUnit) {
            throw EarlyVerdict.fail("Its own mean is " + whole.mean() + ", but must be that of an order of one unit, "
                    + ofOneUnit + ".");
        }
        for (long units : SIZES) {
            GuardedLeadTime member = GuardedLeadTime.of(sizes.forOrder(units));
            List<Runnable> checks = List.of(
                    () -> survivalFalls(member),
                    () -> integratesToMean(member),
                    () -> ClosedFormRule.check(member, deadline()),
                    () -> samplesFollowTheLaw(member.plugin(), member),
                    () -> isMemoryless(member));
            for (Runnable check : checks) {
                try {
                    check.run();
                } catch (EarlyVerdict early) {
                    if (early.verdict() == Finding.Verdict.FAILED) {
                        throw EarlyVerdict.fail("For an order of " + units + ": " + early.getMessage());
                    }
                }
            }
        }
    }

    private static void survivalFalls(LeadTime leadTime) {
        double least = 1;
        double leastAt = 0;
        for (double time : ProbeTimes.of(leadTime)) {
            double survival = leadTime.survival(time);
            if (survival > least + ROUNDING) {
                throw EarlyVerdict.fail("survival(" + leastAt + ") = " + least + ", but later survival(" + time + ") = "
                        + survival + ".");
            }
            if (survival < least) {
                least = survival;
                leastAt = time;
            }
        }
    }

    private void integratesToMean(LeadTime leadTime) {
        double mean = leadTime.mean();
        double area = SurvivalIntegral.moment(leadTime, 1, deadline());
        if (!(Math.abs(area - mean) <= 1e-7 * mean + Double.MIN_NORMAL)) {
            throw EarlyVerdict.fail("The mean is " + mean + ", but the survival function integrates to " + area + ".");
        }
    }

    private static void isMemoryless(LeadTime leadTime) {
        OptionalDouble rate = leadTime.memorylessRate();
        if (rate.isEmpty()) {
            throw EarlyVerdict.skip("It declares no memoryless rate.");
        }
        for (double time : ProbeTimes.of(leadTime)) {
            double expected = Math.exp(-rate.getAsDouble() * time);
            if (!(Math.abs(leadTime.survival(time) - expected) <= 1e-9)) {
                throw EarlyVerdict.fail("survival(" + time + ") = " + leadTime.survival(time)
                        + ", but a memoryless rate of " + rate.getAsDouble() + " means " + expected + ".");
            }
        }
    }

    /** Asked before the example's variance is integrated, which may be slow. */
    private boolean buildsFromMoments(double mean) {
        try {
            return provider.fromMoments(mean, mean / 2).isPresent();
        } catch (InvalidInputException noSuchMember) {
            return true;
        }
    }

    private void keepsMoments(LeadTime example) {
        double mean = example.mean();
        if (!buildsFromMoments(mean)) {
            throw EarlyVerdict.skip("It does not build members from moments.");
        }
        double variance = SurvivalIntegral.moment(example, 2, deadline()) - mean * mean;
        double sd = variance < 1e-9 * mean * mean ? 0 : Math.sqrt(variance);
        LeadTime member;
        try {
            member = create(provider.fromMoments(mean, sd)
                    .orElseThrow(() -> EarlyVerdict.skip("It does not build members from moments.")));
        } catch (InvalidInputException e) {
            throw EarlyVerdict.skip("It has no member for the moments of its examples. " + e.getMessage());
        }
        double memberVariance = SurvivalIntegral.moment(member, 2, deadline()) - member.mean() * member.mean();
        if (!(Math.abs(member.mean() - mean) <= 1e-5 * mean
                && Math.abs(memberVariance - sd * sd) <= 2e-5 * sd * sd + 1e-8 * mean * mean)) {
            throw EarlyVerdict.fail("Asked for a mean of " + mean + " and an sd of " + sd + ", it gave " + member.mean()
                    + " and " + Math.sqrt(Math.max(0, memberVariance)) + ".");
        }
    }
}
