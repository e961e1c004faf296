package org.stockline.planning.table;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A CSV, TSV, xlsx, xls or ods table to read. Its format, separator, encoding, header row and spellings are found from its
 * content; the {@code with} methods, which each return a changed copy, settle what that leaves open.
 */
public final class TableFile {
    /**
     * A choice of lines by the value in one column.
     *
     * @param keeps whether the lines with this value are kept, or else left out
     * @since 1.1
     */
    public record Condition(String header, String value, boolean keeps) {}

    private final String name;
    private final @Nullable Path path;
    private final @Nullable InputStream stream;
    private final Map<String, String> columns = new LinkedHashMap<>();
    private final Map<String, String> defaults = new LinkedHashMap<>();
    private final List<Condition> conditions = new ArrayList<>();
    private @Nullable String sheet;
    private @Nullable Charset encoding;
    private @Nullable DecimalMark decimalMark;
    private @Nullable DateOrder dateOrder;

    private TableFile(String name, @Nullable Path path, @Nullable InputStream stream) {
        this.name = name;
        this.path = path;
        this.stream = stream;
    }

    /** Returns the table in a file. */
    public static TableFile of(Path path) {
        return new TableFile(path.toString(), path, null);
    }

    /**
     * Returns the table in a stream, which can be read only once, is copied to a temporary file and stays open.
     *
     * @param name what messages call it
     */
    public static TableFile of(String name, InputStream stream) {
        return new TableFile(name, null, stream);
    }

    private TableFile with(Consumer<TableFile> change) {
        TableFile copy = new TableFile(name, path, stream);
        copy.columns.putAll(columns);
        copy.defaults.putAll(defaults);
        copy.conditions.addAll(conditions);
        copy.sheet = sheet;
        copy.encoding = encoding;
        copy.decimalMark = decimalMark;
        copy.dateOrder = dateOrder;
        change.accept(copy);
        return copy;
    }

    /**
     * Reads the column {@code name}, such as {@code unit_cost}, from under the file's own {@code header}, or from the
     * place that a header such as {@code #3} names, from 1. The header {@code none}, in a file that has no such
     * header, leaves the column unread.
     */
    public TableFile withColumn(String name, String header) {
        return with(copy -> copy.columns.put(name, header));
    }

    /** Gives the column {@code name} a value for the rows that have none, written as a cell would be. */
    public TableFile withDefault(String name, String value) {
        return with(copy -> copy.defaults.put(name, value));
    }

    /**
     * Keeps only the lines that hold {@code value}, in any case, under {@code header}. Of several values for one header,
     * any will do; conditions on different headers must all hold.
     *
     * @param header the file's own header, a column's name, or a place such as {@code #3}
     * @since 1.1
     */
    public TableFile withWhere(String header, String value) {
        return with(copy -> copy.conditions.add(new Condition(header, value, true)));
    }

    /**
     * Leaves out the lines that hold {@code value}, in any case, under a header that is named as in {@link #withWhere}.
     *
     * @since 1.1
     */
    public TableFile withWhereNot(String header, String value) {
        return with(copy -> copy.conditions.add(new Condition(header, value, false)));
    }

    /** Names the sheet of a workbook; otherwise it is the one whose header matches best. */
    public TableFile withSheet(String sheet) {
        return with(copy -> copy.sheet = sheet);
    }

    /** Names the encoding of a text file that is neither Unicode nor Windows-1252. */
    public TableFile withEncoding(Charset encoding) {
        return with(copy -> copy.encoding = encoding);
    }

    /** Settles what 1.234 and 1,234 mean. */
    public TableFile withDecimalMark(DecimalMark decimalMark) {
        return with(copy -> copy.decimalMark = decimalMark);
    }

    /** Settles what 01/02/2024 means. */
    public TableFile withDateOrder(DateOrder dateOrder) {
        return with(copy -> copy.dateOrder = dateOrder);
    }

    /** Returns what messages call the table. */
    public String name() {
        return name;
    }

    /** Returns the file, unless the table is in a stream. */
    public Optional<Path> path() {
        return Optional.ofNullable(path);
    }

    /** Returns the stream, unless the table is in a file. */
    public Optional<InputStream> stream() {
        return Optional.ofNullable(stream);
    }

    /** Returns the file's own headers, by the names of the columns that they stand for. */
    public Map<String, String> columns() {
        return Collections.unmodifiableMap(columns);
    }

    /** Returns the values for rows without one, by the names of their columns. */
    public Map<String, String> defaults() {
        return Collections.unmodifiableMap(defaults);
    }

    /**
     * Returns the conditions that a line must meet.
     *
     * @since 1.1
     */
    public List<Condition> conditions() {
        return Collections.unmodifiableList(conditions);
    }

    /** Returns the sheet, if one was named. */
    public Optional<String> sheet() {
        return Optional.ofNullable(sheet);
    }

    /** Returns the encoding, if one was named. */
    public Optional<Charset> encoding() {
        return Optional.ofNullable(encoding);
    }

    /** Returns the decimal mark, if one was named. */
    public Optional<DecimalMark> decimalMark() {
        return Optional.ofNullable(decimalMark);
    }

    /** Returns the order of dates, if one was named. */
    public Optional<DateOrder> dateOrder() {
        return Optional.ofNullable(dateOrder);
    }
}
