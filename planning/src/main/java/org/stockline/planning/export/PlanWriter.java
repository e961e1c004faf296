package org.stockline.planning.export;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.Setting;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.catalogue.PlanSink;
import org.stockline.planning.erp.Upload;
import org.stockline.planning.plan.ItemPlan;
import org.stockline.planning.plan.PlanSummary;
import org.stockline.planning.report.SummaryModel;
import org.stockline.planning.report.SummarySheets;
import org.stockline.tables.source.Row;
import org.stockline.tables.write.ColumnFormat;
import org.stockline.tables.write.OutputFiles;
import org.stockline.tables.write.TableWriter;
import org.stockline.tables.write.WorkbookWriter;

/** Takes the plans as they stream, and writes the plan and whatever else was asked for. */
public final class PlanWriter implements PlanSink<Row> {

    private final OutputFiles files;
    private final PlanColumns columns;
    private final Consumer<? super ItemPlan> listener;
    private final TableWriter plan;
    private final @Nullable WorkbookWriter book;
    private @Nullable OrderList orders;
    private @Nullable TableWriter orderTable;
    private @Nullable WorkbookWriter orderBook;
    private @Nullable Upload upload;
    private @Nullable TransferList transfers;
    private @Nullable Path transferFile;

    /** Starts the plan. In a workbook it is the first sheet, where a script that reads the workbook looks. */
    public PlanWriter(OutputFiles files, Path target, PlanColumns columns, Consumer<? super ItemPlan> listener)
            throws IOException {
        this.files = files;
        this.columns = columns;
        this.listener = listener;
        this.book = workbook(files, target);
        this.plan = book == null ? text(files, target, columns.formats()) : book.table("Plan", columns.formats(), 1);
    }

    private static @Nullable WorkbookWriter workbook(OutputFiles files, Path target) throws IOException {
        return TableWriter.isWorkbook(target)
                ? files.closeLater(new WorkbookWriter(target.toString(), files.out(target)))
                : null;
    }

    private static TableWriter text(OutputFiles files, Path target, List<ColumnFormat> formats) throws IOException {
        return files.closeLater(TableWriter.open(
                target,
                files.out(target),
                formats.stream().map(ColumnFormat::header).toList()));
    }

    /** Collects what to order now, for the plan's workbook if it is one, and for {@code target} if that is given. */
    public void addOrderList(OrderList list, @Nullable Path target) throws IOException {
        if (target != null) {
            orderBook = workbook(files, target);
            orderTable = orderBook == null ? text(files, target, list.formats()) : orderSheet(orderBook, list);
        }
        orders = target != null || book != null ? list : null;
    }

    private static TableWriter orderSheet(WorkbookWriter book, OrderList list) throws IOException {
        return book.table("Order list", list.formats(), list.keyColumns());
    }

    /** Collects what the sites order now, for this file. */
    public void addTransferList(TransferList list, Path target) {
        transfers = list;
        transferFile = target;
    }

    public void addUpload(Upload rules) {
        upload = rules;
    }

    @Override
    public Runnable prepare(List<Row> rows, List<Item> items, List<ItemPlan> plans) {
        TableWriter.Block block = plan.block();
        for (int i = 0; i < rows.size(); i++) {
            columns.write(rows.get(i), items.get(i), plans.get(i), block, book != null);
        }
        return () -> {
            try {
                block.append();
                for (int i = 0; i < rows.size(); i++) {
                    take(rows.get(i), items.get(i), plans.get(i));
                }
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        };
    }

    private void take(Row row, Item read, ItemPlan item) throws IOException {
        if (orders != null && item.source().isEmpty()) {
            orders.add(row, item);
        } else if (transfers != null && !item.source().isEmpty()) {
            transfers.add(item);
        }
        if (upload != null) {
            upload.add(row, read, item);
        }
        listener.accept(item);
    }

    /** Completes the tables, once all plans have passed. */
    public void finishTables() throws IOException {
        plan.finish();
        if (upload != null) {
            upload.finish();
        }
        if (transfers != null && transferFile != null) {
            WorkbookWriter own = workbook(files, transferFile);
            List<ColumnFormat> formats = transfers.formats();
            transfers.writeTo(
                    own == null ? text(files, transferFile, formats) : own.table("Transfer list", formats, 3),
                    own != null);
            if (own != null) {
                own.finish();
            }
        }
        if (orders != null && orderTable != null) {
            orders.writeTo(orderTable, orderBook != null);
            if (orderBook != null) {
                orderBook.finish();
            }
        }
    }

    /** Adds the other sheets, if the plan is a workbook. */
    public void finishWorkbook(PlanSummary summary, Function<Setting, String> wording) throws IOException {
        if (book != null) {
            SummaryModel model = SummaryModel.of(summary, wording);
            SummarySheets.writeSummary(model, book);
            if (orders != null) {
                orders.writeTo(orderSheet(book, orders), true);
            }
            SummarySheets.writeAssumptions(model, book);
            book.finish();
        }
    }
}
