package org.stockline.planning.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.stockline.planning.item.ItemColumns;
import org.stockline.planning.plan.ItemPlan;
import org.stockline.planning.plan.Position;
import org.stockline.planning.purchase.OrderLine;
import org.stockline.planning.purchase.PurchaseOrder;
import org.stockline.tables.source.MemoryBudget;
import org.stockline.tables.source.Row;
import org.stockline.tables.write.ColumnFormat;
import org.stockline.tables.write.TableWriter;

/** Collects what to order now, and writes it as {@link PurchaseOrder}s. */
public final class OrderList {
    private static final int BYTES_FOR_A_LINE = 170;
    private static final int BYTES_FOR_A_CELL = 48;
    private static final int LINES_IN_A_BLOCK = 256;

    private record Listed(OrderLine line, OptionalDouble supplierTotal) {}

    private final KeptColumns kept;
    private final MemoryBudget memory;
    private final Columns<Listed, Listed> columns = Columns.create();
    private final int keyColumns;
    private final List<OrderLine> lines = new ArrayList<>();
    private final IdentityHashMap<OrderLine, List<KeptColumns.Cell>> keptCells = new IdentityHashMap<>();

    /** Starts an empty list. */
    public OrderList(ItemColumns input, KeptColumns kept) {
        this.kept = kept;
        this.memory = new MemoryBudget(input.table.file().name(), "lines to order");
        this.keyColumns = input.supplier.exists() ? 2 : 1;
        Columns<Listed, OrderLine> line = columns.of(Listed::line);
        Columns<Listed, Position> position = columns.of(row -> row.line().position());
        if (input.supplier.exists()) {
            line.text("supplier", CellStyle.NAME, OrderLine::supplier);
        }
        line.text("sku", CellStyle.CODE, OrderLine::sku);
        if (input.location.exists()) {
            line.text("location", CellStyle.CODE, OrderLine::location);
        }
        if (input.description.exists()) {
            line.text("description", CellStyle.NAME, OrderLine::description);
        }
        position.whole("order_now", Position::orderNow);
        position.optional("order_value", CellStyle.MONEY, Position::orderValue);
        position.number("run_out_probability", CellStyle.SHARE, PlanColumns::runOutProbability);
        position.whole("on_hand", Position::onHand);
        position.whole("on_order", Position::onOrder);
        line.number("lead_time_days", CellStyle.UNITS, OrderLine::leadTimeDays);
        if (input.supplier.exists()) {
            columns.optional("supplier_total", CellStyle.MONEY, Listed::supplierTotal);
        }
        line.text("note", CellStyle.NOTE, OrderLine::note);
        if (input.reserved.exists()) {
            position.whole("reserved", Position::reserved);
        }
    }

    void add(Row row, ItemPlan item) {
        if (item.position().filter(position -> position.orderNow() > 0).isEmpty()) {
            return;
        }
        OrderLine line = OrderLine.of(item);
        List<KeptColumns.Cell> own = kept.cells(row);
        memory.spend(BYTES_FOR_A_LINE
                + Stream.of(line.supplier(), line.sku(), line.location(), line.description(), line.note())
                        .mapToLong(OrderList::bytes)
                        .sum()
                + own.stream()
                        .mapToLong(cell -> BYTES_FOR_A_CELL + bytes(cell.text()))
                        .sum());
        lines.add(line);
        keptCells.put(line, own);
    }

    private static long bytes(String text) {
        return text.isEmpty() ? 0 : BYTES_FOR_A_CELL + 2L * text.length();
    }

    List<ColumnFormat> formats() {
        return kept.after(columns.formats());
    }

    /** Returns how many columns, from the left, name the line. */
    int keyColumns() {
        return keyColumns;
    }

    /** Writes all lines, and finishes the table. */
    void writeTo(TableWriter table, boolean workbook) throws IOException {
        for (PurchaseOrder order : PurchaseOrder.bySupplier(lines)) {
            OptionalDouble total = order.total();
            for (int from = 0; from < order.lines().size(); from += LINES_IN_A_BLOCK) {
                TableWriter.Block block = table.block();
                for (OrderLine line :
                        order.lines().subList(from, Math.min(order.lines().size(), from + LINES_IN_A_BLOCK))) {
                    columns.write(new Listed(line, total), keptCells.getOrDefault(line, List.of()), block, workbook);
                    block.endRow();
                }
                block.append();
            }
        }
        table.finish();
    }
}
