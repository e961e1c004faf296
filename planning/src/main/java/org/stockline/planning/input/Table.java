package org.stockline.planning.input;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Message;
import org.stockline.api.error.Require;
import org.stockline.api.error.Setting;
import org.stockline.planning.input.cell.DateEvidence;
import org.stockline.planning.input.cell.Numbers;
import org.stockline.planning.table.DateOrder;
import org.stockline.planning.table.TableFile;
import org.stockline.planning.table.TableFile.Condition;
import org.stockline.tables.cell.Texts;
import org.stockline.tables.format.TableFormats;
import org.stockline.tables.source.Row;
import org.stockline.tables.source.Rows;
import org.stockline.tables.source.Snapshot;

/** An open table whose header has been found. Take its columns first; they may then be read from any thread. */
public final class Table implements Closeable {
    private static final int ROWS_SAMPLED = 1000;

    /** Longer runs of digits are codes, which a spreadsheet would round. */
    private static final Pattern QUANTITY = Pattern.compile("-?(0|[1-9]\\d{0,10})([.,]\\d+)*");

    private final TableFile file;
    private final TableFormats source;
    private final Schema schema;
    private final Header header;
    private final int width;
    private final int mostCells;
    private final Map<String, Integer> places;
    private final Map<String, String> defaults = new HashMap<>();
    private final BitSet used = new BitSet();

    /** The columns that a condition or the caller has named, but that have no meaning by that. */
    private final BitSet mentioned = new BitSet();

    private final DecimalMarks marks;
    private final TotalRows totals;
    private final RowFilter kept;
    private final Consumer<Message> warnings;

    private Table(TableFile file, TableFormats source, Schema schema, Consumer<Message> warnings) throws IOException {
        this.file = file;
        this.source = source;
        this.schema = schema;
        this.warnings = warnings;
        file.columns().keySet().forEach(name -> schema.require(schema.setting("column"), name));
        file.defaults()
                .forEach(
                        (name, value) -> defaults.put(schema.require(Setting.of("default"), name), Texts.clean(value)));
        this.header = new HeaderSearch(file, schema)
                .in(source.grids(file.encoding(), file.sheet(), schema.setting("sheet"), warnings), warnings);
        this.width = header.row().width();
        this.mostCells = Math.max(header.row().size(), header.usualSizeBelow());
        this.places = header.places(file, schema);
        this.marks = new DecimalMarks(file, header);
        this.totals = new TotalRows(file.name(), header, marks);
        this.kept = new RowFilter(
                file.name(),
                header,
                schema.setting("where"),
                row -> misalignment(row).isEmpty(),
                warnings);
        places.values().forEach(used::set);
        header.valueAtNamedPlace(file)
                .ifPresent(value -> warnings.accept(Message.of(
                        file.name() + ": line " + header.row().line() + " was taken for the header, but holds "
                                + Texts.quote(value) + ". If it is a row, put a header above it.")));
        for (Condition condition : file.conditions()) {
            kept.add(columnHeaded("", condition.header()).index(), condition);
        }
    }

    /** Opens a table, and tells {@code warnings} what it assumes or leaves out, now and as it is read. */
    public static Table of(TableFile file, Schema schema, Consumer<Message> warnings) throws IOException {
        TableFormats source = new TableFormats(snapshot(file));
        try {
            return new Table(file, source, schema, warnings);
        } catch (IOException | RuntimeException failure) {
            source.close();
            throw failure;
        }
    }

    /** Copies the bytes of a file or a stream. */
    public static Snapshot snapshot(TableFile file) throws IOException {
        return file.stream().isPresent()
                ? Snapshot.of(file.name(), file.stream().get())
                : Snapshot.of(file.name(), file.path().orElseThrow());
    }

    /** Returns what was opened. */
    public TableFile file() {
        return file;
    }

    /** Returns the row that names the columns. */
    public Row header() {
        return header.row();
    }

    /** Returns a column of text or dates, which may be absent. */
    public Column column(String name) {
        return new Column(name, places.getOrDefault(name, -1), defaults.getOrDefault(name, ""));
    }

    /** Returns the rows just above the header, from the top, which may group its columns. */
    public List<Row> rowsAboveHeader() {
        return header.above();
    }

    /** Returns the column under one of the file's own headers, or at a place such as #3; or refuses it. */
    public Column columnHeaded(String name, String ownHeader) {
        int place = placeOf(ownHeader);
        mentioned.set(place);
        return new Column(name, place, "");
    }

    /** A column that was mapped from another header answers to its name as well. */
    private int placeOf(String ownHeader) {
        Optional<Integer> named = schema.nameOf(ownHeader).map(places::get);
        return named.isPresent() && !header.has(ownHeader) ? named.get() : header.place(file, ownHeader);
    }

    /** Returns the number in a cell of unknown meaning, or NaN if it is, or may be, a text or a code such as 00417. */
    public double plainNumber(Row row, Column column) {
        String cell = row.cell(column.index());
        boolean isNumber = (row.origin() != Row.Origin.SHEET || row.isTypedNumber(column.index()))
                && QUANTITY.matcher(cell).matches();
        return isNumber ? marks.readLoosely(row, column.index()) : Double.NaN;
    }

    /** Returns a column of numbers, which may be absent. */
    public NumberColumn numbers(String name, NumberColumn.Kind kind) {
        Column column = column(name);
        NumberColumn numbers = new NumberColumn(column, header.row().cell(column.index()), kind, marks);
        if (kind == NumberColumn.Kind.AMOUNT && column.index() >= 0) {
            kept.watchCurrencies(column);
        }
        if (numbers.countsInPercent()) {
            checkPercentages(column);
        }
        return numbers;
    }

    private void checkPercentages(Column column) {
        double largest = 0;
        try (Rows rows = header.rowsBelow()) {
            Row row = rows.next();
            for (int i = 0; row != null && i < ROWS_SAMPLED && largest < 1; i++, row = rows.next()) {
                double value = Numbers.isPercent(column.text(row)) ? 0 : marks.readLoosely(row, column.index());
                largest = value > largest ? value : largest;
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        if (largest > 0 && largest < 1) {
            warnings.accept(Message.of(
                    file.name() + ": the header " + Texts.quote(header.row().cell(column.index()))
                            + " says percent, so " + Require.show(largest) + " was read as " + Require.show(largest)
                            + "%. If its numbers are shares, remove that from the header."));
        }
    }

    /** Returns a column of numbers that is known by its place and not by a name. */
    public NumberColumn numbersAt(int index, String label, NumberColumn.Kind kind) {
        used.set(index);
        return new NumberColumn(new Column(label, index, ""), "", kind, marks);
    }

    /** Returns whether the column at this place has a meaning already. */
    public boolean isUsed(int index) {
        return used.get(index);
    }

    /** Starts a list of what the table must have. */
    public RequiredColumns needs() {
        return new RequiredColumns();
    }

    /** Collects all that a table lacks, so that one message can name it. */
    public final class RequiredColumns {
        private final List<Message> lacks = new ArrayList<>();

        private RequiredColumns() {}

        /**
         * Notes, unless it is {@code present}, the lack of {@code what}, which any column of {@code names} gives.
         *
         * @param what a string or a {@link Message}, as is {@code otherWays}
         */
        public RequiredColumns unless(boolean present, Object what, Object otherWays, String... names) {
            if (!present) {
                lacks.add(Message.of(
                        "no ",
                        what,
                        ": name its column with ",
                        schema.setting("column", example(names)),
                        otherWays,
                        "."));
            }
            return this;
        }

        private String example(String... names) {
            for (int i = used.nextClearBit(0); i < width; i = used.nextClearBit(i + 1)) {
                Optional<String> guess = schema.suggestion(header.row().cell(i), places.keySet());
                if (guess.isPresent() && List.of(names).contains(guess.get())) {
                    return guess.get() + "=" + Texts.quote(header.row().cell(i));
                }
            }
            // The codes of a pivot table or a data frame stand first, under no header.
            boolean isCorner =
                    lacks.isEmpty() && !used.get(0) && header.row().cell(0).isEmpty();
            return names[0] + (isCorner ? "=#1" : "=HEADER");
        }

        /** Refuses the table if it lacks anything. */
        public void check() {
            if (!lacks.isEmpty()) {
                String joint = lacks.size() == 1 ? " " : "\n  ";
                Object[] all =
                        lacks.stream().map(lack -> Message.of(joint, lack)).toArray();
                throw new InvalidInputException(
                        file.name(), Message.of("has", Message.of(all), joint.charAt(0), header.describe()));
            }
        }
    }

    /** Returns whether a row holds sums of other rows, by the label in place of its {@code code} and by its figures. */
    public boolean isTotal(Row row, Column code) {
        return totals.isTotal(row, code);
    }

    /** Warns of the columns that nothing reads, with what each may have been meant as. */
    public void reportUnused() {
        List<String> unused = new ArrayList<>();
        List<Object> guesses = new ArrayList<>();
        for (int i = used.nextClearBit(0); i < width; i = used.nextClearBit(i + 1)) {
            String text = header.row().cell(i);
            if (!text.isEmpty() && !mentioned.get(i)) {
                unused.add(Texts.quote(text));
                Optional<String> name =
                        guesses.size() < 10 ? schema.suggestion(text, places.keySet()) : Optional.empty();
                name.ifPresent(guess -> guesses.add(Message.of(
                        guesses.isEmpty() ? " Did you mean " : ", ",
                        schema.setting("column", guess + "=" + Texts.quote(text)))));
            }
        }
        if (!unused.isEmpty()) {
            warnings.accept(Message.of(
                    file.name() + ": columns not used: " + Texts.list(unused, 40) + ".",
                    Message.of(guesses.toArray()),
                    guesses.isEmpty() ? "" : "?"));
        }
    }

    /** Starts a pass over the rows below the header that meet the user's conditions. */
    public Rows rows() throws IOException {
        return kept.start();
    }

    /** Makes a whole pass over the same rows. */
    public void forEachRow(Consumer<Row> action) throws IOException {
        rows().read(Long.MAX_VALUE, action);
    }

    /** Returns how many lines the user's conditions leave out, once a pass has reached the end. */
    public long linesLeftOut() {
        return kept.leftOut();
    }

    /** Returns why the cells of a row cannot be trusted to stand under their headers, or an empty string. */
    public String misalignment(Row row) {
        if (row.origin() == Row.Origin.SHEET) {
            return "";
        }
        // With the usual number of cells, the quote was only part of a text.
        if (row.origin() == Row.Origin.BROKEN_QUOTE && row.size() != mostCells) {
            return "The line has a quote (\") that is not closed where its cell ends. Remove it; or double it, and put quotes around the cell.";
        }
        if (row.size() > mostCells || row.width() > header.row().size()) {
            return "The line has " + row.size() + " cells but the header has " + width
                    + ". Put quotes around any cell that holds the separator.";
        }
        if (row.size() == 1 && width > 2) {
            return "The line has no separator, so it looks like a remark and not like a row. Remove it.";
        }
        return "";
    }

    /** Returns whether a line of text ends before the header does, so that its last cells count as blank. */
    public boolean isShort(Row row) {
        return row.origin() != Row.Origin.SHEET && row.size() < width;
    }

    /** Reads the whole table to decide, for each of these columns of dates, the order of day and month. */
    public List<DateOrder> dateOrders(Column... columns) throws IOException {
        if (file.dateOrder().isPresent()) {
            return Collections.nCopies(columns.length, file.dateOrder().get());
        }
        List<DateEvidence> evidence =
                Stream.generate(DateEvidence::new).limit(columns.length).toList();
        forEachRow(row -> {
            for (int i = 0; i < columns.length; i++) {
                evidence.get(i).add(columns[i].text(row), row.line());
            }
        });
        Set<DateOrder> proven = EnumSet.noneOf(DateOrder.class);
        evidence.forEach(column -> column.proven().ifPresent(proven::add));
        List<DateOrder> orders = new ArrayList<>();
        for (DateEvidence column : evidence) {
            String place = file.name() + ": the column " + columns[orders.size()].name();
            orders.add(column.order(proven).orElseThrow(() -> new InvalidInputException(place, column.problem())));
        }
        return orders;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
