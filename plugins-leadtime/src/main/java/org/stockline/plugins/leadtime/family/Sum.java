package org.stockline.plugins.leadtime.family;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.leadtime.DemandRequest;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.api.leadtime.LeadTimeDemand;
import org.stockline.api.plugin.Parameter;
import org.stockline.api.plugin.Parameters;
import org.stockline.plugins.leadtime.convolution.SumOfTwo;
import org.stockline.plugins.leadtime.demand.ConvolvedDemand;

/** Independent stages, one after the other. */
public final class Sum implements LeadTime {
    private static final int MAX_STAGES = 20;

    private final List<LeadTime> stages;

    /** The same time, known only by its mean and survival function. */
    private final LeadTime total;

    private Sum(List<LeadTime> stages) {
        if (stages.isEmpty()) {
            throw new InvalidInputException("parts", "is empty but needs at least one lead time.");
        }
        if (stages.size() > MAX_STAGES) {
            throw new InvalidInputException(
                    InvalidInputException.Reason.LIMIT_EXCEEDED,
                    "parts",
                    "has " + stages.size() + " stages but the limit is " + MAX_STAGES
                            + ". Join the fixed ones, or use type erlang for equal ones.");
        }
        this.stages = stages;
        this.total = inHalves(stages);
    }

    /** Each convolution asks more of the ones below it, so the tree is kept shallow. */
    private static LeadTime inHalves(List<LeadTime> stages) {
        int half = stages.size() / 2;
        return half == 0
                ? stages.get(0)
                : new SumOfTwo(inHalves(stages.subList(0, half)), inHalves(stages.subList(half, stages.size())));
    }

    @Override
    public double mean() {
        return total.mean();
    }

    @Override
    public double survival(double time) {
        return total.survival(time);
    }

    @Override
    public double[] breakpoints() {
        return total.breakpoints();
    }

    @Override
    public Optional<LeadTimeDemand> demand(DemandRequest request) {
        if (request.arrivalRate() * mean() > ConvolvedDemand.LEVELS / 2.0) {
            return Optional.empty();
        }
        return Optional.of(new ConvolvedDemand(
                stages.stream().map(request::demandDuring).toList(), () -> request.demandDuring(total)));
    }

    @Override
    public double sample(RandomGenerator random) {
        double sum = 0;
        for (LeadTime stage : stages) {
            sum += stage.sample(random);
        }
        return sum;
    }

    public static final class Provider extends BuiltInLeadTimeProvider {
        public Provider() {
            super(
                    "sum",
                    "Independent stages in a row, such as making and shipping",
                    Parameter.leadTimes("parts", "the stages, each a lead time of any type"));
        }

        @Override
        LeadTime build(Parameters values) {
            return new Sum(values.leadTimes("parts"));
        }

        @Override
        public List<Parameters> examples() {
            LeadTime making =
                    new Gamma.Provider().create(Parameters.of("mean", 6).with("sd", 2));
            LeadTime shipping =
                    new Uniform.Provider().create(Parameters.of("min", 1).with("max", 3));
            return List.of(Parameters.none().withLeadTimes("parts", List.of(making, shipping)));
        }
    }
}
