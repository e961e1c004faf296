package org.stockline.planning.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Message;
import org.stockline.api.error.Setting;
import org.stockline.planning.input.cell.Numbers;
import org.stockline.planning.table.DecimalMark;
import org.stockline.planning.table.TableFile;
import org.stockline.tables.cell.Texts;
import org.stockline.tables.source.Row;
import org.stockline.tables.source.Rows;

/**
 * Reads the numbers of one table. Most show their own decimal mark. For 1.234 and 1,234, the rest of the column
 * decides, or else the other columns; the table is read again for that only if such a number occurs.
 */
final class DecimalMarks {
    /** Once this many rows have shown a mark, the rest are not asked. */
    private static final int ENOUGH_ROWS = 20_000;

    private static final Setting SETTING = Setting.of("decimalMark", "point", "comma");

    /** The columns in which some number reads only with a decimal point, and only with a decimal comma. */
    private record Evidence(BitSet points, BitSet commas) {}

    private final TableFile file;
    private final Header header;
    private final @Nullable DecimalMark given;
    private final BitSet watched = new BitSet();
    private volatile @Nullable Evidence evidence;

    DecimalMarks(TableFile file, Header header) {
        this.file = file;
        this.header = header;
        this.given = file.decimalMark().orElse(null);
    }

    /** Notes that a column holds numbers. */
    void watch(int index) {
        if (index >= 0) {
            watched.set(index);
        }
    }

    /** Returns the places of the columns that hold numbers. */
    int[] watched() {
        return watched.stream().toArray();
    }

    /** Returns the number in a cell, or NaN, also where it is ambiguous. */
    double readLoosely(Row row, int index) {
        try {
            return read(row, new Column("", index, ""));
        } catch (AmbiguousTable ambiguous) {
            return Double.NaN;
        }
    }

    /** Returns the number in a cell, or NaN. */
    double read(Row row, Column column) {
        String stored = row.storedNumber(column.index());
        String text = stored != null ? stored : row.cell(column.index());
        DecimalMark known = stored != null ? DecimalMark.POINT : given;
        if (known != DecimalMark.COMMA) {
            double plain = Numbers.plain(text, known != null || shown(evidence, column.index()) == DecimalMark.POINT);
            if (!Double.isNaN(plain)) {
                return plain;
            }
        }
        if (known != null) {
            return Numbers.read(text, known);
        }
        double withPoint = Numbers.read(text, DecimalMark.POINT);
        double withComma = Numbers.read(text, DecimalMark.COMMA);
        if (Double.isNaN(withPoint) || Double.isNaN(withComma) || withPoint == withComma) {
            return Double.isNaN(withPoint) ? withComma : withPoint;
        }
        return decide(row, column, text) == DecimalMark.POINT ? withPoint : withComma;
    }

    /** Returns the number in a column's default, or NaN. It was typed, so it may use either mark where that is plain. */
    double readDefault(Column column, String text) {
        double withPoint = Numbers.read(text, DecimalMark.POINT);
        double withComma = Numbers.read(text, DecimalMark.COMMA);
        if (Double.isNaN(withPoint) || Double.isNaN(withComma) || withPoint == withComma) {
            return Double.isNaN(withPoint) ? withComma : withPoint;
        }
        if (given == null && (text.contains(",") || !header.grid().isCommaSeparated())) {
            throw new BadRow(
                    column.name() + " is " + Texts.quote(text)
                            + ", which is ambiguous: that mark may be a decimal mark or separate thousands. Leave out the separator, or give ",
                    SETTING,
                    ".");
        }
        return given == DecimalMark.COMMA ? withComma : withPoint;
    }

    private DecimalMark decide(Row row, Column column, String text) {
        Evidence found = gather();
        DecimalMark mark = shown(found, column.index());
        if (mark != null) {
            return mark;
        }
        if (found.commas().isEmpty() && header.grid().isCommaSeparated() && !text.contains(",")) {
            return DecimalMark.POINT;
        }
        throw new AmbiguousTable(new InvalidInputException(
                file.name() + ", line " + row.line() + ":",
                Message.of(
                        column.name() + " is " + Texts.quote(text)
                                + ", which is ambiguous: the file does not show whether"
                                + " that mark is a decimal mark or separates thousands. Settle it with ",
                        SETTING,
                        ".")));
    }

    private static @Nullable DecimalMark shown(@Nullable Evidence found, int index) {
        if (found == null) {
            return null;
        }
        boolean point = found.points().get(index);
        boolean comma = found.commas().get(index);
        if (!point && !comma) {
            point = !found.points().isEmpty();
            comma = !found.commas().isEmpty();
        }
        return point == comma ? null : point ? DecimalMark.POINT : DecimalMark.COMMA;
    }

    private synchronized Evidence gather() {
        Evidence found = evidence;
        if (found != null) {
            return found;
        }
        found = new Evidence(new BitSet(), new BitSet());
        try (Rows rows = header.rowsBelow()) {
            long count = 0;
            for (Row row = rows.next(); row != null; row = rows.next()) {
                add(row, found);
                if (++count >= ENOUGH_ROWS
                        && found.points().isEmpty() != found.commas().isEmpty()) {
                    break;
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } catch (InvalidInputException refusal) {
            throw new AmbiguousTable(refusal);
        }
        evidence = found;
        return found;
    }

    private void add(Row row, Evidence found) {
        for (int i = watched.nextSetBit(0); i >= 0; i = watched.nextSetBit(i + 1)) {
            String text = row.cell(i);
            if (!row.isTypedNumber(i) && (text.indexOf('.') >= 0 || text.indexOf(',') >= 0)) {
                boolean plain = !Double.isNaN(Numbers.plain(text, false));
                boolean point = plain || !Double.isNaN(Numbers.read(text, DecimalMark.POINT));
                boolean comma = !plain && !Double.isNaN(Numbers.read(text, DecimalMark.COMMA));
                if (point != comma) {
                    (point ? found.points() : found.commas()).set(i);
                }
            }
        }
    }
}
