package org.stockline.planning.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.stockline.planning.item.ItemColumns;
import org.stockline.planning.plan.ItemPlan;
import org.stockline.planning.plan.Position;
import org.stockline.tables.write.ColumnFormat;
import org.stockline.tables.write.TableWriter;

/** Collects what the sites order now, and writes it by warehouse and site. Its rows are among those that a network keeps. */
public final class TransferList {
    private final Columns<ItemPlan, ItemPlan> columns = Columns.create();
    private final List<ItemPlan> lines = new ArrayList<>();

    /** Starts an empty list. */
    public TransferList(ItemColumns input) {
        Columns<ItemPlan, Position> position =
                columns.of(line -> line.position().orElse(null));
        columns.text("source", CellStyle.CODE, ItemPlan::source);
        columns.text("location", CellStyle.CODE, ItemPlan::location);
        columns.text("sku", CellStyle.CODE, ItemPlan::sku);
        if (input.description.exists()) {
            columns.text("description", CellStyle.NAME, ItemPlan::description);
        }
        columns.optionalWhole("ship_now", ItemPlan::shipNow);
        position.whole("order_now", Position::orderNow);
        position.number("run_out_probability", CellStyle.SHARE, PlanColumns::runOutProbability);
        position.whole("on_hand", Position::onHand);
        position.whole("on_order", Position::onOrder);
        columns.text("note", CellStyle.NOTE, ItemPlan::note);
    }

    void add(ItemPlan item) {
        if (item.position().filter(position -> position.orderNow() > 0).isPresent()) {
            lines.add(item);
        }
    }

    List<ColumnFormat> formats() {
        return columns.formats();
    }

    /** Writes all lines, and finishes the table. */
    void writeTo(TableWriter table, boolean workbook) throws IOException {
        lines.sort(Comparator.comparing(ItemPlan::source)
                .thenComparing(ItemPlan::location)
                .thenComparing(ItemPlan::sku));
        TableWriter.Block block = table.block();
        for (ItemPlan line : lines) {
            columns.write(line, List.of(), block, workbook);
            block.endRow();
        }
        block.append();
        table.finish();
    }
}
