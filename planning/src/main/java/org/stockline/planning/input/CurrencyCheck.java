package org.stockline.planning.input;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.stockline.api.error.Message;
import org.stockline.planning.input.cell.Numbers;
import org.stockline.tables.cell.Texts;
import org.stockline.tables.source.Row;

/** Notices when one column of amounts names several currencies, whose signs are dropped as it is read. */
final class CurrencyCheck {
    private static final Map<String, String> CODES =
            Map.of("€", "EUR", "£", "GBP", "$", "USD", "US$", "USD", "¥", "JPY");

    private final Column column;
    private final Set<String> seen = new TreeSet<>();

    CurrencyCheck(Column column) {
        this.column = column;
    }

    void add(Row row) {
        String currency = Numbers.currency(row.cell(column.index()));
        if (!currency.isEmpty()) {
            seen.add(CODES.getOrDefault(currency, currency));
        }
    }

    Optional<Message> warning(String file) {
        return seen.size() < 2
                ? Optional.empty()
                : Optional.of(Message.of(file + ": " + column.name() + " mixes the currencies "
                        + Texts.list(List.copyOf(seen), 6) + ", which were all taken for one. Convert them first."));
    }
}
