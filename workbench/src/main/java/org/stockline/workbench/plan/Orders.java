package org.stockline.workbench.plan;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stockline.planning.plan.ItemPlan;
import org.stockline.planning.plan.SupplierOrder;
import org.stockline.tables.write.OutputFiles;
import org.stockline.tables.write.TableWriter;
import org.stockline.workbench.json.Json;
import org.stockline.workbench.store.State;

/** Today's orders by supplier and transfers by warehouse, with the planner's quantities. */
public record Orders(WorkingPlan plan, State state) {
    /** Returns the lines by who supplies them, with the most urgent first. */
    private Map<String, List<ItemRow>> grouped(boolean transfers) {
        List<ItemRow> lines = new ItemQuery(plan, state).view(transfers ? "transfers" : "orders");
        return ItemQuery.sorted(
                        lines,
                        row -> -row.plan()
                                .position()
                                .orElseThrow()
                                .runOutProbability()
                                .orElse(0))
                .stream()
                .collect(Collectors.groupingBy(
                        row -> transfers ? row.plan().source() : row.plan().supplier(),
                        LinkedHashMap::new,
                        Collectors.toList()));
    }

    private boolean goesOut(ItemRow row) {
        return plan.acceptedOrder(row, state).orElse(0L) > 0;
    }

    private double value(ItemRow row) {
        return plan.orderValue(row, state);
    }

    private double value(List<ItemRow> lines) {
        return lines.stream().mapToDouble(this::value).filter(Double::isFinite).sum();
    }

    private double acceptedSize(List<ItemRow> lines) {
        return lines.stream()
                .mapToDouble(row ->
                        row.item().unitSize() * plan.acceptedOrder(row, state).orElse(0L))
                .sum();
    }

    public JsonObject toJson() {
        Map<String, JsonObject> orders = new LinkedHashMap<>();
        Map<String, List<ItemRow>> bySupplier = grouped(false);
        bySupplier.forEach((supplier, lines) -> orders.put(supplier, totals("supplier", supplier, lines)));
        // A supplier with terms is listed even while its order waits. The files may spell its name in different cases.
        for (SupplierOrder terms : plan.summary().supplierOrders()) {
            String name = orders.keySet().stream()
                    .filter(terms.supplier()::equalsIgnoreCase)
                    .findAny()
                    .orElse(terms.supplier());
            orders.put(
                    name,
                    Json.with(
                            orders.getOrDefault(name, totals("supplier", name, List.of())),
                            "minimumValue",
                            terms.minOrderValue(),
                            "capacity",
                            terms.capacity(),
                            "acceptedSize",
                            terms.capacity().isPresent()
                                    ? acceptedSize(bySupplier.getOrDefault(name, List.of()))
                                    : Double.NaN,
                            "advice",
                            terms.reason()));
        }
        return Json.object(
                "plan", plan.number(),
                "revision", state.revision(),
                "orders", orders.values(),
                "transfers",
                        grouped(true).entrySet().stream()
                                .map(order -> totals("source", order.getKey(), order.getValue())));
    }

    private JsonObject totals(String key, String name, List<ItemRow> lines) {
        List<ItemRow> accepted = lines.stream().filter(this::goesOut).toList();
        return Json.object(
                key,
                name,
                "lines",
                lines.size(),
                "value",
                value(lines),
                "linesWithoutCost",
                lines.stream().filter(row -> Double.isNaN(value(row))).count(),
                "acceptedLines",
                accepted.size(),
                "acceptedValue",
                value(accepted));
    }

    /** Writes the accepted lines, of all or of one supplier or warehouse, and returns their number. */
    long write(Path file, boolean transfers, Optional<String> only) throws IOException {
        List<String> header = List.of(
                transfers ? "source" : "supplier", "sku", "location", "description", "quantity", "unit_cost", "value");
        long count = 0;
        try (OutputFiles files = new OutputFiles(List.of())) {
            TableWriter table = files.closeLater(TableWriter.open(file, files.add(file), header));
            for (var order : grouped(transfers).entrySet()) {
                TableWriter.Block block = table.block();
                for (ItemRow row : order.getValue()) {
                    if (goesOut(row) && only.orElse(order.getKey()).equals(order.getKey())) {
                        ItemPlan item = row.plan();
                        Stream.of(order.getKey(), item.sku(), item.location(), item.description())
                                .forEach(block::text);
                        block.number((double) plan.orderQuantity(row, state));
                        block.number(row.details().unitPrice(plan.orderQuantity(row, state)));
                        block.number(value(row));
                        block.endRow();
                        count++;
                    }
                }
                block.append();
            }
            table.finish();
            files.commit();
        }
        return count;
    }
}
