package org.stockline.planning.history;

import org.stockline.planning.input.NumberColumn;

/** What the figures are in a table that is laid out like a history. */
public enum Content {
    /** Units that were sold. Only their dates and totals are checked for what is unusual in sales. */
    SALES("quantity", "The demand of ", NumberColumn.Kind.SIGNED),
    /** The share of a period with stock. */
    IN_STOCK("in_stock", "The share in stock of ", NumberColumn.Kind.SHARE),
    /** Units that the user expects. */
    FORECAST("forecast", "The forecast of ", NumberColumn.Kind.AMOUNT);

    /** The column of a line's figure; {@code quantity} serves too. */
    final String column;

    /** Stands before a period's name in a message. */
    final String label;

    final NumberColumn.Kind kind;

    Content(String column, String label, NumberColumn.Kind kind) {
        this.column = column;
        this.label = label;
        this.kind = kind;
    }
}
