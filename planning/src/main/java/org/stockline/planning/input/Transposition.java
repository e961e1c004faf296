package org.stockline.planning.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stockline.tables.source.Grid;
import org.stockline.tables.source.MemoryBudget;
import org.stockline.tables.source.Row;
import org.stockline.tables.source.Rows;

/** Turns a table on its side, in memory. The line of each new row is the number of its old column. */
final class Transposition {
    private Transposition() {}

    /** Returns a header of {@code corner} and the cells at the first place, over a row for each further place. */
    static Header of(Table table, Grid source, String corner, List<Integer> places) throws IOException {
        MemoryBudget budget = new MemoryBudget(table.file().name(), "cells");
        List<Row> rows = new ArrayList<>(List.of(table.header()));
        table.forEachRowOrRefuse(row -> {
            budget.spend(row.weight() + 8L * places.size());
            rows.add(row);
        });
        List<Row> turned = new ArrayList<>();
        for (int place : places) {
            String[] cells = new String[rows.size()];
            @Nullable String[] numbers = new String[rows.size()];
            for (int i = 0; i < cells.length; i++) {
                cells[i] = turned.isEmpty() && i == 0 ? corner : rows.get(i).cell(place);
                numbers[i] = rows.get(i).storedNumber(place);
            }
            turned.add(new Row(place + 1L, cells, numbers, Row.Origin.SHEET));
        }
        return new Header(
                new Grid(source.sheet(), source.isCommaSeparated(), () -> passOver(turned)), turned.get(0), List.of());
    }

    private static Rows passOver(List<Row> rows) {
        return new Rows() {
            private int at;

            @Override
            public @Nullable Row next() {
                return at < rows.size() ? rows.get(at++) : null;
            }

            @Override
            public double progress() {
                return (double) at / rows.size();
            }

            @Override
            public void close() {}
        };
    }
}
