package org.stockline.kit;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.PluginException;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.api.plugin.LeadTimeProvider;
import org.stockline.api.plugin.Parameters;
import org.stockline.engine.plugin.Plugins;

/** The rules L1 to L8. */
final class LeadTimeRules extends RuleRun<LeadTime> {
    /** The rounding that the engine allows a survival function. */
    private static final double ROUNDING = 1e-12;

    private final LeadTimeProvider provider;
    private final Plugins host;

    LeadTimeRules(LeadTimeProvider provider, Plugins host) {
        super(provider);
        this.provider = provider;
        this.host = host;
    }

    @Override
    LeadTime create(Parameters values) {
        return host.createLeadTime(provider.id(), values);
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
        apply(Rule.L4, example -> ClosedForms.check(create(example)));
        apply(Rule.L5, example -> Samples.check(create(example)));
        apply(Rule.L6, example -> isMemoryless(create(example)));
        apply(Rule.L7, example -> keepsMoments(create(example)));
        apply(Rule.L8, example -> Fits.check(provider, create(example), this::create));
    }

    private static void survivalFalls(LeadTime leadTime) {
        double least = 1;
        double leastAt = 0;
        for (double time : probes(leadTime)) {
            double survival = leadTime.survival(time);
            if (survival > least + ROUNDING) {
                throw Stop.fail("survival(" + leastAt + ") = " + least + ", but later survival(" + time + ") = "
                        + survival + ".");
            }
            if (survival < least) {
                least = survival;
                leastAt = time;
            }
        }
    }

    /** Times on every scale, closely around the mean, and on both sides of each breakpoint; ascending. */
    private static double[] probes(LeadTime leadTime) {
        double mean = meanOrOne(leadTime);
        DoubleStream scales = IntStream.rangeClosed(-4000, 4000).mapToDouble(i -> Math.pow(2, i / 4.0));
        DoubleStream near = IntStream.rangeClosed(0, 4000).mapToDouble(i -> mean * i / 500);
        DoubleStream edges = Arrays.stream(leadTime.breakpoints())
                .flatMap(time -> DoubleStream.of(Math.nextDown(time), time, Math.nextUp(time)));
        return DoubleStream.concat(
                        DoubleStream.concat(scales, near),
                        DoubleStream.concat(edges, DoubleStream.of(Double.MAX_VALUE)))
                .filter(time -> time >= 0 && Double.isFinite(time))
                .sorted()
                .toArray();
    }

    private static double meanOrOne(LeadTime leadTime) {
        try {
            return leadTime.mean();
        } catch (PluginException e) {
            // A mean that is no time is for L2 to report.
            return 1;
        }
    }

    private static void integratesToMean(LeadTime leadTime) {
        double mean = leadTime.mean();
        double area = SurvivalIntegral.moment(leadTime, 1);
        if (!(Math.abs(area - mean) <= 1e-7 * mean + Double.MIN_NORMAL)) {
            throw Stop.fail("The mean is " + mean + ", but the survival function integrates to " + area + ".");
        }
    }

    private static void isMemoryless(LeadTime leadTime) {
        OptionalDouble rate = leadTime.memorylessRate();
        if (rate.isEmpty()) {
            throw Stop.skip("It declares no memoryless rate.");
        }
        for (double time : probes(leadTime)) {
            double expected = Math.exp(-rate.getAsDouble() * time);
            if (!(Math.abs(leadTime.survival(time) - expected) <= 1e-9)) {
                throw Stop.fail("survival(" + time + ") = " + leadTime.survival(time) + ", but a memoryless rate of "
                        + rate.getAsDouble() + " means " + expected + ".");
            }
        }
    }

    private void keepsMoments(LeadTime example) {
        double mean = example.mean();
        double variance = SurvivalIntegral.moment(example, 2) - mean * mean;
        double sd = variance < 1e-9 * mean * mean ? 0 : Math.sqrt(variance);
        LeadTime member;
        try {
            member = create(provider.fromMoments(mean, sd)
                    .orElseThrow(() -> Stop.skip("It does not build members from moments.")));
        } catch (InvalidInputException e) {
            throw Stop.skip("It has no member for the moments of its examples. " + e.getMessage());
        }
        double memberVariance = SurvivalIntegral.moment(member, 2) - member.mean() * member.mean();
        if (!(Math.abs(member.mean() - mean) <= 1e-5 * mean
                && Math.abs(memberVariance - sd * sd) <= 2e-5 * sd * sd + 1e-8 * mean * mean)) {
            throw Stop.fail("Asked for a mean of " + mean + " and an sd of " + sd + ", it gave " + member.mean()
                    + " and " + Math.sqrt(Math.max(0, memberVariance)) + ".");
        }
    }
}
