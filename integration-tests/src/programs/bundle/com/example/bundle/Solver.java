package com.example.bundle;

import java.util.function.UnaryOperator;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.util.tracker.ServiceTracker;
import org.stockline.engine.Engine;
import org.stockline.engine.json.ResultWriter;
import org.stockline.engine.json.ScenarioReader;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Scenario;

/** A bundle that answers a JSON scenario with whichever engine is current. */
public final class Solver implements BundleActivator, UnaryOperator<String> {
    private ServiceTracker<Engine, Engine> engines;

    @Override
    public void start(BundleContext context) {
        engines = new ServiceTracker<>(context, Engine.class, null);
        engines.open();
        context.registerService(UnaryOperator.class.getName(), this, null);
    }

    @Override
    public String apply(String json) {
        Engine engine = engines.getService();
        Scenario scenario = ScenarioReader.of(engine.plugins()).read(json).scenario(0);
        Result result = scenario.policy().isPresent() ? engine.evaluate(scenario) : engine.optimize(scenario);
        return ResultWriter.create().toJson(result);
    }

    @Override
    public void stop(BundleContext context) {
        engines.close();
    }
}
