package org.stockline.planning.export;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.stockline.tables.write.ColumnFormat;
import org.stockline.tables.write.TableWriter;

/** The columns of a table with a row for each {@code R}. Those added here show its part {@code P}, or are blank without one. */
record Columns<R, P>(
        List<ColumnFormat> formats, List<BiConsumer<R, TableWriter.Block>> cells, Function<R, @Nullable P> part) {
    static <R> Columns<R, R> create() {
        return new Columns<>(new ArrayList<>(), new ArrayList<>(), row -> row);
    }

    /** Returns the same table, for adding the columns of another part. */
    <Q> Columns<R, Q> of(Function<R, @Nullable Q> other) {
        return new Columns<>(formats, cells, other);
    }

    void text(String name, CellStyle style, Function<P, String> text) {
        formats.add(style.under(name));
        cells.add((row, out) -> {
            P value = part.apply(row);
            out.text(value == null ? "" : text.apply(value));
        });
    }

    void number(String name, CellStyle style, ToDoubleFunction<P> figure) {
        formats.add(style.under(name));
        cells.add((row, out) -> {
            P value = part.apply(row);
            out.number(value == null ? Double.NaN : figure.applyAsDouble(value));
        });
    }

    void optional(String name, CellStyle style, Function<P, OptionalDouble> figure) {
        number(name, style, value -> figure.apply(value).orElse(Double.NaN));
    }

    void whole(String name, ToLongFunction<P> units) {
        number(name, CellStyle.WHOLE, value -> (double) units.applyAsLong(value));
    }

    void optionalWhole(String name, Function<P, OptionalLong> units) {
        number(name, CellStyle.WHOLE, value -> {
            OptionalLong known = units.apply(value);
            return known.isPresent() ? (double) known.getAsLong() : Double.NaN;
        });
    }

    /** Writes a row's cells, and after them the user's own. */
    void write(R row, List<KeptColumns.Cell> kept, TableWriter.Block out, boolean workbook) {
        cells.forEach(cell -> cell.accept(row, out));
        kept.forEach(cell -> cell.writeTo(out, workbook));
    }
}
