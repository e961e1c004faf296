package org.stockline.planning.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Message;
import org.stockline.planning.input.cell.YesNo;
import org.stockline.planning.input.period.PeriodLabel;
import org.stockline.planning.table.TableFile;
import org.stockline.tables.cell.Texts;
import org.stockline.tables.source.Grid;
import org.stockline.tables.source.Row;
import org.stockline.tables.source.Rows;

/** Finds the row near the top that names the most columns, so that titles above it do no harm. */
final class HeaderSearch {
    static final int ROWS_SEARCHED = 50;

    /** Enough for a header of three rows, such as measure, year and month. */
    private static final int ROWS_ABOVE = 2;

    private record Candidate(Header header, int matches, int breadth) {
        boolean beats(@Nullable Candidate earlier) {
            return earlier == null
                    || matches > earlier.matches
                    || (matches == earlier.matches && breadth > earlier.breadth);
        }
    }

    private final TableFile file;
    private final Schema schema;
    private final Set<String> mappedKeys = new HashSet<>();
    private final BitSet mappedPlaces = new BitSet();
    private @Nullable InvalidInputException refusal;

    HeaderSearch(TableFile file, Schema schema) {
        this.file = file;
        this.schema = schema;
        for (String header : file.columns().values()) {
            int place = Header.placeNamedBy(header);
            if (place >= 0) {
                mappedPlaces.set(place);
            } else if (!Texts.key(header).isEmpty() && !header.equals(Header.NONE)) {
                mappedKeys.add(Texts.key(header));
            }
        }
    }

    /** Returns the best header of all the sheets, or under all the separators. */
    Header in(List<Grid> grids, Consumer<Message> warnings) throws IOException {
        Candidate best = null;
        List<String> sheets = new ArrayList<>();
        for (Grid grid : grids) {
            Candidate own = bestIn(grid);
            if (own != null && own.beats(best)) {
                best = own;
            }
            if (own != null && own.matches > 0 && !grid.sheet().isEmpty()) {
                sheets.add(Texts.quote(grid.sheet()));
            }
        }
        if (refusal != null && (best == null || (best.matches == 0 && best.breadth < 2))) {
            throw refusal;
        }
        if (best == null) {
            throw new InvalidInputException(file.name(), "is empty. Export the table again.");
        }
        if (sheets.size() > 1) {
            warnings.accept(Message.of(
                    file.name() + " has tables on " + sheets.size() + " sheets: " + Texts.list(sheets, 10) + ". Only "
                            + Texts.quote(best.header.grid().sheet()) + " was read; choose another with ",
                    schema.setting("sheet"),
                    "."));
        }
        return withRowsBelow(best.header);
    }

    private @Nullable Candidate bestIn(Grid grid) throws IOException {
        Candidate best = null;
        List<Row> above = new ArrayList<>();
        try (Rows rows = grid.opener().rows()) {
            Row row = rows.next();
            for (int i = 0; row != null && i < ROWS_SEARCHED; i++, row = rows.next()) {
                if (!above.isEmpty() && above.get(above.size() - 1).line() + 1 < row.line()) {
                    above.clear();
                }
                Candidate candidate = score(new Header(grid, row, List.copyOf(above)));
                best = candidate.beats(best) ? candidate : best;
                above.add(row);
                if (above.size() > ROWS_ABOVE) {
                    above.remove(0);
                }
            }
        } catch (InvalidInputException failure) {
            // Under the wrong separator, a whole line may be too long for one cell.
            refusal = refusal == null ? failure : refusal;
        }
        return best;
    }

    private Candidate score(Header header) {
        Row row = header.row();
        int matches = 0;
        int filled = 0;
        int leadingBlanks = 0;
        for (int i = 0; i < row.size(); i++) {
            if (!row.cell(i).isEmpty()) {
                filled++;
                matches += isKnown(row.cell(i)) ? 1 : 0;
            } else if (filled == 0) {
                leadingBlanks++;
            }
        }
        // Pivot tables and data frames leave the corner above the codes blank.
        int breadth = filled + (leadingBlanks < filled ? leadingBlanks : 0);
        // Under the wrong separator, quotes end within cells.
        return new Candidate(header, matches, row.origin() == Row.Origin.BROKEN_QUOTE ? 0 : breadth);
    }

    private boolean isKnown(String cell) {
        return schema.nameOf(cell).isPresent() || mappedKeys.contains(Texts.key(cell));
    }

    /** Joins to a header the rows below it that go on to name its periods. */
    private Header withRowsBelow(Header first) throws IOException {
        Header header = first;
        try (Rows rows = first.rowsBelow()) {
            for (int joined = 0; joined < ROWS_ABOVE; joined++) {
                Row below = rows.next();
                if (below == null || !continues(header.row(), below)) {
                    break;
                }
                header = join(header, below);
            }
        }
        return header;
    }

    private boolean isNamed(Row header, int place) {
        return mappedPlaces.get(place) || isKnown(header.cell(place));
    }

    /** A second row of a header has nothing of its own under the named columns, and labels where data has numbers. */
    private boolean continues(Row upper, Row lower) {
        int labels = 0;
        String group = "";
        for (int i = 0; i < lower.size(); i++) {
            String cell = lower.cell(i);
            boolean spans = upper.cell(i).isEmpty() || upper.cell(i).equals(group);
            group = upper.cell(i).isEmpty() ? group : upper.cell(i);
            if (cell.isEmpty() || cell.equals(upper.cell(i))) {
                continue;
            }
            if (isNamed(upper, i)) {
                return false;
            }
            // True and false are the figures of a table of stock-outs.
            labels += PeriodLabel.formsHeader(group, cell, spans) && Double.isNaN(YesNo.read(cell)) ? 1 : 0;
        }
        return labels > 1;
    }

    private Header join(Header header, Row lower) {
        Row upper = header.row();
        String[] names = new String[Math.max(upper.size(), lower.size())];
        String[] groups = new String[names.length];
        for (int i = 0; i < names.length; i++) {
            boolean hasOwn = !lower.cell(i).isEmpty() && !lower.cell(i).equals(upper.cell(i));
            names[i] = hasOwn ? lower.cell(i) : upper.cell(i);
            groups[i] = hasOwn ? upper.cell(i) : "";
        }
        List<Row> above = new ArrayList<>(header.above());
        above.add(new Row(upper.line(), groups, null, upper.origin()));
        return new Header(header.grid(), new Row(lower.line(), names, null, lower.origin()), above);
    }
}
