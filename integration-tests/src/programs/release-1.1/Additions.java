import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.stockline.engine.Engine;
import org.stockline.engine.analysis.Analysis;
import org.stockline.engine.analysis.Risk;
import org.stockline.engine.json.ResultReader;
import org.stockline.engine.json.ResultWriter;
import org.stockline.engine.json.ScenarioReader;
import org.stockline.engine.json.ScenarioWriter;
import org.stockline.engine.plugin.Plugins;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.PresentState;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Shortage;
import org.stockline.planning.Erp;
import org.stockline.planning.Planner;
import org.stockline.planning.catalogue.CataloguePlanner;
import org.stockline.planning.catalogue.DemandHistory;
import org.stockline.planning.catalogue.Forecast;
import org.stockline.planning.catalogue.Goal;
import org.stockline.planning.catalogue.GoalSearch;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.catalogue.ItemBuilder;
import org.stockline.planning.catalogue.ItemSource;
import org.stockline.planning.catalogue.Periods;
import org.stockline.planning.plan.ItemPlan;
import org.stockline.planning.plan.PlanSummary;
import org.stockline.planning.plan.PolicyFigures;
import org.stockline.planning.table.TableFile;
import org.stockline.plugins.cost.Costs;
import org.stockline.plugins.leadtime.LeadTimes;

/**
 * Uses what release 1.1 added, and must compile against that release. It prints exact figures, and of a goal only what
 * any release must keep. It reads that release's examples.
 */
public final class Additions {
    private static final Engine ENGINE = Engine.create(Plugins.discover());

    private static final List<Item> ITEMS = List.of(
            item("Filter", 12)
                    .demandPerDay(3.3, 2.5)
                    .addYearlyCost(Costs.truckload(200, 90))
                    .currentMinMax(40, 200)
                    .onHand(30)
                    .addOpenOrder(20, 3)
                    .build(),
            item("Pump", 900)
                    .history(DemandHistory.of(Periods.months(YearMonth.of(2025, 1), 8), 2, 0, 1, 4, 0, 1, 3, 1))
                    .build(),
            item("Valve", 180)
                    .demand(Demand.poisson(0.2))
                    .shortage(Shortage.BACKORDERS)
                    .backorderCostPerDay(4)
                    .reviewDays(7)
                    .build());

    private Additions() {}

    public static void main(String[] args) throws IOException {
        scenarios();
        catalogue();
        goal();
        tables();
    }

    private static ItemBuilder item(String sku, double unitCost) {
        return Item.builder(sku)
                .supplier("Example Parts")
                .leadTime(LeadTimes.gammaWithMoments(14, 4))
                .unitCost(unitCost)
                .holdingCostPerYear(0.2 * unitCost)
                .orderCost(40)
                .constraints(Constraints.none().minFillRate(0.9));
    }

    private static void scenarios() {
        Scenario scenario = Scenario.of(Demand.poisson(1.5), LeadTimes.sum(LeadTimes.fixed(2), LeadTimes.gamma(4, 4)))
                .withShortage(Shortage.BACKORDERS)
                .withCost(Costs.standard().holding(2).ordering(30).backorder(15));
        Result best = ENGINE.optimize(scenario);
        ScenarioReader reader = ScenarioReader.of(Plugins.discover());
        Result stored =
                ResultReader.of(reader).read(ResultWriter.create().withScenario().toJson(best));
        Scenario same = reader.read(ScenarioWriter.create().toJson(scenario)).scenario(0);
        print("stored", stored.policy().reorderPoint(), stored.cost().total(), same.equals(scenario));

        Risk risk = Risk.of(scenario.withState(PresentState.of(3).withOpenOrder(8, 1)));
        print("risk", risk.runOutProbability(), risk.expectedShortfall());
        Analysis.of(ENGINE, best)
                .sensitivity(0.2)
                .forEach(error -> print(error.input(), error.factor(), error.valueOfKnowing()));
    }

    private static void catalogue() {
        ItemSource<Item> source = new ItemSource<>() {
            @Override
            public Cursor<Item> open() {
                Iterator<Item> rows = ITEMS.iterator();
                return () -> rows.hasNext() ? rows.next() : null;
            }

            @Override
            public Item item(Item row) {
                return row;
            }
        };
        PlanSummary summary = CataloguePlanner.of(ENGINE)
                .withForecast(Forecast.plain())
                .withOverlappingOrders(false)
                .withAbcClasses(true)
                .withLeadTimeSavings(true)
                .plan(source, (rows, items, plans) -> () -> plans.forEach(Additions::printPlan));
        print("summary", summary.rows(), summary.changedRows(), summary.supplierSavings().size());
    }

    private static void goal() {
        CataloguePlanner planner = CataloguePlanner.of(ENGINE).withGoal(Goal.ofFillRate(0.98));
        List<Item> east = ITEMS.subList(0, 1);
        List<Item> west = ITEMS.subList(1, 3);
        GoalSearch search = planner.startSearch(ITEMS);
        while (!search.isSettled()) {
            search = search.next(planner.total(search, east).merge(planner.total(search, west)));
        }
        List<ItemPlan> parts = new ArrayList<>();
        planner.plan(search, east, parts::add);
        planner.plan(search, west, parts::add);
        List<ItemPlan> whole = new ArrayList<>();
        PlanSummary summary = planner.plan(ITEMS, whole::add);
        print("goal met", summary.goal().orElseThrow().fillRates().get(0).promised() >= 0.98);
        for (int i = 0; i < ITEMS.size(); i++) {
            print(
                    "planned alike in parts",
                    whole.get(i).proposed().orElseThrow().policy()
                            .equals(parts.get(i).proposed().orElseThrow().policy()));
        }
    }

    private static void tables() throws IOException {
        Planner.of(ENGINE)
                .withOverlappingOrders(false)
                .withAsOf(LocalDate.of(2025, 12, 31))
                .withOpenOrders(TableFile.of(Path.of("examples/catalogue/open-orders.csv")))
                .withErp(Erp.SAP)
                .withUpload(Path.of("upload.csv"))
                .withListener(Additions::printPlan)
                .plan(
                        TableFile.of(Path.of("examples/catalogue/spares.csv"))
                                .withDefault("lead_time_days", "35")
                                .withDefault("holding_rate", "20%")
                                .withDefault("order_cost", "40")
                                .withDefault("target_fill_rate", "95%"),
                        Path.of("plan.csv"));
        Files.readAllLines(Path.of("upload.csv")).forEach(System.out::println);
    }

    private static void printPlan(ItemPlan plan) {
        print(plan.sku(), plan.status(), plan.demandPerDay(), plan.abcClass(), plan.savingPerYear());
        plan.proposed().ifPresent(Additions::printFigures);
        plan.position().ifPresent(position -> print(position.orderNow(), position.runOutProbability()));
    }

    private static void printFigures(PolicyFigures figures) {
        print(figures.min(), figures.max(), figures.fillRate(), figures.costPerYear(), figures.method());
    }

    private static void print(Object... values) {
        System.out.println(List.of(values));
    }
}
