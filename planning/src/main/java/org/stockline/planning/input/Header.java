package org.stockline.planning.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.text.Spelling;
import org.stockline.planning.input.cell.BlankMarks;
import org.stockline.planning.input.cell.Dates;
import org.stockline.planning.input.cell.Numbers;
import org.stockline.planning.input.cell.TotalLabels;
import org.stockline.planning.table.DateOrder;
import org.stockline.planning.table.DecimalMark;
import org.stockline.planning.table.TableFile;
import org.stockline.tables.cell.Texts;
import org.stockline.tables.source.Grid;
import org.stockline.tables.source.Row;
import org.stockline.tables.source.Rows;

/**
 * The row that names the columns, and the separator or sheet under which it appears.
 *
 * @param above the rows just above it, which may group its columns
 */
record Header(Grid grid, Row row, List<Row> above) {
    /** Given as a column's header, this leaves the column unread. */
    static final String NONE = "none";

    static final int ROWS_SAMPLED = 1000;

    private static final int VALUES_SAMPLED = 20;
    private static final int LONGEST_SAMPLE = 40;
    private static final Pattern PLACE = Pattern.compile("#\\d{1,5}");

    /** Returns the place, from 0, that a header such as #3 names, or a negative number. */
    static int placeNamedBy(String header) {
        return PLACE.matcher(header).matches() ? Integer.parseInt(header.substring(1)) - 1 : -1;
    }

    /** Starts a pass over the rows below this one. */
    Rows rowsBelow() throws IOException {
        Rows rows = grid.opener().rows();
        try {
            Row skipped = rows.next();
            while (skipped != null && skipped.line() < row.line()) {
                skipped = rows.next();
            }
            return rows;
        } catch (IOException | RuntimeException failure) {
            rows.close();
            throw failure;
        }
    }

    /** Returns how many cells most of the first rows have: some exports end every row but the header in a separator. */
    int usualSizeBelow() throws IOException {
        List<Integer> sizes = new ArrayList<>();
        rowsBelow().read(HeaderSearch.ROWS_SEARCHED, next -> sizes.add(next.size()));
        sizes.sort(null);
        return sizes.isEmpty() ? 0 : sizes.get((sizes.size() - 1) / 2);
    }

    /** Returns, for each column, some distinct values from its first rows, without blanks and the labels of totals. */
    List<Set<String>> samples() {
        List<Set<String>> samples = Stream.<Set<String>>generate(LinkedHashSet::new)
                .limit(row.size())
                .toList();
        try {
            rowsBelow().read(ROWS_SAMPLED, below -> {
                for (int i = 0; i < samples.size(); i++) {
                    String cell = below.cell(i);
                    if (samples.get(i).size() < VALUES_SAMPLED
                            && !BlankMarks.isBlank(cell)
                            && !cell.equals(row.cell(i))
                            && TotalLabels.of(cell) != TotalLabels.Kind.CERTAIN) {
                        samples.get(i).add(Texts.abridge(cell, LONGEST_SAMPLE));
                    }
                }
            });
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return samples;
    }

    /** Returns the place of each column that is present, by its name. */
    Map<String, Integer> places(TableFile file, Schema schema) {
        Map<String, Integer> mapped = new LinkedHashMap<>();
        file.columns()
                .forEach((name, header) -> mapped.put(
                        schema.require(schema.setting("column"), name), meansNone(header) ? -1 : place(file, header)));
        Map<String, Integer> places = new HashMap<>(mapped);
        places.values().removeIf(place -> place < 0);
        for (int i = 0; i < row.size(); i++) {
            String name = schema.nameOf(row.cell(i)).orElse(null);
            if (name != null && !mapped.containsKey(name) && !mapped.containsValue(i)) {
                Integer earlier = places.put(name, i);
                if (earlier != null) {
                    throw twice(file, earlier, i);
                }
            }
        }
        return places;
    }

    /** Returns whether the user's header says that a column is not to be read. */
    boolean meansNone(String header) {
        return header.equals(NONE) && !has(header);
    }

    /** Returns the place of the user's header, or refuses it. */
    int place(TableFile file, String header) {
        String key = Texts.key(header);
        List<Integer> found = where(Texts.clean(header)::equals);
        if (found.isEmpty() && PLACE.matcher(header).matches()) {
            if (placeNamedBy(header) < 0 || placeNamedBy(header) >= row.size()) {
                throw new InvalidInputException(
                        file.name(),
                        "has no column " + header + ": they run from #1 to #" + row.size() + ". " + describe());
            }
            return placeNamedBy(header);
        }
        if (found.isEmpty() && !key.isEmpty()) {
            found = where(cell -> Texts.key(cell).equals(key));
        }
        if (found.size() > 1) {
            throw twice(file, found.get(0), found.get(1));
        }
        if (found.isEmpty()) {
            List<String> headers = where(cell -> !cell.isEmpty() && cell.length() < 100).stream()
                    .map(row::cell)
                    .toList();
            String guess = Spelling.nearest(header, headers)
                    .map(near -> "Did you mean " + Texts.quote(near) + "? ")
                    .orElse("");
            throw new InvalidInputException(
                    file.name(), "has no header " + Texts.quote(header) + ". " + guess + describe());
        }
        return found.get(0);
    }

    /** Returns a cell that looks like a value although the user has named its place as a column, if there is one. */
    Optional<String> valueAtNamedPlace(TableFile file) {
        return file.columns().values().stream()
                .map(header -> row.cell(placeNamedBy(header)))
                .filter(cell -> !Double.isNaN(Numbers.read(cell, DecimalMark.POINT))
                        || Dates.read(cell, DateOrder.DMY) != Dates.NONE
                        || Dates.read(cell, DateOrder.MDY) != Dates.NONE)
                .findFirst();
    }

    /** Returns whether the file has this header. */
    boolean has(String header) {
        String key = Texts.key(header);
        return !where(cell -> Texts.key(cell).equals(key)).isEmpty();
    }

    private List<Integer> where(Predicate<String> test) {
        return IntStream.range(0, row.size())
                .filter(i -> test.test(row.cell(i)))
                .boxed()
                .toList();
    }

    private InvalidInputException twice(TableFile file, int first, int second) {
        return new InvalidInputException(
                file.name(),
                "has the header " + Texts.quote(row.cell(second)) + " twice, in columns " + (first + 1) + " and "
                        + (second + 1) + ". Rename or remove one, or name it by its place, as #" + (second + 1) + ".");
    }

    /** Returns a sentence that lists the headers. */
    String describe() {
        List<String> headers = where(cell -> !cell.isEmpty()).stream()
                .map(i -> Texts.quote(row.cell(i)))
                .toList();
        return "The headers, on line " + row.line() + ", are " + Texts.list(headers, 20) + ".";
    }
}
