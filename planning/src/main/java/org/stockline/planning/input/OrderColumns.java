package org.stockline.planning.input;

/** The columns of a history of purchase orders. */
public final class OrderColumns {
    private OrderColumns() {}

    public static Schema schema() {
        return Schema.create()
                .add("ordered", "order date", "date ordered", "po date", "created", "po sent to vendor date")
                .add(
                        "received",
                        "receipt date",
                        "date received",
                        "delivered",
                        "delivery date",
                        "delivered to client date")
                .add("supplier", "vendor", "vendor name", "supplier name")
                .add("order", "po", "po number", "po no", "po so", "order number", "order no", "purchase order")
                .add(
                        "sku",
                        "item",
                        "item code",
                        "item no",
                        "item number",
                        "part number",
                        "material",
                        "article",
                        "product")
                .add("quantity", "qty", "line item quantity", "order quantity", "ordered quantity")
                .add("received_quantity", "quantity received", "qty received", "received qty", "delivered quantity");
    }
}
