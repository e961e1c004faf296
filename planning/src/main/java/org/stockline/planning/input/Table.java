package org.stockline.planning.input;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Message;
import org.stockline.api.error.Require;
import org.stockline.api.error.Setting;
import org.stockline.api.text.Hint;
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

    /** Longer runs of digits are codes, which a spreadsheet would round. */
    private static final Pattern QUANTITY = Pattern.compile("-?(0|[1-9]\\d{0,10})([.,]\\d+)*");

    private final TableFile file;
    private final TableFormats source;
    private final Schema schema;
    private final Header header;
    private final int width;
    private final int mostCells;
    private final Map<String, Integer> places;
    private final List<Column> keys;
    private final Map<String, String> defaults = new HashMap<>();
    private final BitSet used = new BitSet();

    /** The columns that a condition or the caller has named, but that have no meaning by that. */
    private final BitSet mentioned = new BitSet();

    private final DecimalMarks marks;
    private final TotalRows totals;
    private final RowFilter kept;
    private final Consumer<Message> warnings;
    private @Nullable List<Set<String>> samples;

    private Table(
            TableFile file,
            TableFormats source,
            Schema schema,
            Header header,
            Map<String, Integer> places,
            Consumer<Message> warnings)
            throws IOException {
        this.file = file;
        this.source = source;
        this.schema = schema;
        this.warnings = warnings;
        file.defaults()
                .forEach(
                        (name, value) -> defaults.put(schema.require(Setting.of("default"), name), Texts.clean(value)));
        this.header = header;
        this.width = header.row().width();
        this.mostCells = Math.max(header.row().size(), header.usualSizeBelow());
        this.places = places;
        this.keys = List.of(column("sku"), column("location"), column("supplier"));
        this.marks = new DecimalMarks(file, header);
        this.totals = new TotalRows(file.name(), header, marks);
        this.kept = new RowFilter(
                file.name(),
                header,
                schema.setting("where"),
                row -> misalignment(row).isEmpty(),
                warnings);
        places.values().forEach(used::set);
    }

    private void applySettings() {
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
        TableFormats source = new TableFormats(snapshot(file), warnings);
        try {
            file.columns().keySet().forEach(name -> schema.require(schema.setting("column"), name));
            Header header = new HeaderSearch(file, schema)
                    .in(source.grids(file.encoding(), file.sheet(), schema.setting("sheet")), warnings);
            Table table = new Table(file, source, schema, header, header.places(file, schema), warnings);
            table.applySettings();
            return table;
        } catch (IOException | RuntimeException failure) {
            source.close();
            throw failure;
        }
    }

    /**
     * Returns this table on its side, which takes over the file. The cells at the first of the places become its header,
     * and the headers at the others its column {@code name}.
     */
    public Table transposed(String name, List<Integer> chosen) throws IOException {
        return new Table(
                file, source, schema, Transposition.of(this, header.grid(), name, chosen), Map.of(name, 0), warnings);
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

    /** Gives the column at this place a name, as if the user had. */
    public void assign(String name, int place) {
        places.put(name, place);
        used.set(place);
    }

    /** Returns whether the user has named the column's header, or given it a default. */
    public boolean isGiven(String name) {
        return defaults.containsKey(name)
                || file.columns().keySet().stream()
                        .anyMatch(typed -> Texts.key(typed).equals(Texts.key(name)));
    }

    /** Returns whether the user has said that no column is to be read under this name. */
    public boolean isDeclined(String name) {
        return file.columns().entrySet().stream()
                .anyMatch(chosen ->
                        Texts.key(chosen.getKey()).equals(Texts.key(name)) && header.meansNone(chosen.getValue()));
    }

    /** Takes a name from a column whose header only happens to be that name. */
    public void forget(String name) {
        Integer place = places.remove(name);
        if (place != null) {
            used.clear(place);
        }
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
        boolean isNumber = (row.origin() != Row.Origin.SHEET || cell.equals(row.storedNumber(column.index())))
                && QUANTITY.matcher(cell).matches();
        return isNumber ? marks.readLoosely(row, column.index()) : Double.NaN;
    }

    /** Returns a column of numbers, which may be absent. */
    public NumberColumn numbers(String name, NumberColumn.Kind kind) {
        Column column = column(name);
        NumberColumn numbers = new NumberColumn(column, header.row().cell(column.index()), kind, marks);
        if (kind == NumberColumn.Kind.AMOUNT && column.index() >= 0) {
            new QualifierChecks(this).currencies(column, Numbers::currency);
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
            for (int i = 0; row != null && i < Header.ROWS_SAMPLED && largest < 1; i++, row = rows.next()) {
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

    /** Returns the name of each column that has one, and an empty string for those that are known by their header alone. */
    public SortedMap<Integer, String> namesByPlace() {
        SortedMap<Integer, String> names = new TreeMap<>();
        mentioned.stream().forEach(place -> names.put(place, ""));
        places.forEach((name, place) -> names.put(place, name));
        return names;
    }

    /** Returns whether the column at this place has a meaning already. */
    public boolean isUsed(int index) {
        return used.get(index);
    }

    /** Gives a column that was found by its content a meaning, so that it is not listed as unused. */
    public Column use(Column column) {
        used.set(column.index());
        return column;
    }

    /** Returns the unused columns of this kind, named by their headers; first those whose header shows it. */
    public List<Column> qualifiers(Qualifier kind) {
        return IntStream.range(0, width)
                .filter(place -> !used.get(place) && kind.fits(header.row().cell(place), sample(place)))
                .mapToObj(place -> new Column(header.row().cell(place), place, ""))
                .sorted(Comparator.comparing(column -> !kind.isNamedBy(column.name())))
                .toList();
    }

    /** Returns some distinct values from the first rows of a column, without blanks. */
    public synchronized Set<String> sample(int place) {
        if (samples == null) {
            samples = header.samples();
        }
        return place >= 0 && place < samples.size() ? samples.get(place) : Set.of();
    }

    void check(ValueCheck check) {
        kept.add(check);
    }

    boolean hasConditionOn(Column column) {
        return kept.hasConditionOn(column.index());
    }

    /** Returns one of the settings that each table has for itself: column, sheet or where. */
    public Setting setting(String name, String... values) {
        return schema.setting(name, values);
    }

    /** Lets a cell hold for the blank ones below it, in all later passes. */
    public void fillDown(Column column) {
        BitSet place = new BitSet();
        place.set(column.index());
        kept.add(new FillDown(column.index(), place, List.of()));
    }

    /**
     * Finds whether dates stand only on the first line of each voucher. If so, they and the voucher's other cells hold for its
     * further lines in all later passes, before the user's conditions are applied.
     *
     * @param own the columns that each further line fills
     */
    public void fillVouchers(Column date, Column... own) throws IOException {
        List<Integer> filled =
                Stream.of(own).map(Column::index).filter(place -> place >= 0).toList();
        Optional<FillDown> fill = date.index() < 0 || !date.fallback().isEmpty()
                ? Optional.empty()
                : FillDown.find(header, date.index(), filled);
        if (fill.isPresent()) {
            kept.add(fill.get());
            warnings.accept(
                    Message.of(
                            file.name()
                                    + ": lines without a date were taken to continue the line above, as a voucher's do. If their dates are merely missing, remove them."));
        }
    }

    /** Starts a list of what the table must have. */
    public RequiredColumns needs() {
        return new RequiredColumns(this, header, schema);
    }

    /** Returns the name that an unused column may have been meant as. */
    public Optional<String> suggestion(String ownHeader) {
        return schema.suggestion(ownHeader, places.keySet())
                .filter(name -> !Texts.key(name).equals(Texts.key(ownHeader)) && !isDeclined(name));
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
                Optional<String> name = guesses.size() < 10 ? suggestion(text) : Optional.empty();
                name.ifPresent(guess -> guesses.add(Message.of(
                        guesses.isEmpty() ? " Did you mean " : ", ",
                        schema.setting("column", guess + "=" + Texts.quote(text)))));
            }
        }
        if (!unused.isEmpty()) {
            warnings.accept(Message.of(
                    file.name() + ": columns not used: " + Texts.list(unused, 40) + ".",
                    guesses.isEmpty() ? "" : new Hint(Message.of(Message.of(guesses.toArray()), "?"))));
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

    /** The same, but a row that is misaligned or a {@link BadRow} refuses the whole table. */
    public void forEachRowOrRefuse(Consumer<Row> action) throws IOException {
        forEachRow(row -> {
            try {
                requireAligned(row);
                action.accept(row);
            } catch (BadRow bad) {
                throw new InvalidInputException(file().name() + ", line " + row.line() + ":", bad.message());
            }
        });
    }

    /** Makes a whole pass over the rows that the user's conditions leave out. */
    public void forEachRowLeftOut(Consumer<Row> action) throws IOException {
        if (file.conditions().isEmpty()) {
            return;
        }
        try (Rows all = header.rowsBelow();
                Rows passing = rows()) {
            Row next = passing.next();
            for (Row row = all.next(); row != null; row = all.next()) {
                if (next != null && next.line() == row.line()) {
                    next = passing.next();
                } else {
                    action.accept(row);
                }
            }
        }
    }

    /** Returns how many lines the user's conditions leave out, once a pass has reached the end. */
    public long linesLeftOut() {
        return kept.leftOut();
    }

    /** Throws a {@link BadRow} if the row has a {@link #misalignment}. */
    public void requireAligned(Row row) {
        String fault = misalignment(row);
        if (!fault.isEmpty()) {
            throw new BadRow(fault);
        }
    }

    /** Returns why a row cannot be trusted to stand under its headers and to name its item, or an empty string. */
    public String misalignment(Row row) {
        if (row.origin() == Row.Origin.SHEET) {
            for (Column key : keys) {
                if (row.isUncalculated(key.index())) {
                    return NumberColumn.uncalculated(key, row);
                }
            }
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
