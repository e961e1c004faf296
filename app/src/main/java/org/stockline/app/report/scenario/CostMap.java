package org.stockline.app.report.scenario;

import java.util.ArrayList;
import java.util.List;
import org.stockline.api.Policy;
import org.stockline.api.PolicyType;
import org.stockline.app.report.page.Blocks;
import org.stockline.app.report.page.Chart;
import org.stockline.app.report.page.Element;
import org.stockline.app.report.whatif.Neighbourhood;
import org.stockline.app.report.whatif.Study;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Constraint;
import org.stockline.engine.scenario.Constraints;

/** The cost over (r, Q), with the best policy, the given one and the constraints marked. */
final class CostMap {
    private CostMap() {}

    static Element figure(Study study) {
        Neighbourhood grid = Neighbourhood.of(study);
        Constraints constraints = study.search().constraints();
        PolicyType type = study.search().policyType();
        List<Constraint> limits = List.copyOf(constraints.given());
        double least = grid.cells().stream()
                .mapToDouble(Neighbourhood.Cell::cost)
                .reduce(study.result().cost().total(), Math::min);
        Chart chart = new Chart("costMap")
                .put("sizeName", Wording.sizeName(type))
                .put("sizeSymbol", Wording.sizeSymbol(type))
                .put("reorderPoints", axis(grid.reorderPoints()))
                .put("sizes", axis(grid.sizes()))
                .put("reference", study.best().map(best -> best.cost().total()).orElse(least))
                .put("referenceName", study.best().isPresent() ? "the best policy’s" : "the lowest here")
                .put(
                        "limits",
                        limits.stream()
                                .map(limit -> Wording.constraint(constraints, limit))
                                .toList())
                .put(
                        "cells",
                        grid.cells().stream().map(cell -> cell(cell, limits)).toList())
                .put("marks", marks(study));
        String caption = "Each cell is one policy: the darker, the cheaper."
                + (grid.cells().stream().anyMatch(cell -> cell.broken().isPresent())
                        ? " Hatched policies break a constraint."
                        : "")
                + (constraints.allowsOverlappingOrders()
                                || grid.reorderPoints().last() < grid.sizes().first()
                        ? ""
                        : " The blank corner, r ≥ " + Wording.sizeSymbol(type) + ", is not allowed.");
        boolean simulated = grid.cells().stream().anyMatch(Neighbourhood.Cell::simulated);
        return chart.figure("What neighbouring policies cost", caption, Blocks.simulatedIf(simulated));
    }

    private static List<Long> axis(Neighbourhood.Axis axis) {
        return List.of(axis.first(), axis.last(), axis.step());
    }

    private static List<Object> cell(Neighbourhood.Cell cell, List<Constraint> limits) {
        return List.of(
                cell.policy().reorderPoint(),
                Neighbourhood.size(cell.policy()),
                cell.cost(),
                cell.fillRate(),
                cell.simulated() ? 1 : 0,
                cell.broken().map(limits::indexOf).orElse(-1));
    }

    private static List<Object> marks(Study study) {
        List<Object> marks = new ArrayList<>();
        study.best().ifPresent(best -> marks.add(mark("Best", best)));
        study.given().ifPresent(given -> marks.add(mark("Given", given)));
        return marks;
    }

    private static List<Object> mark(String name, Result result) {
        Policy policy = result.policy();
        return List.of(
                name,
                policy.reorderPoint(),
                Neighbourhood.size(policy),
                result.cost().total(),
                result.measures().fillRate(),
                Wording.isSimulated(result));
    }
}
