package org.stockline.engine.model.backorder;

import org.stockline.engine.guard.Bisection;
import org.stockline.engine.model.FeasibleRegion;

/** Which policies meet a region's fill rate and cycle service level. In each case of demand both rise with r and Q. */
record ServiceTargets(BackorderModel model, FeasibleRegion region) {
    /** Returns whether a policy up to this r, with a quantity in this range, may meet them; exact for one quantity. */
    boolean mayBeMet(long highestPoint, long least, long most) {
        return meetsFillRate(highestPoint, most) && mayMeetServiceLevel(highestPoint, least, most);
    }

    private boolean meetsFillRate(long r, long quantity) {
        return region.minFillRate() == 0 || 1 - model.shortSum(r, r + quantity) / quantity >= region.minFillRate();
    }

    /** Cases count by their orders, whose mix changes with Q, so each case gets the Q that helps the target most. */
    boolean mayMeetServiceLevel(long r, long least, long most) {
        if (region.minServiceLevel() == 0) {
            return true;
        }
        double surplus = 0;
        for (BackorderModel.WeightedCase each : model.cases()) {
            PositionSums sums = each.sums();
            double margin = sums.serviceLevel(r, most) - region.minServiceLevel();
            surplus += each.unitShare() * sums.reviews().shareWithin(margin < 0 ? least : most) * margin;
        }
        return surplus >= 0;
    }

    /** Returns a quantity below which no policy up to this reorder point meets them; above any if none does. */
    long leastQuantity(long r) {
        if (!region.hasServiceTarget() || r == FeasibleRegion.UNLIMITED) {
            return 1;
        }
        if (!mayMeetServiceLevel(r, 1, FeasibleRegion.UNLIMITED)) {
            return FeasibleRegion.UNLIMITED + 1;
        }
        long probe = Math.max(1, model.scale() * 4 - r);
        if (!mayBeMet(r, 1, probe)) {
            // A longer window is short of at least as many units, and few more, so far levels need no table.
            double needed = model.shortSum(r, r + probe) / (1 - region.minFillRate()) * (1 - 1e-12);
            return (long) Math.min(FeasibleRegion.UNLIMITED + 1.0, Math.max(probe + 1.0, needed));
        }
        return Bisection.first(0, probe, quantity -> mayBeMet(r, 1, quantity));
    }
}
