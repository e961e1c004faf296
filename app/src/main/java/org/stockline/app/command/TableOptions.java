package org.stockline.app.command;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.InvalidInputException;
import org.stockline.planning.table.DateOrder;
import org.stockline.planning.table.DecimalMark;
import org.stockline.planning.table.TableFile;
import picocli.CommandLine.Option;

/** The flags of the commands that read tables. */
final class TableOptions {
    @Option(
            names = "--column",
            paramLabel = "NAME=HEADER",
            description =
                    "Read the column NAME from under your file's HEADER; #3 is the third column, and none leaves it unread.")
    Map<String, String> columns = new LinkedHashMap<>();

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "Give a value for the rows without one.")
    Map<String, String> defaults = new LinkedHashMap<>();

    @Option(
            names = "--where",
            paramLabel = "HEADER=VALUE",
            description = "Keep only such lines; HEADER!=VALUE leaves them out. Repeatable.")
    List<String> conditions = new ArrayList<>();

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook.")
    @Nullable
    String sheet;

    @Option(names = "--decimal", paramLabel = "MARK", description = "point or comma, where the file does not show it.")
    @Nullable
    DecimalMark decimalMark;

    @Option(
            names = "--date-order",
            paramLabel = "ORDER",
            description = "dmy, mdy or ymd, where the file does not show it.")
    @Nullable
    DateOrder dateOrder;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "For a file that is neither Unicode nor Windows-1252, such as Shift_JIS.")
    @Nullable
    Charset encoding;

    /** Returns the command's main table. */
    TableFile main(Path path, Terminal terminal) {
        TableFile file = spelled(path, terminal);
        for (Map.Entry<String, String> value : defaults.entrySet()) {
            file = file.withDefault(value.getKey(), value.getValue());
        }
        return selected(file, sheet, columns, "--where", conditions);
    }

    /** Returns the table with its sheet, its headers, and the conditions that were given with a flag. */
    static TableFile selected(
            TableFile table,
            @Nullable String sheet,
            Map<String, String> columns,
            String flag,
            List<String> conditions) {
        TableFile file = sheet == null ? table : table.withSheet(sheet);
        for (Map.Entry<String, String> column : columns.entrySet()) {
            file = file.withColumn(column.getKey(), column.getValue());
        }
        for (String condition : conditions) {
            int equals = condition.indexOf('=');
            boolean negated = equals > 0 && condition.charAt(equals - 1) == '!';
            String header = condition.substring(0, Math.max(0, negated ? equals - 1 : equals));
            if (header.isBlank()) {
                throw new InvalidInputException(
                        flag, "is \"" + condition + "\" but must be HEADER=VALUE or HEADER!=VALUE.");
            }
            String value = condition.substring(equals + 1);
            if (value.startsWith("=") || header.endsWith("<") || header.endsWith(">")) {
                throw new InvalidInputException(
                        flag, "is \"" + condition + "\" but compares only with = and !=, as in status!=Cancelled.");
            }
            file = negated ? file.withWhereNot(header, value) : file.withWhere(header, value);
        }
        return file;
    }

    /** Returns a table whose numbers, dates and letters are spelled as in the main one. */
    TableFile spelled(Path path, Terminal terminal) {
        InputStream stream = terminal.stream(path);
        TableFile file = stream == null ? TableFile.of(path) : TableFile.of(Terminal.name(path), stream);

        file = decimalMark == null ? file : file.withDecimalMark(decimalMark);
        file = dateOrder == null ? file : file.withDateOrder(dateOrder);
        return encoding == null ? file : file.withEncoding(encoding);
    }

    /** Refuses {@code -} as an output, which would make a file of that name. */
    static Path requireFile(String flag, Path output) {
        if (Terminal.isStandardStream(output)) {
            throw new InvalidInputException(flag, "must name a file, since standard output carries the summary.");
        }
        return output;
    }

    /** Returns the day of {@code --as-of}, if it was given. */
    static @Nullable LocalDate asOf(@Nullable String text) {
        try {
            // A year with a sign or a fifth digit is a slip.
            return text == null ? null : LocalDate.parse(text.matches("\\d.*") ? text : "");
        } catch (DateTimeParseException notADate) {
            throw new InvalidInputException("--as-of", "is \"" + text + "\" but must be a date such as 2025-12-31.");
        }
    }
}
