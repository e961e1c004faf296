package org.stockline.engine.overlap;

import org.jspecify.annotations.Nullable;
import org.stockline.api.Policy;

/**
 * The shelf alone, simulated from order to order and not from customer to customer.
 *
 * <p>The position, stock plus open orders, falls from at most r + Q to r in each cycle. Orders come in lots of Q, so the
 * shelf can be empty at only one position on the way: the multiple of Q. A cycle is therefore two legs, down to that
 * position and on to r, and the time that a leg takes is one gamma draw. Where a sum has a known expectation given the
 * path so far, that is what is added, which removes most of the noise.
 */
final class CycleRun {
    private final long reorderPoint;
    private final long quantity;
    private final long emptyPosition;
    private final double basketEnds;
    private final @Nullable Crowds crowds;
    private final GammaTimes times;
    private final Pipeline pipeline = new Pipeline();

    /** A rotation of the tape's two normals, so that the first always decides the length of the whole cycle. */
    private final double cosine;

    private final double sine;

    private long position;
    private double now;
    private boolean basketWasCut;

    CycleRun(Policy policy, double meanBasket, @Nullable Crowds crowds, GammaTimes times) {
        this.reorderPoint = policy.reorderPoint();
        this.quantity = policy.orderQuantity();
        this.emptyPosition = (reorderPoint / quantity + 1) * quantity;
        this.basketEnds = 1 / meanBasket;
        this.crowds = crowds;
        this.times = times;
        double firstLegShare = (double) (reorderPoint % quantity) / quantity;
        this.cosine = Math.sqrt(firstLegShare);
        this.sine = Math.sqrt(1 - firstLegShare);
        this.position = policy.maxStock();
    }

    long emptyPosition() {
        return emptyPosition;
    }

    void play(Tape tape, CycleSums sums) {
        for (int cycle = 0; cycle < Tape.CYCLES; cycle++) {
            double whole = tape.paces[2 * cycle];
            double split = tape.paces[2 * cycle + 1];
            boolean hasLoss = basketWasCut;
            basketWasCut = false;
            if (position > emptyPosition) {
                sellDownTo(emptyPosition, tape, 2 * cycle, cosine * whole + sine * split, sums);
            }
            double lossChance = 0;
            if (position > reorderPoint) {
                hasLoss |= basketWasCut;
                basketWasCut = false;
                if (isEmpty()) {
                    lossChance = waitForDelivery(sums);
                }
                sellDownTo(reorderPoint, tape, 2 * cycle + 1, sine * whole - cosine * split, sums);
            }
            // What the basket that triggers an order loses belongs to the cycle that the order begins.
            sums.cyclesWithLoss += hasLoss ? 1 : lossChance;
            order(tape.leadTimes[cycle], sums);
        }
        sums.cycles += Tape.CYCLES;
    }

    /** Moves on to the customer who takes the position to {@code target} or below. */
    private void sellDownTo(long target, Tape tape, int leg, double pace, CycleSums sums) {
        long units = position - target;
        // The position rests for one gap where it starts, and at each level below if a basket ends there.
        double below = (units - 1) * basketEnds;
        sums.stockedTime += 1 + below;
        sums.positionTime += position + below * (position + target) / 2;
        if (crowds == null) {
            now += times.draw(units, pace);
            position = target;
            return;
        }
        now += times.draw(crowds.draw(units, tape.crowds[leg]), pace);
        position = target - tape.overshoots[leg];
        if (position < pipeline.lotsAtMost() * quantity) {
            long cut = pipeline.receive(now) * quantity - position;
            if (cut > 0) {
                sums.cutFromBaskets += (double) cut;
                position += cut;
                basketWasCut = true;
            }
        }
    }

    private boolean isEmpty() {
        return position == emptyPosition
                && pipeline.lotsAtMost() * quantity >= position
                && pipeline.receive(now) * quantity == position;
    }

    /** Returns the probability that a customer came meanwhile. */
    private double waitForDelivery(CycleSums sums) {
        double due = pipeline.firstDue();
        double wait = due - now;
        now = due;
        sums.stockouts++;
        sums.emptyTime += wait;
        sums.positionTime += wait * emptyPosition;
        return 1 - Math.exp(-wait);
    }

    private void order(double leadTime, CycleSums sums) {
        long shortfall = reorderPoint - position;
        int lots = shortfall < quantity ? 1 : (int) shortfall / (int) quantity + 1;
        pipeline.add(now + leadTime, lots);
        position += lots * quantity;
        sums.ordersByLots.add(lots, 1);
    }
}
