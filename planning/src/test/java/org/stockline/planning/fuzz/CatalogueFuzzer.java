package org.stockline.planning.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import org.stockline.planning.Erp;
import org.stockline.planning.Planner;
import org.stockline.planning.catalogue.Forecast;
import org.stockline.planning.catalogue.Goal;
import org.stockline.planning.plan.Blanks;
import org.stockline.planning.plan.Ordering;
import org.stockline.planning.plan.PlanSummary;
import org.stockline.planning.table.TableFile;

/** Well-formed catalogues under any mixture of settings, in which a few numbers are extreme. No row may be lost. */
public final class CatalogueFuzzer {
    private static final List<String> OPTIONAL = List.of(
            "shortage",
            "group",
            "supplier",
            "backorder_cost_per_day",
            "review_days",
            "max_order_quantity",
            "max_cover_days",
            "importance",
            "on_hand",
            "on_order",
            "lead_time_days",
            "lead_time_sd_days",
            "unit_cost",
            "lost_sale_cost",
            "min_order_quantity",
            "order_multiple",
            "max_stock",
            "issue_multiple",
            "shelf_life_days",
            "last_day",
            "reserved",
            "replaces",
            "size",
            "current_min",
            "current_max");
    private static final int PERIODS = 9;
    private static final Path SIDE_FILE = Tables.SCRATCH.resolveSibling("side.csv");

    private final FuzzedDataProvider data;
    private final StringJoiner chosen = new StringJoiner(" ");

    private CatalogueFuzzer(FuzzedDataProvider data) {
        this.data = data;
    }

    public static void fuzzerTestOneInput(FuzzedDataProvider data) throws IOException {
        CatalogueFuzzer fuzzer = new CatalogueFuzzer(data);
        int rows = data.consumeInt(1, 3);
        String items = fuzzer.items(rows);
        try {
            Tables.attempt(() -> {
                PlanSummary summary = fuzzer.planner().plan(Tables.withTerms(items.getBytes(UTF_8)), Tables.SCRATCH);
                if (summary.rows() != rows || Files.readAllLines(Tables.SCRATCH).size() != rows + 1) {
                    throw new AssertionError("Rows were lost");
                }
            });
        } catch (RuntimeException | AssertionError finding) {
            throw new AssertionError(fuzzer.chosen + "\n" + items, finding);
        }
        Files.deleteIfExists(SIDE_FILE);
    }

    private String items(int rows) {
        List<String> names = new ArrayList<>();
        OPTIONAL.stream().filter(name -> oneIn(4)).forEach(names::add);
        if (data.consumeBoolean()) {
            for (int month = 1; month <= PERIODS; month++) {
                names.add("2023-0" + month);
            }
        } else {
            names.addAll(List.of("demand_per_month", "demand_sd_per_month"));
        }
        boolean isNetwork = oneIn(4);
        StringBuilder table =
                new StringBuilder((isNetwork ? "sku,location,source," : "sku,") + String.join(",", names));
        for (int row = 0; row < rows; row++) {
            table.append(isNetwork ? "\nitem-0,place-" + row + (row > 0 ? ",place-0" : ",") : "\nitem-" + row);
            names.forEach(name -> table.append(',').append(cell(name)));
        }
        return table.toString();
    }

    private String cell(String column) {
        return switch (column) {
            case "shortage" -> data.pickValue(new String[] {"", "lost-sales", "backorders"});
            case "group", "supplier" -> data.pickValue(new String[] {"", "a", "b"});
            case "replaces" -> data.pickValue(new String[] {"", "item-0", "item-1"});
            case "sku" -> "item-0";
            case "location" -> "";
            case "last_day", "from", "to", "until", "ordered" ->
                Tables.AS_OF
                        .plusDays(data.consumeInt(-500, oneIn(12) ? 27_000 : 30))
                        .toString();
            default -> oneIn(8) ? "" : number();
        };
    }

    private String number() {
        int exponent = oneIn(12) ? data.consumeInt(-12, 15) : data.consumeInt(0, 1);
        return (oneIn(12) ? "-" : "") + data.consumeInt(0, 9) + "e" + exponent;
    }

    private Planner planner() {
        // Simulated searches are too slow to fuzz, so overlapping orders come only with the formula.
        Planner planner =
                choose("approximate") ? Planner.of(Scenarios.APPROXIMATE).withBlanks(Blanks.MISSING) : Tables.PLANNER;
        planner = choose("holdout") ? planner.withHoldout(3) : planner;
        planner = choose("calibrated")
                ? planner.withForecast(Forecast.calibrated().withReplan(2))
                : planner;
        planner = choose("goal") ? planner.withGoal(goal()) : planner;
        planner = choose("notStocking") ? planner.withNotStocking(true) : planner;
        planner = choose("keepToday") ? planner.withKeepToday(Double.parseDouble(number())) : planner;
        planner = choose("savings") ? planner.withLeadTimeSavings(true).withAbcClasses(true) : planner;
        planner = choose("projected") ? planner.withOrdering(Ordering.PROJECTED) : planner;
        planner = choose("maxChange") ? planner.withMaxChange(Double.parseDouble(number())) : planner;
        planner = choose("holdReview") ? planner.withHoldReview(true) : planner;
        planner = choose("beyondHistory") ? planner.withBeyondHistory(true) : planner;
        planner = withTables(planner.withAsOf(Tables.AS_OF));
        if (choose("upload")) {
            return planner.withErp(data.pickValue(Erp.values())).withUpload(SIDE_FILE);
        }
        return choose("orderList") ? planner.withOrderList(SIDE_FILE) : planner;
    }

    private Planner withTables(Planner plain) {
        String override = data.pickValue(new String[] {"min,order_quantity", "min_at_least", "min_at_most,until"});
        Planner planner = maybe(plain, Planner::withOpenOrders, "sku,ordered,quantity");
        planner = maybe(planner, Planner::withOverrides, "sku," + override);
        planner = maybe(planner, Planner::withEvents, "sku,from,to,factor");
        planner = maybe(planner, Planner::withInStock, "sku,2023-02");
        planner = maybe(planner, Planner::withOwnForecast, "sku,2024-04,2024-05,2024-06");
        planner = maybe(planner, Planner::withSuppliers, "supplier,min_order_value,order_cost,review_days,capacity");
        planner = maybe(planner, Planner::withPrices, "sku,quantity,unit_cost");
        return maybe(planner, Planner::withPrevious, "sku,location,min,order_quantity,demand_per_day");
    }

    /** Sometimes adds a table of one line. */
    private Planner maybe(Planner planner, BiFunction<Planner, TableFile, Planner> with, String header) {
        if (!oneIn(6)) {
            return planner;
        }
        StringJoiner table = new StringJoiner(",", header + "\n", "\n");
        List.of(header.split(",")).forEach(column -> table.add(cell(column)));
        chosen.add(table.toString());
        return with.apply(planner, Tables.table(table.toString().getBytes(UTF_8)));
    }

    private Goal goal() {
        double amount = Double.parseDouble(number());
        Goal goal = switch (data.consumeInt(0, 3)) {
            case 0 -> Goal.ofFillRate(amount / (1 + amount));
            case 1 -> Goal.ofGroupFillRate("a", amount / (1 + amount));
            case 2 -> Goal.ofBudget(amount);
            default -> Goal.ofShareOfToday(amount);
        };
        chosen.add(goal.toString());
        return goal;
    }

    private boolean choose(String setting) {
        boolean wanted = oneIn(4);
        if (wanted) {
            chosen.add(setting);
        }
        return wanted;
    }

    private boolean oneIn(int n) {
        return data.consumeInt(1, n) == n;
    }
}
