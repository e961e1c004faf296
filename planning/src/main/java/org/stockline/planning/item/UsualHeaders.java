package org.stockline.planning.item;

import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.stockline.planning.input.Column;
import org.stockline.planning.input.NumberColumn;
import org.stockline.planning.input.Table;
import org.stockline.tables.cell.Texts;

/**
 * The headers that systems give a column which changes what others mean. Listing such a column as unused would leave a
 * wrong order, so it is read without being named.
 *
 * @param keys matches a header in lower case, without spaces and punctuation
 */
record UsualHeaders(String name, Pattern keys) {
    UsualHeaders(String name, String keys) {
        this(name, Pattern.compile(keys));
    }

    boolean isAt(Table table, int place) {
        return keys.matcher(Texts.key(table.header().cell(place))).matches();
    }

    /** Returns the place of the column with this name, and then those of the free columns under a usual header. */
    IntStream places(Table table) {
        return IntStream.concat(
                IntStream.of(table.column(name).index()).filter(place -> place >= 0),
                IntStream.range(0, table.isDeclined(name) ? 0 : table.header().size())
                        .filter(place -> !table.isUsed(place) && isAt(table, place)));
    }

    Column column(Table table) {
        places(table).findFirst().ifPresent(place -> table.assign(name, place));
        return table.column(name);
    }

    NumberColumn numbers(Table table, NumberColumn.Kind kind) {
        return table.numbers(column(table).name(), kind);
    }
}
