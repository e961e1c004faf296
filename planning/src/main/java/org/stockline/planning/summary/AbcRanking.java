package org.stockline.planning.summary;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.stockline.planning.plan.AbcClass;

/**
 * Ranks items by their yearly usage, in bounded memory. Each usage has a bin of its own until there are too many; then
 * neighbours share one. A class ends with the bin that completes its share.
 */
public final class AbcRanking implements Serializable {
    private static final long serialVersionUID = 1L;

    private static final double SHARE_OF_A = 0.8;
    private static final double SHARE_OF_A_AND_B = 0.95;

    /** The last bits of a double, in which equal usages differ by rounding. */
    private static final int ROUNDED_BITS = 20;

    /** The lowest ranks of the classes A and B, and the yearly usage of all items. */
    public record Limits(long leastOfA, long leastOfB, double total) implements Serializable {
        /** Returns whether so many units are worth a class A item's yearly usage, or a thousandth of the catalogue's. */
        public boolean isLarge(double units, double unitCost) {
            return classOf(units, unitCost) == AbcClass.A || (unitCost > 0 && units * unitCost >= total / 1000);
        }

        /** Returns the class of an item with this usage. Its unit cost may be NaN. */
        public AbcClass classOf(double unitsPerYear, double unitCost) {
            return unitsPerYear > 0 ? classOf(rankOf(unitsPerYear, unitCost)) : AbcClass.C;
        }

        AbcClass classOf(long rank) {
            return rank >= leastOfA ? AbcClass.A : rank >= leastOfB ? AbcClass.B : AbcClass.C;
        }
    }

    /** A bin is known by its lowest rank. That ends in many zero bits, on which the hashes of longs collide. */
    record Bin(long rank) implements Serializable {
        /** Returns the bin that holds a rank, or an earlier and narrower bin, where ranks share so many last bits. */
        static Bin of(long rank, int sharedBits) {
            return new Bin(rank >> sharedBits << sharedBits);
        }

        @Override
        public int hashCode() {
            return (int) ((rank * 0x9E3779B97F4A7C15L) >>> 32);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Bin bin && bin.rank == rank;
        }
    }

    private final int mostBins;

    private HashMap<Bin, Double> usage = new HashMap<>();

    private int sharedBits;

    /** A kept ranking is asked again for each new goal. */
    private transient @Nullable Limits limits;

    /** Starts a ranking that is exact up to this many items. */
    public AbcRanking(int mostBins) {
        this.mostBins = mostBins;
    }

    /** Rises with the value used; it is negative, and rises with the units, where the unit cost is not above 0. */
    static long rankOf(double unitsPerYear, double unitCost) {
        long bits = Double.doubleToLongBits(usageOf(unitsPerYear, unitCost)) + (1L << (ROUNDED_BITS - 1));
        return (unitCost > 0 ? bits : bits | Long.MIN_VALUE) >> ROUNDED_BITS;
    }

    static double usageOf(double unitsPerYear, double unitCost) {
        return unitCost > 0 ? unitsPerYear * unitCost : unitsPerYear;
    }

    public void add(double unitsPerYear, double unitCost) {
        add(rankOf(unitsPerYear, unitCost), usageOf(unitsPerYear, unitCost), sharedBits);
    }

    public void merge(AbcRanking other) {
        other.usage.forEach((bin, sum) -> add(bin.rank(), sum, other.sharedBits));
    }

    void add(long rank, double sum, int leastSharedBits) {
        limits = null;
        usage.merge(Bin.of(rank, sharedBits), sum, Double::sum);
        while (usage.size() > mostBins || sharedBits < leastSharedBits) {
            sharedBits++;
            HashMap<Bin, Double> wider = new HashMap<>();
            usage.forEach((bin, part) -> wider.merge(Bin.of(bin.rank(), sharedBits), part, Double::sum));
            usage = wider;
        }
    }

    /** Returns the classes' limits. Where any item has a value, those without one are in class C. */
    public Limits limits() {
        if (limits == null) {
            limits = ranked();
        }
        return limits;
    }

    private Limits ranked() {
        NavigableMap<Long, Double> all = new TreeMap<>();
        usage.forEach((bin, sum) -> all.put(bin.rank(), sum));
        NavigableMap<Long, Double> bins = all.ceilingKey(0L) == null ? all : all.tailMap(0L, true);
        double total = bins.values().stream().mapToDouble(sum -> sum).sum();
        long leastOfA = Long.MAX_VALUE;
        long leastOfB = Long.MAX_VALUE;
        double above = 0;
        for (Map.Entry<Long, Double> bin : bins.descendingMap().entrySet()) {
            // The margin keeps a class that is exactly full from taking another bin by rounding.
            double share = above / total + 1e-12;
            leastOfA = share < SHARE_OF_A ? bin.getKey() : leastOfA;
            leastOfB = share < SHARE_OF_A_AND_B ? bin.getKey() : leastOfB;
            above += bin.getValue();
        }
        return new Limits(leastOfA, leastOfB, total);
    }
}
