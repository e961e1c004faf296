import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.stockline.api.Policy;
import org.stockline.api.cost.CostFunction;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.engine.Engine;
import org.stockline.engine.analysis.Risk;
import org.stockline.engine.json.ResultWriter;
import org.stockline.engine.json.ScenarioReader;
import org.stockline.engine.plugin.Plugins;
import org.stockline.engine.result.NetworkResult;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.Network;
import org.stockline.engine.scenario.PresentState;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Service;
import org.stockline.engine.scenario.Shortage;
import org.stockline.engine.scenario.Warehouse;
import org.stockline.planning.catalogue.CataloguePlanner;
import org.stockline.planning.catalogue.DemandHistory;
import org.stockline.planning.catalogue.Goal;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.catalogue.Periods;
import org.stockline.planning.plan.PolicyFigures;
import org.stockline.plugins.cost.Costs;
import org.stockline.plugins.leadtime.LeadTimes;

/** The steps of docs/embedding.md, in their order. Run it from the folder that holds {@code examples}. */
final class Tour {
    public static void main(String[] args) throws IOException {
        Scenario scenario = Scenario.of(Demand.poisson(20), LeadTimes.erlang(5, 2))
                .withService(Service.of(50))
                .withCost(Costs.standard().holding(1).ordering(200).lostSale(50).waiting(25));
        Engine engine = Engine.create();
        Result best = engine.optimize(scenario);
        print("Best", best);

        askOtherQuestions(engine, scenario);
        useOwnLeadTimeAndCost(engine, scenario);
        readJson();
        planNetwork(engine);
        planCatalogue(engine);
    }

    private static void askOtherQuestions(Engine engine, Scenario scenario) {
        Result today = engine.evaluate(scenario.withPolicy(Policy.reorderQuantity(60, 150)));
        Result safer = engine.optimize(scenario.withConstraints(Constraints.none().minFillRate(0.995)));
        Risk risk = Risk.of(scenario.withState(PresentState.of(40).withOpenOrder(106, 1.5)));
        print("Today", today);
        print("Safer", safer);
        System.out.printf("Chance of running out: %.1f%%%n", 100 * risk.runOutProbability());
    }

    private static void useOwnLeadTimeAndCost(Engine engine, Scenario scenario) {
        LeadTime leadTime = LeadTime.of(2, t -> (1 + t) * Math.exp(-t));
        CostFunction spoilage = state -> Map.of("spoilage", 0.1 * state.stock().expectedExcess(50));
        Result own = engine.optimize(scenario.withLeadTime(leadTime).withAddedCost(spoilage));
        print("Own", own);
    }

    private static void readJson() throws IOException {
        ScenarioReader reader = ScenarioReader.of(Plugins.discover());
        String text = Files.readString(Path.of("examples/workshop.json"));
        Scenario scenario = reader.read(text).scenario(0);
        String json = ResultWriter.create().toJson(Engine.create().optimize(scenario));
        System.out.println(json);
    }

    private static void planNetwork(Engine engine) {
        Warehouse warehouse = Warehouse.of(LeadTimes.fixed(8))
                .withCost(Costs.standard().holding(0.5).ordering(150));
        Scenario shop = Scenario.of(Demand.poisson(3), LeadTimes.fixed(1))
                .withShortage(Shortage.BACKORDERS)
                .withCost(Costs.standard().holding(1).ordering(20).backorder(15));
        NetworkResult joint = engine.optimize(Network.of(warehouse, List.of(shop, shop)));
        print("Warehouse", joint.warehouse());
        print("Each shop", joint.sites().get(0));
    }

    private static void planCatalogue(Engine engine) {
        Item filter = Item.builder("F-20")
                .demandPerDay(3.3, 2.5)
                .leadTime(LeadTimes.gammaWithMoments(14, 4))
                .unitCost(12).holdingCostPerYear(2.4).orderCost(40)
                .build();
        Item pump = Item.builder("P-7")
                .history(DemandHistory.of(Periods.months(YearMonth.of(2025, 1), 8), 2, 0, 1, 4, 0, 1, 3, 1))
                .leadTime(LeadTimes.fixed(45))
                .unitCost(900).holdingCostPerYear(180).orderCost(40)
                .build();
        CataloguePlanner planner = CataloguePlanner.of(engine).withGoal(Goal.ofFillRate(0.99));
        planner.plan(List.of(filter, pump), plan -> System.out.println(
                plan.sku() + ": " + plan.proposed().map(PolicyFigures::policy).orElseThrow()));
    }

    private static void print(String label, Result result) {
        System.out.printf(
                "%s: %s costs %.2f, with a fill rate of %.1f%%%n",
                label, result.policy(), result.cost().total(), 100 * result.measures().fillRate());
    }
}
