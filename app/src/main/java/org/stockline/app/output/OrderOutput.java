package org.stockline.app.output;

import jakarta.json.stream.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.stockline.engine.json.ResultWriter;
import org.stockline.engine.result.Method;
import org.stockline.engine.result.OrderResult;
import org.stockline.engine.text.Figures;

/** Prints the orders of a scenario file. */
public final class OrderOutput extends AnswerOutput<OrderResult> {
    @Override
    void writeInFull(OrderResult order, Writer out) throws IOException {
        out.write("Ordering by " + rule(order) + "\n\n");
        new TextTable("lrl")
                .row("Order now", Long.toString(order.orderQuantity()), "")
                .row(
                        "Mean stock before it arrives",
                        Figures.amount(order.projectedStock()),
                        order.method().id())
                .write(out, "  ");
    }

    private static String rule(OrderResult order) {
        return order.levels().map(levels -> "the levels " + levels).orElse("projected stock");
    }

    @Override
    List<String> headers() {
        return List.of("Order now", "Mean stock before it arrives", "Ordering by");
    }

    @Override
    List<String> cells(OrderResult order) {
        String mark = order.method() == Method.EXACT ? "" : "about ";
        return List.of(
                Long.toString(order.orderQuantity()), mark + Figures.amount(order.projectedStock()), rule(order));
    }

    @Override
    List<String> csvHeaders() {
        return List.of("orderQuantity", "projectedStock", "method", "ordering");
    }

    @Override
    List<String> csvCells(OrderResult order) {
        return List.of(
                Long.toString(order.orderQuantity()),
                Double.toString(order.projectedStock()),
                order.method().id(),
                order.levels().isPresent() ? "levels" : "projected");
    }

    @Override
    List<String> notes(OrderResult order) {
        return order.notes();
    }

    @Override
    void writeJson(String name, OrderResult order, ResultWriter writer, JsonGenerator json) {
        writer.writeOrder(name, order, json);
    }
}
