package org.stockline.app.command;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.util.concurrent.Callable;
import org.stockline.api.error.InvalidInputException;
import org.stockline.app.output.Format;
import org.stockline.app.output.JsonOutput;
import org.stockline.engine.json.ScenarioReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParentCommand;

@Command(
        description = "Print the JSON Schema of scenario files, with the plugins at hand.",
        footer = {
            "",
            "Examples:",
            "  stockline schema > scenario.schema.json",
            "  stockline schema --plugins my-plugins"
        })
public final class SchemaCommand implements Callable<Integer> {
    @Mixin
    CommonOptions common = new CommonOptions();

    @ParentCommand
    Terminal terminal;

    @Override
    public Integer call() throws IOException {
        if (common.format == Format.CSV) {
            throw new InvalidInputException("--format", "is csv, but a schema is always JSON. Leave it out.");
        }
        JsonObject schema = ScenarioReader.of(common.engine(terminal).plugins(), JsonOutput.PROVIDER)
                .schema();
        JsonOutput.write(terminal.out(), json -> json.write(schema));
        return ExitStatus.DONE;
    }
}
