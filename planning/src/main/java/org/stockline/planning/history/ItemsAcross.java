package org.stockline.planning.history;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockline.api.error.Message;
import org.stockline.planning.input.Schema;
import org.stockline.planning.input.Table;
import org.stockline.planning.input.cell.Numbers;
import org.stockline.planning.input.cell.TotalLabels;
import org.stockline.planning.input.cell.YesNo;
import org.stockline.planning.input.period.PeriodLabel;
import org.stockline.planning.table.DecimalMark;
import org.stockline.planning.table.TableFile;
import org.stockline.tables.cell.Texts;
import org.stockline.tables.source.Row;

/** Finds the layout with a row for each period and a column for each item, and turns it into period columns. */
public final class ItemsAcross {
    private static final int ROWS_SAMPLED = 50;

    private ItemsAcross() {}

    /** Opens a table as {@link Table#of} does, with a row for each item whichever way it was laid out. */
    public static Table open(TableFile file, Schema schema, Consumer<Message> warnings) throws IOException {
        Table table = Table.of(file, schema, warnings);
        try {
            List<Integer> places = table.column("sku").exists() ? List.of() : periodsAndItems(table);
            if (places.isEmpty()) {
                return table;
            }
            List<String> codes = places.stream()
                    .skip(1)
                    .map(table.header()::cell)
                    .map(Texts::quote)
                    .toList();
            warnings.accept(Message.of(
                    file.name() + " was read as a row for each period and a column for each item: "
                            + Texts.list(codes, 5) + ". If those are no items, name the column of codes with ",
                    table.setting("column", "sku=HEADER"),
                    "."));
            return table.transposed("sku", places);
        } catch (IOException | RuntimeException failure) {
            table.close();
            throw failure;
        }
    }

    /** Returns the place of the periods and then those of the items, or nothing for any other layout. */
    private static List<Integer> periodsAndItems(Table table) throws IOException {
        Row header = table.header();
        int periods = IntStream.range(0, header.width())
                .filter(place -> !table.sample(place).isEmpty())
                .findFirst()
                .orElse(header.width());
        List<Integer> items = IntStream.range(periods + 1, header.width())
                .filter(place ->
                        !header.cell(place).isEmpty() && TotalLabels.of(header.cell(place)) != TotalLabels.Kind.CERTAIN)
                .boxed()
                .toList();
        long measures = items.stream()
                .map(header::cell)
                .filter(PeriodBlocks::namesMeasure)
                .count();
        boolean fits = items.size() > 1
                && 2 * measures < items.size()
                && items.stream().allMatch(place -> !table.isUsed(place) && holdsNumbers(table.sample(place)))
                && holdsPeriods(table, periods);
        return fits ? Stream.concat(Stream.of(periods), items.stream()).toList() : List.of();
    }

    private static boolean holdsNumbers(Set<String> sample) {
        return sample.isEmpty()
                || sample.stream()
                        .anyMatch(cell -> !Double.isNaN(Numbers.read(cell, DecimalMark.POINT))
                                || !Double.isNaN(YesNo.read(cell))
                                || !Double.isNaN(Numbers.read(cell, DecimalMark.COMMA)));
    }

    /** Each period comes once. Bare numbers may be the codes of items, unless the header calls them periods. */
    private static boolean holdsPeriods(Table table, int place) throws IOException {
        String header = table.header().cell(place);
        boolean isNamed = place == table.column("date").index()
                || Texts.key(header).equals("date")
                || PeriodLabel.of(header).isPresent();
        List<String> labels = new ArrayList<>();
        table.rows().read(ROWS_SAMPLED, row -> labels.add(row.cell(place)));
        labels.removeIf(label -> TotalLabels.of(label) == TotalLabels.Kind.CERTAIN);
        long periods = labels.stream()
                .filter(label -> PeriodLabel.of(label)
                        .filter(found -> isNamed || (found.kind().isPlain() && !Texts.allDigits(label)))
                        .isPresent())
                .count();
        // A few rows may be remarks, or name units.
        return periods > 2
                && 5 * periods >= 4L * labels.size()
                && Set.copyOf(labels).size() == labels.size();
    }
}
