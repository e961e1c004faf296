package org.stockline.plugins.cost.standard;

import java.util.List;
import org.stockline.api.cost.CostFunction;
import org.stockline.api.plugin.Parameter;
import org.stockline.api.plugin.Parameters;
import org.stockline.plugins.cost.Costs;
import org.stockline.plugins.cost.family.Family;

/** Provides {@code standard}. */
public final class StandardProvider extends Family {
    public StandardProvider() {
        super(
                "standard",
                "The paper's cost; a rate that is left out is 0",
                Parameter.number("holding", "for one unit in stock, per time").optional(),
                Parameter.number("ordering", "for one regular order").optional(),
                Parameter.number("lostSale", "for one unit lost").optional(),
                Parameter.number("waiting", "for one customer held up by an empty shelf, per time")
                        .optional(),
                Parameter.number("emergency", "for one emergency order").optional());
    }

    @Override
    public CostFunction create(Parameters values) {
        return Costs.standard()
                .holding(values.number("holding", 0))
                .ordering(values.number("ordering", 0))
                .lostSale(values.number("lostSale", 0))
                .waiting(values.number("waiting", 0))
                .emergency(values.number("emergency", 0));
    }

    @Override
    public List<Parameters> examples() {
        return List.of(Parameters.of("holding", 1)
                .with("ordering", 200)
                .with("lostSale", 50)
                .with("waiting", 25)
                .with("emergency", 400));
    }
}
