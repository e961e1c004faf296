package org.stockline.engine.demand;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.stockline.api.leadtime.LeadTimeDemand;
import org.stockline.engine.guard.Interruption;
import org.stockline.engine.guard.Limits;

/**
 * The tail T(j) = P(N &gt; j), the loss function B(j) = E[(N − j)⁺] and their sums, for a number of customers N, cached in
 * blocks of levels. Thread-safe: the cached values are immutable, so a race only repeats work.
 */
public final class DemandTable implements UnitDemand {
    private static final int MOST_BLOCK_BITS = 8;
    private static final int LAZY_BLOCK_BITS = 1;
    private static final int EAGER_BLOCKS = 4;
    private static final int VISITS_BEFORE_TABULATING = 2;

    /** From this many blocks on, a sum is first tried from a few of its points. */
    private static final int INTERPOLATED_BLOCKS = 4;

    /** The accuracy of a plugin's own values. Extrapolation leaves an accepted sum far more accurate than this. */
    private static final double RELATIVE_TOLERANCE = 1e-9;

    private static final double ABSOLUTE_TOLERANCE = 1e-15;

    /** The levels from {@code from} on: a whole block, or a single level while the block is only being visited. */
    private final class Levels {
        final long from;
        final double[] tails;
        final double[] losses;
        final int visits;
        double @Nullable [] rundownStocks;
        private volatile double @Nullable [] lossSums;

        Levels(long from, int length, int visits) {
            this.from = from;
            this.tails = new double[length];
            this.losses = new double[length];
            this.visits = visits;
            tabulate(from, tails, losses);
        }

        int offset(long level) {
            return (int) level & (tails.length - 1);
        }

        /** Returns Σ B from each level to the block's end. Small terms come first, so far tails keep their digits. */
        double[] lossSums() {
            double[] sums = lossSums;
            if (sums == null) {
                sums = losses.clone();
                for (int i = sums.length - 2; i >= 0; i--) {
                    sums[i] += sums[i + 1];
                }
                lossSums = sums;
            }
            return sums;
        }
    }

    /** Σ T(j) over the levels before a block, and the rundown stock at its first level. */
    private record Sums(double tails, double rundownStock) {}

    /** B at one level, and its slope there. */
    private record Point(long level, double loss, double slope) {
        /** Returns Σ B from here to just before another point, by the Euler–Maclaurin formula; exact for a cubic. */
        double sumUpTo(Point end) {
            double n = (double) (end.level - level);
            return n * (loss + end.loss) / 2 + (loss - end.loss) / 2 + (n * n - 1) / 12 * (slope - end.slope);
        }
    }

    private final LeadTimeDemand customers;
    private final double mean;
    private final boolean sparse;

    private final int blockBits;
    private final int lastOffset;

    /** Each block has one slot, so memory stays small however far a search goes. */
    private final @Nullable Levels[] slots;

    /** Sums of B over 2ᵏ aligned blocks, by twice the first block's index plus 2ᵏ. */
    private final Map<Long, Double> spans = new ConcurrentHashMap<>();

    private final List<Sums> sumsBefore = new ArrayList<>();

    /** A block in which B is 0 throughout, which stands for all higher ones. */
    private @Nullable Levels exhausted;

    private long tabulations;

    /**
     * Prepares an empty table.
     *
     * @param mean E[N]
     * @param scale about the highest level that will be read often
     * @param tables how many tables are in use at once, and so must each cache less
     * @param sparse whether readers jump about at first, so that a far block is tabulated only after a few visits
     */
    public DemandTable(LeadTimeDemand customers, double mean, double scale, int tables, boolean sparse) {
        this.customers = customers;
        this.mean = mean;
        this.sparse = sparse;
        // Most searches end below twice the scale, so one block usually serves.
        int bits = Long.SIZE - Long.numberOfLeadingZeros((long) (2.2 * scale) + 12);
        boolean isLazy = sparse && !customers.isCheaperInRuns();
        this.blockBits = isLazy ? LAZY_BLOCK_BITS : Math.min(bits, MOST_BLOCK_BITS);
        this.lastOffset = (1 << blockBits) - 1;
        this.slots = new Levels[isLazy ? 128 : bits < MOST_BLOCK_BITS ? 32 : bits < 14 || tables > 8 ? 128 : 1024];
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double meanOvershoot() {
        return 0;
    }

    @Override
    public double tail(long level) {
        if (level < 0) {
            return 1;
        }
        Levels levels = levelsWith(level);
        return levels.tails[levels.offset(level)];
    }

    @Override
    public double loss(long level) {
        if (level < 0) {
            return mean - level;
        }
        Levels levels = levelsWith(level);
        return levels.losses[levels.offset(level)];
    }

    @Override
    public double shortChance(long level) {
        return tail(level - 1);
    }

    @Override
    public double deficitTail(long level) {
        return tail(level);
    }

    @Override
    public double deficitLoss(long level) {
        return loss(level);
    }

    /** Block by block, since this is much of a small item's optimum with backorders. */
    @Override
    public void addTo(int from, int to, double weight, double share, double[] heads, double[] losses, double[] shorts) {
        double before = tail(from - 1L);
        for (int start = from, end; start < to; start = end) {
            end = Math.min(to, (start | lastOffset) + 1);
            Levels block = block(start >> blockBits);
            int first = start & ~lastOffset;
            for (int y = start; y < end; y++) {
                shorts[y] += share * before;
                before = block.tails[y - first];
                heads[y] += before < 1 ? weight * (1 - before) : 0;
                losses[y] += weight * block.losses[y - first];
            }
        }
    }

    /** Copies T and B at this many levels, from {@code first} ≥ 0 on, to the start of two arrays. */
    void read(long first, int count, double[] tails, double[] losses) {
        for (int done = 0; done < count; ) {
            Levels levels = levelsWith(first + done);
            int offset = levels.offset(first + done);
            int length = Math.min(count - done, levels.tails.length - offset);
            System.arraycopy(levels.tails, offset, tails, done, length);
            System.arraycopy(levels.losses, offset, losses, done, length);
            done += length;
        }
    }

    /** Here {@code from} may be negative. */
    @Override
    public double lossSum(long from, long to) {
        if (from >= to) {
            return 0;
        }
        if (from < 0) {
            long end = Math.min(to, 0);
            return (end - from) * (mean - (from + end - 1) / 2.0) + lossSum(0, to);
        }
        long first = from >> blockBits;
        long last = to >> blockBits;
        double[] sums = block(first).lossSums();
        double sum = sums[(int) from & lastOffset];
        if (first == last) {
            return sum - sums[(int) to & lastOffset];
        }
        for (long index = first + 1; index < last; ) {
            long count = Math.min(Long.lowestOneBit(index), Long.highestOneBit(last - index));
            sum += spanSum(index, count);
            index += count;
        }
        double[] lastSums = block(last).lossSums();
        return sum + (lastSums[0] - lastSums[(int) to & lastOffset]);
    }

    /** Returns Σ B over {@code count} blocks, where the count is a power of 2 that divides the first index. */
    private double spanSum(long index, long count) {
        if (count == 1) {
            return block(index).lossSums()[0];
        }
        Double known = spans.get(2 * index + count);
        if (known != null) {
            return known;
        }
        double sum = count < INTERPOLATED_BLOCKS ? Double.NaN : interpolatedSum(index, count);
        if (Double.isNaN(sum)) {
            sum = spanSum(index, count / 2) + spanSum(index + count / 2, count / 2);
        }
        spans.put(2 * index + count, sum);
        return sum;
    }

    /** Returns a span's sum if one cubic and two agree on it, or else NaN. B is convex, so no spike can hide. */
    private double interpolatedSum(long index, long count) {
        Point start = point(index << blockBits);
        Point middle = point((index + count / 2) << blockBits);
        Point end = point((index + count) << blockBits);
        double coarse = start.sumUpTo(end);
        double fine = start.sumUpTo(middle) + middle.sumUpTo(end);
        double tolerance = RELATIVE_TOLERANCE * fine + ABSOLUTE_TOLERANCE * (double) (count << blockBits);
        return Math.abs(fine - coarse) <= tolerance ? Math.max(0, fine + (fine - coarse) / 15) : Double.NaN;
    }

    private Point point(long level) {
        double[] tails = new double[2];
        double[] losses = new double[2];
        tabulate(level - 1, tails, losses);
        return new Point(level, losses[1], -(tails[0] + tails[1]) / 2);
    }

    @Override
    public synchronized double rundownStock(long level) {
        Limits.require(
                "The stock level to sum up to",
                (double) level,
                (double) Math.min(Limits.SUMMED_LEVELS, 1L << (blockBits + 19)),
                "Set constraints.maxStock, or count in packs.");
        int block = (int) (level >> blockBits);
        if (sumsBefore.isEmpty()) {
            sumsBefore.add(new Sums(0, 0));
        }
        while (sumsBefore.size() <= block) {
            rundownStocks(sumsBefore.size() - 1);
        }
        return rundownStocks(block)[(int) level & lastOffset];
    }

    /** The rundown stock grows from level n to n + 1 by Σ T(j) over j ≤ n. */
    private double[] rundownStocks(int block) {
        Levels levels = tabulated(block);
        double[] stocks = levels.rundownStocks;
        if (stocks == null) {
            stocks = new double[levels.tails.length];
            double tails = sumsBefore.get(block).tails();
            double stock = sumsBefore.get(block).rundownStock();
            for (int i = 0; i < stocks.length; i++) {
                stocks[i] = stock;
                tails += levels.tails[i];
                stock += tails;
            }
            if (sumsBefore.size() == block + 1) {
                sumsBefore.add(new Sums(tails, stock));
            }
            levels.rundownStocks = stocks;
        }
        return stocks;
    }

    private Levels levelsWith(long level) {
        Levels levels = slots[slot(level >> blockBits)];
        return levels != null && level - levels.offset(level) == levels.from ? levels : fetch(level, levels);
    }

    private Levels fetch(long level, @Nullable Levels cached) {
        long index = level >> blockBits;
        int visits = cached != null && cached.from >> blockBits == index ? cached.visits : 0;
        if (!sparse || index < EAGER_BLOCKS || visits >= VISITS_BEFORE_TABULATING) {
            return block(index);
        }
        Levels single = new Levels(level, 1, visits + 1);
        slots[slot(index)] = single;
        return single;
    }

    private Levels block(long index) {
        Levels zeros = exhausted;
        return zeros != null && index << blockBits >= zeros.from ? zeros : tabulated(index);
    }

    private Levels tabulated(long index) {
        Levels levels = slots[slot(index)];
        if (levels == null || levels.from != index << blockBits || levels.tails.length == 1) {
            levels = new Levels(index << blockBits, lastOffset + 1, 0);
            slots[slot(index)] = levels;
            exhausted = levels.losses[0] == 0 ? levels : exhausted;
        }
        return levels;
    }

    private int slot(long index) {
        return (int) index & (slots.length - 1);
    }

    /** The quadrature keeps state, so one thread at a time may ask it. */
    private synchronized void tabulate(long from, double[] tails, double[] losses) {
        Interruption.check();
        tabulations++;
        customers.tabulate(from, tails, losses);
    }

    /** Returns how often values had to be computed, which is most of a long search's work. */
    public synchronized long tabulations() {
        return tabulations;
    }
}
