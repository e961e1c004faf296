package org.stockline.plugins.cost.family;

import java.util.List;
import org.stockline.api.plugin.CostProvider;
import org.stockline.api.plugin.Parameter;

/** What the built-in providers share: their description of themselves. */
public abstract class Family implements CostProvider {
    private final String id;
    private final String description;
    private final List<Parameter> parameters;

    protected Family(String id, String description, Parameter... parameters) {
        this.id = id;
        this.description = description;
        this.parameters = List.of(parameters);
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final String description() {
        return description;
    }

    @Override
    public final List<Parameter> parameters() {
        return parameters;
    }
}
