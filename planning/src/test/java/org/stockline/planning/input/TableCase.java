package org.stockline.planning.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.junit.jupiter.api.function.Executable;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Message;
import org.stockline.planning.table.TableFile;
import org.stockline.planning.table.TableFile.Condition;
import org.stockline.tables.source.Row;
import org.stockline.tables.source.Rows;

/** What the tests of reading share. All their tables are made up. */
abstract class TableCase {
    final List<Message> warnings = new ArrayList<>();
    Map<String, String> columns = Map.of();
    List<Condition> conditions = List.of();
    Optional<String> sheet = Optional.empty();

    Table open(byte[] bytes) throws IOException {
        TableFile input = TableFile.of("table", new ByteArrayInputStream(bytes));
        for (Map.Entry<String, String> column : columns.entrySet()) {
            input = input.withColumn(column.getKey(), column.getValue());
        }
        for (Condition test : conditions) {
            input = test.keeps()
                    ? input.withWhere(test.header(), test.value())
                    : input.withWhereNot(test.header(), test.value());
        }
        input = sheet.map(input::withSheet).orElse(input);
        return Table.of(input, Schema.create().add("sku").add("supplier").add("rate"), warnings::add);
    }

    Table open(String text) throws IOException {
        return open(text.getBytes(UTF_8));
    }

    static List<Row> rows(Table table) throws IOException {
        List<Row> all = new ArrayList<>();
        try (Rows rows = table.rows()) {
            for (Row row = rows.next(); row != null; row = rows.next()) {
                all.add(row);
            }
        }
        return all;
    }

    static String joined(Row row) {
        StringJoiner line = new StringJoiner("|");
        for (int i = 0; i < row.width(); i++) {
            line.add(row.cell(i));
        }
        return line.toString();
    }

    List<String> lines(byte[] bytes) throws IOException {
        try (Table table = open(bytes)) {
            return rows(table).stream().map(TableCase::joined).toList();
        }
    }

    List<String> lines(String text) throws IOException {
        return lines(text.getBytes(UTF_8));
    }

    static InvalidInputException assertRefused(String cause, Executable reading) {
        InvalidInputException refusal = assertThrows(InvalidInputException.class, reading);
        assertContains(cause, refusal.getMessage());
        return refusal;
    }

    static void assertContains(String part, Object whole) {
        assertTrue(whole.toString().contains(part), whole::toString);
    }
}
