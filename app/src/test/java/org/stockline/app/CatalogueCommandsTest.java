package org.stockline.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockline.app.command.Terminal;

class CatalogueCommandsTest {
    private static final String TERMS = " --set holding_rate=20% --set order_cost=40 --set target_fill_rate=95%";

    private record Ran(int status, String out, String err) {
        JsonObject json() {
            return Json.createReader(new StringReader(out)).readObject();
        }
    }

    @TempDir
    Path folder;

    /** In the line, @ stands for the examples' folder and ~ for a scratch one. */
    private Ran run(String in, String line) {
        String[] args = line.split(" ", -1);
        for (int i = 0; i < args.length; i++) {
            args[i] = args[i].replace("@", "../examples/catalogue/").replace("~", folder + "/");
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Launcher.run(Terminal.of(new ByteArrayInputStream(in.getBytes(UTF_8)), out, err, false), args);
        return new Ran(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    @Test
    void twoExportsBecomeAPlan() throws IOException {
        Ran fit = run("", "fit @orders.csv --as-of 2025-12-31 -o ~lead-times.json --format json");
        assertEquals(fit.out(), Files.readString(folder.resolve("lead-times.json")));
        assertEquals(47, fit.json().getInt("lines"));
        JsonObject first = fit.json().getJsonArray("suppliers").getJsonObject(0);
        assertEquals(24, first.getInt("deliveries"));
        String scenario =
                "{\"demand\": {\"rate\": 1}, \"cost\": {\"holding\": 1}, \"leadTime\": " + first.get("leadTime") + "}";
        assertEquals(0, run(scenario, "optimize -").status());

        Ran plan =
                run("", "plan @items.csv -o ~plan.csv --lead-times ~lead-times.json --holdout 6 --format json" + TERMS);
        assertEquals(new Ran(0, plan.out(), ""), plan);
        JsonObject summary = plan.json();
        assertEquals(
                List.of(8, 7, 1, 0),
                List.of("rows", "planned", "noDemand", "errors").stream()
                        .map(summary::getInt)
                        .toList());
        assertTrue(summary.getJsonNumber("promisedFillRate").doubleValue() >= 0.95);
        assertTrue(summary.containsKey("replayedFillRate"));
        assertEquals(9, Files.readAllLines(folder.resolve("plan.csv")).size());
    }

    @ParameterizedTest
    @CsvSource({
        "fit @orders.csv, thin history",
        "fit @orders.csv --format csv, 'Example Bearings,24,0,false'",
        "fit --help, Examples",
        "plan --help, holding_rate=20% ",
        "plan @rates.csv -o ~plan.xlsx, '5 read, 5 planned'",
        "plan @rates.csv -o ~plan.csv --one-order --format csv, '5,5,0,0,0.9'",
        "plan --sales @sales.csv -o ~plan.csv --set unit_cost=5 --set lead_time_weeks=2" + TERMS
                + ", '3 read, 3 planned'"
    })
    void printsEachFormat(String line, String expected) {
        Ran ran = run("", line);
        assertEquals(0, ran.status(), ran.err());
        assertTrue(ran.out().contains(expected), ran.out());
    }

    @Test
    void aGoalsSummaryHasItsGroupsCurveAndPurchases() {
        JsonObject summary = run(
                        "",
                        "plan @spares.csv -o ~plan.csv --set lead_time_days=35 --set holding_rate=20% --set order_cost=40 --overall-fill-rate 95% --overall-fill-rate Critical=99% --format json")
                .json();
        JsonObject critical = summary.getJsonArray("groups").getJsonObject(0);
        assertEquals("Critical", critical.getString("group"));
        assertTrue(critical.getJsonNumber("fillRate").doubleValue() >= 0.99);
        assertTrue(summary.getJsonArray("curve").stream()
                .anyMatch(point -> Math.abs(
                                point.asJsonObject().getJsonNumber("stockValue").doubleValue()
                                        - summary.getJsonObject("proposed")
                                                .getJsonNumber("stockValue")
                                                .doubleValue())
                        < 1e-6));
        assertTrue(
                summary.keySet()
                        .containsAll(List.of(
                                "promisedFillRateByValue",
                                "promisedFillRateByCustomers",
                                "purchasesNow",
                                "abcClasses",
                                "worstServed",
                                "suppliers",
                                "history")),
                summary::toString);
    }

    @Test
    void costsFromAFileArePerYearAndAddToTheRows() {
        String line = "plan - -o ~plan.csv --format json --set lead_time_days=7 --set target_fill_rate=95%";
        String header = "sku,demand_per_day,holding_cost_per_year,order_cost\n";
        JsonObject added =
                run(header + "A,2,1.5,28", line + " --cost @costs.json").json();
        assertEquals(
                325.7239979,
                added.getJsonObject("proposed").getJsonNumber("costPerYear").doubleValue(),
                1e-6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
    void flagsComeFromAFileAndTheCommandLineWins(String charset) throws IOException {
        Files.writeString(folder.resolve("my items.csv"), "sku,demand_per_day,Prix é\nA,2,10\n");
        String flags = String.join(
                "\r\n",
                "# Monthly",
                folder + "/my items.csv",
                "",
                "  --column unit_cost=\"Prix é\" ",
                "--set lead_time_days=7",
                "--set=holding_rate=20%",
                "--set order_cost=99",
                "--budget 5000",
                "--one-order",
                "--format csv",
                "-o " + folder + "/stored.csv");
        Files.writeString(folder.resolve("run.flags"), flags, Charset.forName(charset));
        Ran stored = run(
                "",
                "plan --flags ~run.flags --set order_cost=40 --output ~plan.csv --overall-fill-rate 95% --format=json");
        assertEquals(new Ran(0, stored.out(), ""), stored);
        assertEquals(
                325.7239979,
                stored.json()
                        .getJsonObject("proposed")
                        .getJsonNumber("costPerYear")
                        .doubleValue(),
                1e-6);
        assertTrue(Files.exists(folder.resolve("plan.csv")) && !Files.exists(folder.resolve("stored.csv")));
    }

    @ParameterizedTest
    @CsvSource({
        "--budjet today, Did you mean --budget?",
        "--budget, and its value alone",
        "--one-order --abc, alone on the line",
        "--budget today # why, alone on the line",
        "--flags other, cannot name another"
    })
    void aBadLineOfFlagsIsNamed(String line, String cause) throws IOException {
        Files.writeString(folder.resolve("run.flags"), "# Monthly\n" + line);
        Ran ran = run("", "plan @rates.csv -o ~plan.csv --flags ~run.flags");
        assertEquals(2, ran.status(), ran.err());
        assertTrue(
                ran.err().startsWith("stockline: " + folder + "/run.flags, line 2: ")
                        && ran.err().contains(cause),
                ran.err());
    }

    @Test
    void theHelpPutsEveryFlagOfPlanUnderATask() {
        String help = run("", "plan --help").out();
        String others = help.substring(help.indexOf("Other:"), help.indexOf("Columns ("));
        assertEquals(
                List.of("--plugins", "--help", "--version"),
                Pattern.compile("--[a-z-]+")
                        .matcher(others)
                        .results()
                        .map(MatchResult::group)
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "--blank zero, --blank",
        "--returns net, --returns",
        "--as-of 2025-12-31, --as-of",
        "--keep-today 5, --keep-today",
        "--history 3, forecast",
        "--weigh value, --weigh",
        "--supplier-savings, --supplier-savings",
        "--set on_order=4, on_order"
    })
    void aFlagWithoutEffectSaysSoOnce(String flag, String name) {
        Ran ran = run("", "plan @rates.csv -o ~plan.csv --one-order " + flag);
        assertEquals(0, ran.status(), ran.err());
        assertTrue(ran.err().matches(".*" + name + " ha[sd] no effect.*\\R"), ran.err());
    }

    @Test
    void aFailedRowIsStatus3() {
        Ran ran = run(
                "sku,demand_per_day,unit_cost\nA,1,5\nB,1,free", "plan - -o ~plan.csv --set lead_time_days=3" + TERMS);
        assertEquals(3, ran.status());
        assertTrue(ran.err().contains("line 3 (B): unit_cost is \"free\""), ran.err());
    }

    @ParameterizedTest
    @CsvSource({
        "plan @items.csv -o ~plan.csv, no lead time",
        "plan @rates.csv -o -, must name a file",
        "plan @rates.csv -o ~plan.csv --trigger under, at-or-below or below",
        "plan @rates.csv -o ~plan.csv --set holding_rate=20, 20%",
        "plan @rates.csv -o ~plan.csv --lead-times @orders.csv, not valid JSON",
        "plan -o ~plan.csv, ITEMS is missing",
        "plan @rates.csv -o ~plan.csv --erp odoo, odoo17 and erpnext14 stand for earlier",
        "plan @rates.csv -o ~plan.csv --erp sap --upload -, --upload must name a file",
        "plan @rates.csv -o ~plan.csv --upload ~upload.csv, Give --erp odoo17",
        "plan @rates.csv -o ~plan.csv --overall-fill-rate 95, carry its sign: 95%",
        "plan @rates.csv -o ~plan.csv --overall-fill-rate 100%, --overall-fill-rate is 1",
        "plan @rates.csv -o ~plan.csv --overall-fill-rate 0.9 --overall-fill-rate 0.8, given twice",
        "plan @rates.csv -o ~plan.csv --budget NaN, --budget is \"NaN\"",
        "plan @rates.csv -o ~plan.csv --keep-today -1, --keep-today is -1",
        "plan @rates.csv -o ~plan.csv --group Critical, NAME:HEADER=VALUE",
        "plan @rates.csv -o ~plan.csv --open-orders-sheet Open, --open-orders is missing",
        "plan @rates.csv -o ~plan.csv --cost @rates.csv, rates.csv: ",
        "plan @rates.csv -o @costs.json --cost @costs.json, is also an input",
        "plan --flags ~nothing.flags, does not exist",
        "fit @items.csv, no order date",
        "fit @orders.csv --as-of 31/12/2025, 2025-12-31",
        "fit @nothing.csv, does not exist"
    })
    void aBadCallIsStatus2(String line, String cause) {
        Ran ran = run("", line);
        assertEquals(new Ran(2, "", ran.err()), ran);
        assertTrue(ran.err().contains(cause), ran.err());
    }

    @Test
    void aFitCanBePipedIntoAPlan() {
        String fit =
                run("", "fit @orders.csv -o ~lead-times.json --format json").out();
        Ran stored = run("", "plan @items.csv -o ~plan.csv --one-order --lead-times ~lead-times.json" + TERMS);
        assertEquals(
                new Ran(0, stored.out(), ""),
                run(fit, "plan @items.csv -o ~plan.csv --one-order --lead-times -" + TERMS));
        Ran twice = run(fit, "plan - -o ~plan.csv --lead-times -" + TERMS);
        assertEquals(2, twice.status());
        assertTrue(twice.err().contains("Only one of"), twice.err());
    }

    @Test
    void theManualsUploadIsSafeToImport() throws IOException {
        JsonObject summary = run(
                        "",
                        "plan @spares.csv -o ~plan.csv --set lead_time_days=35 --set holding_rate=20% --set order_cost=40 --set target_fill_rate=95% --one-order --keep bin --erp odoo18 --upload ~upload.csv --format json")
                .json();
        assertEquals(List.of(), summary.getJsonArray("warnings"));
        List<String> lines = Files.readAllLines(folder.resolve("upload.csv"));
        assertEquals(
                summary.getInt("changed"),
                lines.stream()
                        .filter(line -> line.matches("example\\.rule_.*,auto"))
                        .count());
    }

    @Test
    void theWindowsScriptKeepsExclamationMarks() throws IOException {
        assertEquals(
                List.of("setlocal DisableDelayedExpansion"),
                Files.readAllLines(Path.of("src/main/archive/bin/stockline.cmd")).stream()
                        .filter(line -> line.startsWith("setlocal"))
                        .toList());
    }
}
