package org.stockline.planning.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stockline.planning.item.ItemColumns;
import org.stockline.planning.plan.ItemPlan;
import org.stockline.planning.plan.Position;
import org.stockline.tables.source.MemoryBudget;
import org.stockline.tables.source.Row;
import org.stockline.tables.write.ColumnFormat;
import org.stockline.tables.write.TableWriter;

/** What to order now: each supplier's lines together, and the most urgent supplier and line first. */
public final class OrderList {
    private static final int BYTES_FOR_A_LINE = 150;
    private static final int BYTES_FOR_A_CELL = 48;
    private static final int LINES_IN_A_BLOCK = 256;
    private static final double NEGLIGIBLE = 1e-12;

    /** Figures that are not known are NaN. */
    private record Line(
            String supplier,
            String sku,
            String location,
            String description,
            long quantity,
            double value,
            double runOutProbability,
            long onHand,
            long onOrder,
            double leadTimeDays,
            String note,
            List<KeptColumns.Cell> kept) {}

    /** Chances that show alike count as equal, and the larger order then comes first. */
    private static final Comparator<Line> MOST_URGENT_FIRST = Comparator.comparingLong(
                    (Line line) -> -Math.round(1e4 * line.runOutProbability()))
            .thenComparingDouble(line -> -line.value());

    private final ItemColumns input;
    private final KeptColumns kept;
    private final MemoryBudget memory;
    private final List<Line> lines = new ArrayList<>();

    /** Starts an empty list. */
    public OrderList(ItemColumns input, KeptColumns kept) {
        this.input = input;
        this.kept = kept;
        this.memory = new MemoryBudget(input.table.file().name(), "lines to order");
    }

    void add(Row row, ItemPlan item) {
        Position position = item.position().orElse(null);
        if (position == null || position.orderNow() == 0) {
            return;
        }
        List<KeptColumns.Cell> own = kept.cells(row);
        long bytes = BYTES_FOR_A_LINE
                + bytes(item.supplier())
                + bytes(item.sku())
                + bytes(item.location())
                + bytes(item.description())
                + bytes(item.note());
        for (KeptColumns.Cell cell : own) {
            bytes += BYTES_FOR_A_CELL + bytes(cell.text());
        }
        memory.spend(bytes);
        lines.add(new Line(
                item.supplier(),
                item.sku(),
                item.location(),
                item.description(),
                position.orderNow(),
                position.orderValue().orElse(Double.NaN),
                runOutProbability(position),
                position.onHand(),
                position.onOrder(),
                item.leadTimeDays().orElse(Double.NaN),
                item.note(),
                own));
    }

    /** Returns the chance, or NaN. One below the engine's tolerance is 0, not 1e-272. */
    static double runOutProbability(Position position) {
        double chance = position.runOutProbability().orElse(Double.NaN);
        return chance < NEGLIGIBLE ? 0 : chance;
    }

    private static long bytes(String text) {
        return text.isEmpty() ? 0 : BYTES_FOR_A_CELL + 2L * text.length();
    }

    List<ColumnFormat> formats() {
        List<ColumnFormat> formats = new ArrayList<>();
        if (input.supplier.exists()) {
            formats.add(CellStyle.NAME.under("supplier"));
        }
        formats.add(CellStyle.CODE.under("sku"));
        if (input.location.exists()) {
            formats.add(CellStyle.CODE.under("location"));
        }
        if (input.description.exists()) {
            formats.add(CellStyle.NAME.under("description"));
        }
        formats.add(CellStyle.WHOLE.under("order_now"));
        formats.add(CellStyle.MONEY.under("order_value"));
        formats.add(CellStyle.SHARE.under("run_out_probability"));
        formats.add(CellStyle.WHOLE.under("on_hand"));
        formats.add(CellStyle.WHOLE.under("on_order"));
        formats.add(CellStyle.UNITS.under("lead_time_days"));
        if (input.supplier.exists()) {
            formats.add(CellStyle.MONEY.under("supplier_total"));
        }
        formats.add(CellStyle.NOTE.under("note"));
        return kept.after(formats);
    }

    /** Returns how many columns, from the left, name the line. */
    int keyColumns() {
        return input.supplier.exists() ? 2 : 1;
    }

    /** Writes all lines, and finishes the table. */
    void writeTo(TableWriter table, boolean workbook) throws IOException {
        lines.sort(MOST_URGENT_FIRST);
        Map<String, List<Line>> bySupplier = new LinkedHashMap<>();
        lines.forEach(line -> bySupplier
                .computeIfAbsent(line.supplier(), supplier -> new ArrayList<>(1))
                .add(line));
        for (List<Line> order : bySupplier.values()) {
            double total = order.stream()
                    .mapToDouble(Line::value)
                    .filter(Double::isFinite)
                    .reduce(Double::sum)
                    .orElse(Double.NaN);
            for (int from = 0; from < order.size(); from += LINES_IN_A_BLOCK) {
                TableWriter.Block block = table.block();
                order.subList(from, Math.min(order.size(), from + LINES_IN_A_BLOCK))
                        .forEach(line -> write(line, total, block, workbook));
                block.append();
            }
        }
        table.finish();
    }

    private void write(Line line, double supplierTotal, TableWriter.Block out, boolean workbook) {
        if (input.supplier.exists()) {
            out.text(line.supplier());
        }
        out.text(line.sku());
        if (input.location.exists()) {
            out.text(line.location());
        }
        if (input.description.exists()) {
            out.text(line.description());
        }
        out.number((double) line.quantity());
        out.number(line.value());
        out.number(line.runOutProbability());
        out.number((double) line.onHand());
        out.number((double) line.onOrder());
        out.number(line.leadTimeDays());
        if (input.supplier.exists()) {
            out.number(supplierTotal);
        }
        out.text(line.note());
        line.kept().forEach(cell -> cell.writeTo(out, workbook));
        out.endRow();
    }
}
