package org.stockline.app.command;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.StocklineException;
import org.stockline.app.output.Format;
import org.stockline.app.output.Outcome;
import org.stockline.app.output.ResultOutput;
import org.stockline.app.report.page.Sources;
import org.stockline.app.report.scenario.ScenarioReport;
import org.stockline.engine.Engine;
import org.stockline.engine.json.ScenarioFile;
import org.stockline.engine.scenario.Network;
import org.stockline.engine.scenario.Scenario;
import org.stockline.tables.write.OutputFiles;
import picocli.CommandLine.Option;

/** A command that gives a steady-state result for each scenario of a file. */
abstract class ScenarioCommand extends ScenarioFileCommand {
    /** A report and printed distributions keep each scenario's tables in memory until all are solved. */
    private static final int MOST_KEPT_WHOLE = 1000;

    @Option(
            names = "--with-scenario",
            order = 90,
            description = "With --format json: add each result's scenario, so that a program can read it back whole.")
    boolean withScenario;

    /** Refuses a bad flag once, before it can fail every scenario. */
    void checkFlags() {}

    /** Answers one scenario. */
    abstract Outcome.Solved solve(Engine engine, Scenario scenario);

    /** Answers one network. */
    abstract Outcome.SolvedNetwork solve(Engine engine, Network network);

    /** Returns the engine with the command's flags applied. */
    Engine configured(Engine engine) {
        return engine;
    }

    /** Returns whether the distributions of stock and queue are printed too. */
    boolean printsDistributions() {
        return false;
    }

    /** Returns the flag {@code --report}, which stays unset in a command that does not offer it. */
    ReportOption report() {
        return new ReportOption();
    }

    @Override
    public final Integer call() throws IOException {
        if (withScenario && common.format != Format.JSON) {
            throw new InvalidInputException("--with-scenario", "needs --format json. Add that.");
        }
        checkFlags();
        try (OutputFiles files = new OutputFiles(List.of(file))) {
            return answer(files);
        }
    }

    private int answer(OutputFiles files) throws IOException {
        OutputStream report = report().addTo(files);
        Engine engine = configured(common.engine(terminal));
        ScenarioFile scenarios = read(engine);
        ResultOutput output = new ResultOutput(common.format, scenarios.isArray(), printsDistributions(), withScenario);
        if ((report != null || output.keepsDistributions()) && scenarios.size() > MOST_KEPT_WHOLE) {
            throw new InvalidInputException(
                    InvalidInputException.Reason.LIMIT_EXCEEDED,
                    source(),
                    "holds " + scenarios.size() + " scenarios, above the limit of " + MOST_KEPT_WHOLE
                            + " for --report, --distribution and --with-scenario. Split the file.");
        }
        List<Outcome> outcomes = new ArrayList<>();
        int failures = 0;
        for (int i = 0; i < scenarios.size(); i++) {
            try {
                if (scenarios.isNetwork(i)) {
                    outcomes.add(answer(engine, scenarios.network(i), output));
                    continue;
                }
                Outcome.Solved solved = solve(engine, scenarios.scenario(i));
                output.requirePrintable(solved.result());
                outcomes.add(report == null ? output.printedPart(solved) : solved);
            } catch (StocklineException failure) {
                outcomes.add(failed(scenarios, i, failure));
                failures++;
            }
        }
        if (failures > 0 && !scenarios.isArray()) {
            return ExitStatus.BAD_INPUT;
        }
        if (report != null) {
            writeReport(engine, outcomes, report);
        }
        files.commit();
        output.write(outcomes, terminal.out());
        return failures == 0 ? ExitStatus.DONE : ExitStatus.SOME_FAILED;
    }

    private Outcome answer(Engine engine, Network network, ResultOutput output) {
        if (withScenario) {
            throw new InvalidInputException(
                    InvalidInputException.Reason.UNSUPPORTED,
                    "--with-scenario",
                    "is given, but a network's result cannot be read back. Leave the flag out.");
        }
        Outcome.SolvedNetwork solved = solve(engine, network);
        output.requirePrintable(solved.result());
        return solved;
    }

    private void writeReport(Engine engine, List<Outcome> outcomes, OutputStream report) throws IOException {
        try (Progress progress = new Progress(terminal, "Report")) {
            ScenarioReport.of(engine, Sources.of(file), outcomes, progress::moveTo)
                    .write(report);
        }
    }
}
