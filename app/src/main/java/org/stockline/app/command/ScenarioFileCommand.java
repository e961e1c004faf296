package org.stockline.app.command;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.StocklineException;
import org.stockline.app.output.AnswerOutput;
import org.stockline.app.output.Outcome;
import org.stockline.engine.Engine;
import org.stockline.engine.json.ScenarioFile;
import org.stockline.engine.json.ScenarioReader;
import org.stockline.engine.scenario.Scenario;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** A command that answers each scenario of a file. In an array, a scenario that fails costs only itself. */
abstract class ScenarioFileCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "One scenario, or an array of them, as JSON; - is standard input.")
    Path file = Path.of("-");

    @Mixin
    CommonOptions common = new CommonOptions();

    @ParentCommand
    Terminal terminal;

    final ScenarioFile read(Engine engine) throws IOException {
        ScenarioReader reader = ScenarioReader.of(engine.plugins());
        try {
            InputStream stream = terminal.stream(file);
            if (stream != null) {
                return reader.read(stream);
            }
            if (Files.isDirectory(file)) {
                throw new InvalidInputException("", "This is a folder. Name a JSON file in it.");
            }
            try (InputStream in = Files.newInputStream(file)) {
                return reader.read(in);
            }
        } catch (InvalidInputException e) {
            throw new InvalidInputException(e.reason(), source() + ":", e.message());
        }
    }

    /** Prints the answer to each scenario, and returns the exit status. */
    final <T> int answerEach(ScenarioFile scenarios, Function<Scenario, T> answer, AnswerOutput<T> output)
            throws IOException {
        List<AnswerOutput.Entry<T>> entries = new ArrayList<>();
        int failures = 0;
        for (int i = 0; i < scenarios.size(); i++) {
            try {
                Scenario scenario = scenarios.scenario(i);
                entries.add(new AnswerOutput.Entry<>(scenario.name(), Optional.of(answer.apply(scenario)), ""));
            } catch (StocklineException failure) {
                Outcome.Failed failed = failed(scenarios, i, failure);
                entries.add(new AnswerOutput.Entry<>(failed.name(), Optional.empty(), failed.error()));
                failures++;
            }
        }
        if (failures > 0 && !scenarios.isArray()) {
            return ExitStatus.BAD_INPUT;
        }
        output.write(entries, scenarios.isArray(), common.format, terminal.out());
        return failures == 0 ? ExitStatus.DONE : ExitStatus.SOME_FAILED;
    }

    /** Reports why a scenario has no answer, and returns what is printed in its place. */
    final Outcome.Failed failed(ScenarioFile scenarios, int index, StocklineException failure) {
        if (terminal.caller() != null && !scenarios.isArray()) {
            throw failure;
        }
        Outcome.Failed failed = new Outcome.Failed(scenarios.name(index), Flags.text(failure));
        String place = scenarios.isArray() ? failed.label(index) + ": " : "";
        terminal.complain(source() + ": " + place + failed.error());
        return failed;
    }

    final String source() {
        return Terminal.name(file);
    }
}
