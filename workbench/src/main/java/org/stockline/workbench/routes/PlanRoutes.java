package org.stockline.workbench.routes;

import org.stockline.workbench.http.Reply;
import org.stockline.workbench.http.Router;
import org.stockline.workbench.json.Fields;
import org.stockline.workbench.json.Json;
import org.stockline.workbench.plan.ItemJson;
import org.stockline.workbench.plan.ItemQuery;
import org.stockline.workbench.plan.KeptPlans;
import org.stockline.workbench.plan.Orders;
import org.stockline.workbench.plan.PlanJson;
import org.stockline.workbench.plan.Planning;
import org.stockline.workbench.plan.WorkingPlan;
import org.stockline.workbench.store.Workspace;

/** Shows the working plan, and keeps plans. */
public record PlanRoutes(Workspace workspace, Planning planning, KeptPlans kept) {
    public void addTo(Router router) {
        router.add("GET", "/api/plan", exchange -> {
            Planning.Shown shown = planning.require();
            return Reply.json(PlanJson.of(shown.plan(), workspace.state(), shown.score()));
        });
        router.add(
                "GET",
                "/api/items",
                exchange ->
                        Reply.json(new ItemQuery(planning.require().plan(), workspace.state()).page(exchange.query())));
        router.add("GET", "/api/item", exchange -> {
            WorkingPlan plan = planning.require().plan();
            Fields name = exchange.query();
            return Reply.json(new ItemJson(plan, workspace.state())
                    .whole(plan.row(name), workspace.changesOf(name.text("sku"), name.text("location"), 50)));
        });
        router.add(
                "GET",
                "/api/orders",
                exchange -> Reply.json(new Orders(planning.require().plan(), workspace.state()).toJson()));
        router.add(
                "GET",
                "/api/kept-plans",
                exchange -> Reply.json(
                        Json.object("plans", workspace.plans().stream().map(KeptPlans::whole))));
        router.add("POST", "/api/kept-plans", exchange -> {
            Fields request = exchange.body("revision", "name", "author");
            return Reply.json(planning.keep(
                    workspace.require(request.whole("revision")), request.text("name"), request.text("author")));
        });
    }
}
