package org.stockline.planning.history;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.stockline.planning.input.NumberColumn;
import org.stockline.planning.input.cell.BlankMarks;
import org.stockline.tables.source.MemoryBudget;
import org.stockline.tables.source.Row;

/**
 * An item's price, supplier and so on, where only its sales lines give them: the median of its prices above zero, its
 * latest stock, and in each other column the first cell that is filled.
 */
final class ItemAttributes {
    /** Beyond so many prices, an evenly spaced sample of them is kept. */
    private static final int MOST_PRICES = 256;

    private record Filling(int place, String cell, boolean typed) {}

    final LatestStock stock;

    private final BitSet blanks = new BitSet();
    private final List<Filling> fillings = new ArrayList<>(0);
    private double[] prices = new double[2];
    private int kept;
    private long seen;
    private long stride = 1;

    /** Starts from the first line, of which the cells at these places describe the item. */
    ItemAttributes(Row first, int[] places, LatestStock.Columns today, MemoryBudget budget) {
        budget.spend(220);
        stock = new LatestStock(today);
        for (int place : places) {
            blanks.set(place, BlankMarks.isBlank(first.cell(place)));
        }
    }

    void add(Row row, NumberColumn price, MemoryBudget budget) {
        for (int place = blanks.nextSetBit(0); place >= 0; place = blanks.nextSetBit(place + 1)) {
            if (!BlankMarks.isBlank(row.cell(place))) {
                budget.spend(80 + 2L * row.cell(place).length());
                fillings.add(new Filling(place, row.cell(place), row.isTypedNumber(place)));
                blanks.clear(place);
            }
        }
        double own = price.ownOrNaN(row);
        if (own > 0 && seen++ % stride == 0) {
            keep(own, budget);
        }
    }

    private void keep(double price, MemoryBudget budget) {
        if (kept == MOST_PRICES) {
            kept /= 2;
            stride *= 2;
            for (int i = 0; i < kept; i++) {
                prices[i] = prices[2 * i];
            }
        } else if (kept == prices.length) {
            budget.spend((long) Double.BYTES * kept);
            prices = Arrays.copyOf(prices, 2 * kept);
        }
        prices[kept++] = price;
    }

    Row applyTo(Row first, NumberColumn price) {
        Row row = first;
        for (Filling filling : fillings) {
            row = row.with(filling.place, filling.cell, filling.typed);
        }
        row = stock.applyTo(row);
        if (kept == 0) {
            return row;
        }
        double[] sorted = Arrays.copyOf(prices, kept);
        Arrays.sort(sorted);
        return row.with(
                price.index(), BigDecimal.valueOf(sorted[(kept - 1) / 2]).toPlainString(), true);
    }
}
