package com.example.embedder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.stockline.engine.Engine;
import org.stockline.engine.json.ResultWriter;
import org.stockline.engine.json.ScenarioFile;
import org.stockline.engine.json.ScenarioReader;
import org.stockline.engine.plugin.PluginFailure;
import org.stockline.engine.plugin.Plugins;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Scenario;

/** Solves the scenarios of a file with the plugins of a folder, and prints one line of JSON for each. */
final class FromFiles {
    public static void main(String[] args) throws IOException {
        Path folder = Path.of(args[0]);
        String json = Files.readString(Path.of(args[1]));

        try (Plugins plugins = Plugins.builder().discover().addFolder(folder).build()) {
            for (PluginFailure failure : plugins.failures()) {
                System.err.println(failure.origin() + ": " + failure.problem());
            }
            Engine engine = Engine.create(plugins);
            ScenarioFile file = ScenarioReader.of(plugins).read(json);
            ResultWriter writer = ResultWriter.create();
            for (int i = 0; i < file.size(); i++) {
                Scenario scenario = file.scenario(i);
                Result result = scenario.policy().isPresent() ? engine.evaluate(scenario) : engine.optimize(scenario);
                System.out.println(writer.toJson(result));
            }
        }
    }
}
