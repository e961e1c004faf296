package org.stockline.kit;

import java.util.List;
import org.stockline.api.cost.CostFunction;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.api.plugin.CostProvider;
import org.stockline.api.plugin.LeadTimeProvider;
import org.stockline.api.plugin.Parameter;
import org.stockline.api.plugin.Parameters;
import org.stockline.api.plugin.Provider;

/**
 * A family whose only member is a given object, so that the rules can run on it through the real host.
 *
 * @param <T> the member's type
 */
interface InstanceProvider<T> extends Provider<T> {
    record OfLeadTime(String id, LeadTime instance) implements InstanceProvider<LeadTime>, LeadTimeProvider {}

    record OfCost(String id, CostFunction instance) implements InstanceProvider<CostFunction>, CostProvider {}

    T instance();

    @Override
    default String description() {
        return "One object";
    }

    @Override
    default List<Parameter> parameters() {
        return List.of();
    }

    @Override
    default T create(Parameters parameters) {
        return instance();
    }

    @Override
    default List<Parameters> examples() {
        return List.of(Parameters.none());
    }
}
