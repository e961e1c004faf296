package org.stockline.planning.run;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.stockline.api.error.Message;
import org.stockline.planning.export.PreviousPlan;
import org.stockline.planning.history.EventTable;
import org.stockline.planning.history.HistorySource;
import org.stockline.planning.history.InStockTable;
import org.stockline.planning.history.ItemsAcross;
import org.stockline.planning.history.OwnForecastTable;
import org.stockline.planning.input.AmbiguousTable;
import org.stockline.planning.input.OrderColumns;
import org.stockline.planning.input.Schema;
import org.stockline.planning.input.Table;
import org.stockline.planning.input.period.PeriodLabel;
import org.stockline.planning.item.ItemColumns;
import org.stockline.planning.item.OpenOrderLines;
import org.stockline.planning.item.OverrideLines;
import org.stockline.planning.item.PriceTable;
import org.stockline.planning.item.SupplierTable;
import org.stockline.planning.table.DecimalMark;
import org.stockline.planning.table.TableFile;

/** Shows how a table would be read, without planning from it. A kind of table has the name of its setting. */
public final class InputTables {
    private static final int ROWS_SHOWN = 10;

    /**
     * One of the table's own columns.
     *
     * @param name the column that it is taken for, or an empty string
     * @param suggestion the column that an unused one may be meant as, or an empty string
     */
    public record OwnColumn(String header, String name, String suggestion, boolean isPeriod, List<String> samples) {}

    /** The header and the first rows. */
    public record Reading(long headerLine, List<OwnColumn> columns, List<List<String>> rows) {}

    private InputTables() {}

    private static Schema schema(String kind) {
        Schema identity = ItemColumns.addIdentity(Schema.create(kind));
        return switch (kind) {
            case "items" -> ItemColumns.addAll(Schema.create());
            case "itemsWithSize" -> ItemColumns.addSize(schema("items"));
            case "salesAlone" -> HistorySource.addSalesColumns(ItemColumns.addAll(Schema.create("sales")));
            case "sales" -> HistorySource.addSalesColumns(identity);
            case "inStock" -> InStockTable.addColumns(identity);
            case "events" -> EventTable.addColumns(identity);
            case "ownForecast" -> OwnForecastTable.addColumns(identity);
            case "openOrders" -> OpenOrderLines.schema();
            case "overrides" -> OverrideLines.schema();
            case "previous" -> PreviousPlan.schema();
            case "suppliers" -> SupplierTable.schema();
            case "prices" -> PriceTable.schema();
            case "purchases" -> OrderColumns.schema();
            default -> throw new IllegalArgumentException(kind);
        };
    }

    /** Returns the names of the columns that a kind of table can have. */
    public static List<String> columns(String kind) {
        return schema(kind).names();
    }

    /** Reads the start of a table, or refuses it as a run would. */
    public static Reading read(String kind, TableFile file, Consumer<Message> warnings) throws IOException {
        boolean holdsItems = kind.startsWith("items") || kind.equals("salesAlone");
        boolean mayLieAcross =
                holdsItems || List.of("sales", "inStock", "ownForecast").contains(kind);
        try (Table table = mayLieAcross
                ? ItemsAcross.open(file, schema(kind), warnings)
                : Table.of(file, schema(kind), warnings)) {
            // An item list also takes some columns by their usual headers.
            Map<Integer, String> names =
                    (holdsItems ? new ItemColumns(table, List.of(), Set.of()).table : table).namesByPlace();
            List<OwnColumn> columns = new ArrayList<>();
            for (int place = 0; place < table.header().width(); place++) {
                String header = table.header().cell(place);
                String name = names.getOrDefault(place, "");
                boolean isPeriod =
                        name.isEmpty() && mayLieAcross && PeriodLabel.of(header).isPresent();
                String suggestion =
                        name.isEmpty() && !isPeriod ? table.suggestion(header).orElse("") : "";
                columns.add(new OwnColumn(header, name, suggestion, isPeriod, List.copyOf(table.sample(place))));
            }
            List<List<String>> rows = new ArrayList<>();
            table.rows()
                    .read(
                            ROWS_SHOWN,
                            row -> rows.add(IntStream.range(0, columns.size())
                                    .mapToObj(row::cell)
                                    .toList()));
            return new Reading(table.header().line(), columns, rows);
        } catch (AmbiguousTable ambiguity) {
            throw ambiguity.refusal();
        }
    }

    /** Returns every row's cells by the names of their columns. A workbook's numbers get the table's decimal mark. */
    public static List<Map<String, String>> rows(String kind, TableFile file) throws IOException {
        boolean comma = file.decimalMark().equals(Optional.of(DecimalMark.COMMA));
        try (Table table = Table.of(file, schema(kind), warning -> {})) {
            List<Map<String, String>> rows = new ArrayList<>();
            Map<Integer, String> names = table.namesByPlace();
            table.forEachRowOrRefuse(row -> {
                Map<String, String> cells = new HashMap<>();
                names.forEach((place, name) -> cells.put(
                        name,
                        comma && row.isTypedNumber(place) ? row.cell(place).replace('.', ',') : row.cell(place)));
                rows.add(cells);
            });
            return rows;
        }
    }

    /** Refuses a table of overrides that a run would refuse. */
    public static void checkOverrides(TableFile file, FileSettings settings) throws IOException {
        OverrideLines.read(file, LocalDate.EPOCH, SettingsCheck.trigger(settings), warning -> {});
    }
}
