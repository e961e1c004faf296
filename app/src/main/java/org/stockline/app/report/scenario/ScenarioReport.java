package org.stockline.app.report.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.stockline.app.output.Outcome;
import org.stockline.app.report.page.Blocks;
import org.stockline.app.report.page.Element;
import org.stockline.app.report.page.Page;
import org.stockline.app.report.page.Sources;
import org.stockline.engine.Engine;
import org.stockline.engine.analysis.Analysis;
import org.stockline.engine.analysis.Neighbourhood;
import org.stockline.engine.result.Result;

/** One scenario in full, or several side by side and then each in full. */
public final class ScenarioReport {
    /** Each takes a thousand evaluations and about 100 kB. The comparison's table holds every scenario. */
    static final int MOST_IN_FULL = 40;

    private static final List<String> SCRIPTS =
            List.of("cost-map.js", "policy-charts.js", "stock-charts.js", "comparison-charts.js");

    private ScenarioReport() {}

    /** Returns the page about a file's outcomes, and tells {@code progress} the share that is done. */
    public static Page of(Engine engine, Sources sources, List<Outcome> outcomes, DoubleConsumer progress) {
        String source = sources.names();
        if (outcomes.size() == 1 && outcomes.get(0) instanceof Outcome.Solved only) {
            String title = only.name().isBlank() ? source : only.name();
            return new Page("Reorder policy", title, source, inFull(engine, only.result(), progress), SCRIPTS);
        }
        if (outcomes.size() == 1 && outcomes.get(0) instanceof Outcome.SolvedNetwork only) {
            String title = only.name().isBlank() ? source : only.name();
            return new Page(
                    "Warehouse and sites", title, source, new NetworkReport(only.result()).inFull(), scripts(outcomes));
        }
        List<SolvedScenario> solved = solved(outcomes);
        List<SolvedScenario> cheapest = solved.stream()
                .sorted(ScenarioComparison.BY_COST)
                .limit(MOST_IN_FULL)
                .toList();
        List<Element> content = new ArrayList<>(new ScenarioComparison(outcomes, solved, cheapest).toElements());
        if (!solved.isEmpty()) {
            content.add(folds(engine, cheapest, solved.size(), progress));
        }
        content.addAll(NetworkReport.folds(outcomes));
        String title = outcomes.size() == 1 ? source : outcomes.size() + " scenarios compared";
        return new Page("Reorder policies", title, source, content, scripts(outcomes));
    }

    private static List<String> scripts(List<Outcome> outcomes) {
        return outcomes.stream().anyMatch(Outcome.SolvedNetwork.class::isInstance)
                ? Stream.concat(SCRIPTS.stream(), Stream.of("delay-chart.js")).toList()
                : SCRIPTS;
    }

    /** Returns the scenarios with a result, in the file's order.  */
    private static List<SolvedScenario> solved(List<Outcome> outcomes) {
        List<SolvedScenario> solved = new ArrayList<>();
        for (int i = 0; i < outcomes.size(); i++) {
            if (outcomes.get(i) instanceof Outcome.Solved one) {
                solved.add(new SolvedScenario(i, one.label(i), one.result()));
            }
        }

        return solved;
    }

    private static Element folds(Engine engine, List<SolvedScenario> shown, int solved, DoubleConsumer progress) {
        Element section = Blocks.section("Each scenario in full, from the cheapest");
        if (shown.size() < solved) {
            section.add(Element.of(
                    "p.aside",
                    "Only the " + shown.size()
                            + " cheapest are charted and shown in full. For another, put it in a file"
                            + " of its own."));
        }
        for (int i = 0; i < shown.size(); i++) {
            SolvedScenario entry = shown.get(i);
            Result result = entry.result();
            int done = i;
            List<Element> content = inFull(engine, result, share -> progress.accept((done + share) / shown.size()));
            section.add(Blocks.fold(entry.id(), i == 0, entry.label(), ScenarioText.choice(result), content));
        }
        return section;
    }

    private static List<Element> inFull(Engine engine, Result result, DoubleConsumer progress) {
        Analysis analysis = Analysis.of(engine, result).withExecutor(ForkJoinPool.commonPool());
        List<Element> content = new ArrayList<>(new Headline(analysis).toElements());
        if (result.cost().total() > 0) {
            Neighbourhood grid = analysis.neighbourhood();
            progress.accept(0.3);
            content.add(Blocks.section(
                    ScenarioText.isRecommendation(analysis) ? "Why this policy" : "How it compares",
                    Blocks.columns(CostMap.figure(analysis, grid), ServiceChart.figure(analysis)),
                    new NeighbourTable(analysis, grid).toElement()));
        }
        content.add(Blocks.section("What the shelf will look like", StockCharts.both(engine, result)));
        progress.accept(0.7);
        content.add(SensitivitySection.of(analysis));
        progress.accept(1);
        content.add(Blocks.section("The figures", FigureTables.of(analysis)));
        return content;
    }
}
