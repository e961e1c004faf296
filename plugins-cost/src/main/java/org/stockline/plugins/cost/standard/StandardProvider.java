package org.stockline.plugins.cost.standard;

import java.util.List;
import org.stockline.api.cost.CostFunction;
import org.stockline.api.plugin.Parameter;
import org.stockline.api.plugin.Parameters;
import org.stockline.plugins.cost.Costs;
import org.stockline.plugins.cost.family.BuiltInCostProvider;
import org.stockline.plugins.cost.family.StandardRate;

public final class StandardProvider extends BuiltInCostProvider {

    public StandardProvider() {
        super(
                StandardRate.TYPE,
                "The paper's cost; a rate that is left out is 0",
                StandardRate.ALL.stream().map(StandardRate::parameter).toArray(Parameter[]::new));
    }

    @Override
    public CostFunction create(Parameters values) {
        return Costs.standard()
                .holding(values.number("holding", 0))
                .ordering(values.number("ordering", 0))
                .lostSale(values.number("lostSale", 0))
                .waiting(values.number("waiting", 0))
                .emergency(values.number("emergency", 0))
                .backorder(values.number("backorder", 0))
                .perBackorder(values.number("perBackorder", 0))
                .server(values.number("server", 0))
                .timeInSystem(values.number("timeInSystem", 0));
    }

    @Override
    public List<Parameters> examples() {
        return List.of(
                Parameters.of("holding", 1)
                        .with("ordering", 200)
                        .with("lostSale", 50)
                        .with("waiting", 25)
                        .with("emergency", 400),
                Parameters.of("backorder", 9)
                        .with("perBackorder", 4)
                        .with("server", 18)
                        .with("timeInSystem", 22));
    }
}
