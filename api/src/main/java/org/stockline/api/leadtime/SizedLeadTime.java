package org.stockline.api.leadtime;

import java.util.Optional;

/** A lead time that is no more than a caller's function of the order's size. */
record SizedLeadTime(LeadTime ofOneUnit, LeadTimeBySize sizes) implements LeadTime {
    @Override
    public double mean() {
        return ofOneUnit.mean();
    }

    @Override
    public double survival(double time) {
        return ofOneUnit.survival(time);
    }

    @Override
    public double[] breakpoints() {
        return ofOneUnit.breakpoints();
    }

    @Override
    public Optional<LeadTimeBySize> bySize() {
        return Optional.of(sizes);
    }

    @Override
    public String toString() {
        return "a function of the order's size, with mean " + mean() + " for one unit";
    }
}
