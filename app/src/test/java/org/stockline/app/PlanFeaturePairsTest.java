package org.stockline.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stockline.app.report.Run;

/**
 * In every pair of the flags of {@code plan}, each changes the files that are written, or a warning or a refusal names
 * it. A summary that only repeats a flag does not count. The items are made up, so that each flag has one to act on.
 */
class PlanFeaturePairsTest {
    /** A is cheap and overstocked, B is important, C is not worth stocking, and D has several orders open at once. */
    private static final String ITEMS = """
            sku,location,Via,Older,Set,Life,Ends,Promised,supplier,Class,Rank,Bin,Stock,unit_cost,lead_time_days,target_fill_rate,lost_sale_cost,backorder_cost_per_day,current_min,current_max,2025-01,2025-02,2025-03,2025-04,2025-05,2025-06,2025-07,2025-08
            A,Shop,,,,,,,Alder,x,1,a1,1,1,,0.5,,,60,120,14,16,13,5,7,2,5,4
            B,Shop,,,,,,,Birch,x,20,b2,0,400,20,0.5,,,2,9,1,0,2,3,1,2,0,2
            C,Shop,,,,,,,Birch,,1,c3,0,3000,20,,1,1,0,1,0,1,0,0,0,0,1,0
            D,Shop,,,,,,,Birch,,1,d4,2,2000,60,0.5,,,10,12,3,4,2,3,7,8,6,9
            E,Shop,,,,,,,Birch,,1,e5,0,5,20,0.5,,,0,4,1,1,0,1,2,1,0,1
            """;

    /** Further rows, for the flags that need them: F can be a network, and G has the columns that few items have. */
    private static final Map<String, String> MORE_ITEMS = Map.of("+F", """
            F,Hub,,,,,,,Cedar,,1,f6,9,900,5,0.5,,,0,1,0,0,0,0,0,0,0,0
            F,Shop,Hub,,,,,,,,1,f7,0,900,2,0.5,,,0,1,1,1,1,1,1,1,1,1
            """, "+G", """
            G,Shop,,A,13,30,2025-08-20,30,Cedar,,1,g8,9,1,5,0.5,,,9,40,9,9,10,8,9,9,10,8
            """);

    private static final String PLAN =
            "plan - -o ~plan.csv --format json --approximate --set holding_rate=20% --set order_cost=10 --set lead_time_days=10";
    private static final List<String> OTHER_FILES = List.of("upload.csv", "orders.xlsx", "transfers.csv");

    /** The outputs are the plan's columns under their headers, and the names of the other files that were written. */
    private record Ran(int status, String err, JsonObject summary, Map<String, List<String>> outputs) {
        double figure(String pointer) {
            return Double.parseDouble(summary.getValue(pointer).toString());
        }

        boolean warnsOf(Flag flag) {
            return err.contains(flag.name + " has no effect") || err.contains(flag.name + " had no effect");
        }
    }

    /**
     * In the texts, ~ stands for the folder.
     *
     * @param needs other flags or further rows, which are also given when this one is left out
     * @param adds the column or file that is its effect; if empty, it must change the figures of the plan
     * @param holds what else must be true of a plan with it
     */
    private record Flag(String name, String text, String needs, String adds, Predicate<Ran> holds) {
        static Flag of(String name, String text) {
            return new Flag(name, text, "", "", ran -> true);
        }

        static Flag of(String text) {
            return of(text.split(" ", 2)[0], text);
        }

        static Flag setting(String column, String value) {
            return of(column, "--set " + column + "=" + value);
        }

        static Flag mapping(String column, String header) {
            return of(column, "--column " + column + "=" + header).needing("+G");
        }

        Flag needing(String flags) {
            return new Flag(name, text, flags, adds, holds);
        }

        Flag adding(String output) {
            return new Flag(name, text, needs, output, holds);
        }

        Flag holding(Predicate<Ran> claim) {
            return new Flag(name, text, needs, adds, claim);
        }

        boolean changes(Ran without, Ran with) {
            if (!adds.isEmpty()) {
                return with.outputs.containsKey(adds) && !without.outputs.containsKey(adds);
            }
            return Stream.of(
                            "status", "min", "max", "fill_rate", "cost_per_year", "order_now", "replayed_cost_per_year")
                    .filter(without.outputs::containsKey)
                    .anyMatch(column -> !without.outputs.get(column).equals(with.outputs.get(column)));
        }
    }

    private static final List<Flag> FLAGS = List.of(
            Flag.of("--overall-fill-rate 95%").holding(ran -> ran.figure("/goal/fillRates/0/promised") >= 0.95),
            Flag.of("Vital", "--overall-fill-rate Vital=99.9%")
                    .needing("--group Vital:Class=x")
                    .holding(ran ->
                            ran.summary.getValue("/goal/fillRates").toString().contains("\"Vital\",\"target\":0.999")),
            Flag.of("--budget today")
                    .holding(ran -> ran.figure("/proposed/stockValue") <= ran.figure("/comparison/today/stockValue")),
            Flag.of("--weigh value"),
            Flag.of("importance", "--column importance=Rank"),
            Flag.of("--allow-not-stocking"),
            Flag.of("--keep-today 100"),
            Flag.of("--forecast calibrated"),
            Flag.of("--history 4"),
            Flag.of("--replan 1"),
            Flag.of("--holdout 3").adding("replayed_fill_rate"),
            Flag.of("--as-of 2025-08-15"),
            Flag.of("--where sku!=E").holding(ran -> !ran.outputs.get("sku").contains("E")),
            Flag.of("--one-order"),
            Flag.of("--cost ~costs.json"),
            Flag.of("--lead-times ~fits.json"),
            Flag.of("backorders", "--set shortage=backorders"),
            Flag.setting("review_days", "7"),
            Flag.of("service", "--set service_per_day=3").needing("--set waiting_cost_per_day=1"),
            Flag.setting("max_cover_days", "200"),
            Flag.setting("order_multiple", "2"),
            Flag.of("--erp odoo17"),
            Flag.of("--upload ~upload.csv").needing("--erp odoo17").adding("upload.csv"),
            Flag.of("--trigger below"),
            Flag.of("--order-list ~orders.xlsx")
                    .needing("--column on_hand=Stock")
                    .adding("orders.xlsx"),
            Flag.of("--open-orders ~open.csv").needing("--column on_hand=Stock"),
            Flag.of("--suppliers ~suppliers.csv"),
            Flag.of("--prices ~prices.csv"),
            Flag.of("--ordering projected --column on_hand=Stock")
                    .needing("--set review_days=7")
                    .adding("projected_stock"),
            Flag.of("--in-stock ~in-stock.csv"),
            Flag.of("--events ~events.csv"),
            Flag.of("--own-forecast ~forecast.csv"),
            Flag.of("--overrides ~overrides.csv")
                    .holding(ran -> ran.outputs.get("min").get(1).equals("7")),
            Flag.of("--max-change 50%"),
            Flag.of("--hold-review"),
            Flag.of("--beyond-history"),
            Flag.of("--previous ~previous.csv").adding("previous_min"),
            Flag.mapping("replaces", "Older"),
            Flag.mapping("issue_multiple", "Set"),
            Flag.mapping("shelf_life_days", "Life"),
            Flag.mapping("last_day", "Ends"),
            Flag.of("reserved", "--column reserved=Promised --column on_hand=Stock")
                    .needing("+G")
                    .adding("reserved"),
            Flag.of("source", "--column source=Via --column on_hand=Stock --transfer-list ~transfers.csv")
                    .needing("+F")
                    .adding("transfers.csv")
                    .holding(ran -> ran.outputs.get("mean_delay_days").stream().anyMatch(days -> !days.isEmpty())),
            Flag.of("--keep Bin").adding("Bin"),
            Flag.of("--abc").adding("abc_class"));

    /** The pairs in which the second flag already asks for what the first does. */
    private static final List<String> IMPLIED = List.of(
            "--abc with --budget",
            "--abc with --overall-fill-rate",
            "--abc with Vital",
            "--forecast with --budget",
            "--forecast with --overall-fill-rate",
            "--forecast with Vital",
            "--erp with --trigger",
            "--trigger with --erp",
            "--trigger with --upload");

    /**
     * The pairs in which the first flag finds nothing to act on: no goal reaches the recorded use, its row is held or has
     * ended, or the row's note says that it is not planned in sets.
     */
    private static final List<String> IDLE = List.of(
            "--beyond-history with Vital",
            "--one-order with --hold-review",
            "issue_multiple with --cost",
            "issue_multiple with last_day",
            "issue_multiple with service",
            "replaces with last_day",
            "shelf_life_days with last_day");

    @TempDir
    Path folder;

    private final Map<Set<String>, Ran> runs = new HashMap<>();

    @Test
    void eachFlagOfAPairHasAnEffectOrIsNamed() throws IOException {
        Files.writeString(folder.resolve("costs.json"), "{\"holding\": 0.5}");
        Files.writeString(folder.resolve("open.csv"), "sku,location,ordered,quantity\nD,Shop,2025-08-12,20\n");
        Files.writeString(folder.resolve("suppliers.csv"), "supplier,min_order_value,order_cost\nBirch,500,300\n");
        Files.writeString(folder.resolve("prices.csv"), "sku,from,unit_cost\nA,100,0.8\nB,50,399\n");
        Files.writeString(folder.resolve("in-stock.csv"), "sku,2025-04,2025-07,2025-08\nD,0.5,0.8,0.9\n");
        Files.writeString(folder.resolve("events.csv"), "sku,from,to,factor\nD,2025-05,2025-07,0.8\n");
        Files.writeString(
                folder.resolve("forecast.csv"), "sku,2025-06,2025-07,2025-08,2025-09\nE,3,3,3,3\nA,9,9,9,9\n");
        Files.writeString(folder.resolve("overrides.csv"), "sku,min\nB,7\n");
        Files.writeString(folder.resolve("previous.csv"), "sku,location,min,order_quantity\nA,Shop,3,4\n");
        Files.writeString(folder.resolve("fits.json"), """
                {"formatVersion": 1, "unit": "days", "suppliers": [{"supplier": "Alder", "leadTime": {"type": "gamma", "shape": 4, "rate": 0.2}}]}
                """);

        Set<String> refused = new TreeSet<>();
        Set<String> silent = new TreeSet<>();
        for (Flag flag : FLAGS) {
            for (Flag other : FLAGS) {
                if (flag.equals(other) || other.needs.equals(flag.text)) {
                    continue;
                }
                Ran with = run(flag.needs, other.needs, other.text, flag.text);
                String context = flag.text + " with " + other.text + "\n" + with.err + with.outputs;
                if (with.status != 0) {
                    refused.add(String.join(" ", new TreeSet<>(List.of(flag.name, other.name))));
                    assertTrue(with.err.contains(flag.name), context);
                    assertTrue(with.status == 3 || (with.status == 2 && with.outputs.isEmpty()), context);
                    continue;
                }
                assertTrue(flag.holds.test(with), context);
                boolean changes = flag.changes(run(flag.needs, other.needs, other.text), with);
                assertFalse(changes && with.warnsOf(flag), context);
                if (!changes && !with.warnsOf(flag)) {
                    silent.add(flag.name + " with " + other.name);
                }
            }
        }
        assertEquals(Set.of("--budget --overall-fill-rate", "backorders service"), refused);
        assertEquals(
                new TreeSet<>(Stream.concat(IMPLIED.stream(), IDLE.stream()).toList()), silent);
    }

    /** The items come from standard input, which a goal must read several times. */
    private Ran run(String... flags) throws IOException {
        Set<String> given = new TreeSet<>(List.of(flags));
        given.remove("");
        if (!runs.containsKey(given)) {
            Stream<String> words = Stream.of((PLAN + " " + String.join(" ", given)).split(" "))
                    .filter(word -> !MORE_ITEMS.containsKey(word));
            String items = given.stream()
                    .map(word -> MORE_ITEMS.getOrDefault(word, ""))
                    .reduce(ITEMS, String::concat);
            Run run = Run.of(
                    items, words.map(word -> word.replace("~", folder + "/")).toArray());
            JsonObject summary = run.status() == 0 ? run.json().asJsonObject() : JsonObject.EMPTY_JSON_OBJECT;
            runs.put(given, new Ran(run.status(), run.err(), summary, takeOutputs()));
        }
        return runs.get(given);
    }

    private Map<String, List<String>> takeOutputs() throws IOException {
        Map<String, List<String>> outputs = new HashMap<>();
        Path plan = folder.resolve("plan.csv");
        if (Files.exists(plan)) {
            try (CsvReader<NamedCsvRecord> rows =
                    CsvReader.builder().detectBomHeader(true).ofNamedCsvRecord(plan)) {
                rows.forEach(row -> row.getFieldsAsMap()
                        .forEach((header, cell) -> outputs.computeIfAbsent(header, unused -> new ArrayList<>())
                                .add(cell)));
            }
            Files.delete(plan);
        }
        for (String file : OTHER_FILES) {
            if (Files.deleteIfExists(folder.resolve(file))) {
                outputs.put(file, List.of());
            }
        }
        return outputs;
    }
}
