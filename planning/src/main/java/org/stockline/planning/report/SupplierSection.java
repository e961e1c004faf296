package org.stockline.planning.report;

import java.util.List;
import org.stockline.planning.plan.PlanSummary;
import org.stockline.planning.plan.SupplierOrder;
import org.stockline.planning.report.FigureTable.Row;

/** The section on today's orders from the suppliers that have terms. It is empty if there are none. */
final class SupplierSection {
    private SupplierSection() {}

    static Section of(PlanSummary summary) {
        Section.Builder section = new Section.Builder();
        section.explanation =
                "Due is what the items would order by themselves. An order is filled with what is needed soonest, or waits, whichever is expected to cost less.";
        List<Row> rows = summary.supplierOrders().stream()
                .map(order ->
                        new Row(order.supplier(), order.reason(), List.of(), FigureTable.Style.PLAIN, figures(order)))
                .toList();
        section.tables.add(FigureTable.of("supplierOrders", FigureTable.Kind.PLAIN, "Supplier", rows));
        return section.build("supplierOrders", "Today's orders by supplier");
    }

    static List<Figure> figures(SupplierOrder order) {
        return List.of(
                Figure.of("valueDue", "Due", Unit.AMOUNT, order.valueDue()),
                Figure.of("minOrderValue", "Minimum", Unit.AMOUNT, order.minOrderValue()),
                Figure.of("value", "Order", Unit.AMOUNT, order.value()),
                Figure.count("lines", "Lines", order.lines()),
                Figure.of("size", "Size", Unit.AMOUNT, order.size()),
                Figure.of("capacity", "Capacity", Unit.AMOUNT, order.capacity()),
                Figure.of("cycleDays", "Days apart", Unit.UNITS, order.cycleDays()),
                Figure.of(
                        "replayedOrders",
                        "Orders replayed",
                        Unit.UNITS,
                        order.replayedOrders().stream().asDoubleStream().findAny()));
    }
}
