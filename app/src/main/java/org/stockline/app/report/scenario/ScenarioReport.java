package org.stockline.app.report.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.stockline.app.output.Outcome;
import org.stockline.app.report.page.Blocks;
import org.stockline.app.report.page.Element;
import org.stockline.app.report.page.Page;
import org.stockline.app.report.page.Sources;
import org.stockline.app.report.whatif.Study;
import org.stockline.engine.Engine;
import org.stockline.engine.result.Result;

/** One scenario in full, or several side by side and then each in full. */
public final class ScenarioReport {
    /** Each takes a thousand evaluations and about 100 kB. The comparison's table holds every scenario. */
    private static final int MOST_IN_FULL = 40;

    private static final List<String> SCRIPTS =
            List.of("cost-map.js", "policy-charts.js", "stock-charts.js", "comparison-charts.js");

    private ScenarioReport() {}

    /** Returns the page about a file's outcomes, and tells {@code progress} the share that is done. */
    public static Page of(Engine engine, Sources sources, List<Outcome> outcomes, DoubleConsumer progress) {
        String source = sources.names();
        if (outcomes.size() == 1 && outcomes.get(0) instanceof Outcome.Solved only) {
            String title = only.name().isBlank() ? source : only.name();
            return new Page(
                    "Reorder policy", title, source, inFull(Study.of(engine, only.result()), progress), SCRIPTS);
        }
        List<Entry> solved = new ArrayList<>();
        for (int i = 0; i < outcomes.size(); i++) {
            if (outcomes.get(i) instanceof Outcome.Solved one) {
                solved.add(new Entry(i, one.label(i), one.result(), solved.size() < MOST_IN_FULL));
            }
        }
        List<Element> content = new ArrayList<>(new Comparison(outcomes, solved).toElements());
        if (!solved.isEmpty()) {
            content.add(folds(engine, solved, progress));
        }
        String title = outcomes.size() == 1 ? source : outcomes.size() + " scenarios compared";
        return new Page("Reorder policies", title, source, content, SCRIPTS);
    }

    private static Element folds(Engine engine, List<Entry> solved, DoubleConsumer progress) {
        List<Entry> shown = solved.stream().filter(Entry::inFull).toList();
        Element section = Blocks.section("Each scenario in full");
        if (shown.size() < solved.size()) {
            section.add(Element.of(
                    "p.aside",
                    "Only the first " + shown.size() + " are charted and shown in full. For another, put it in a file"
                            + " of its own."));
        }
        for (int i = 0; i < shown.size(); i++) {
            Entry entry = shown.get(i);
            Result result = entry.result();
            int done = i;
            List<Element> content =
                    inFull(Study.of(engine, result), share -> progress.accept((done + share) / shown.size()));
            section.add(Blocks.fold(entry.id(), i == 0, entry.label(), Wording.policy(result.policy()), content));
        }
        return section;
    }

    private static List<Element> inFull(Study study, DoubleConsumer progress) {
        Result result = study.result();
        List<Element> content = new ArrayList<>(new Verdict(study).toElements());
        if (result.cost().total() > 0) {
            Element map = CostMap.figure(study);
            progress.accept(0.3);
            content.add(Blocks.section(
                    study.isRecommendation() ? "Why this policy" : "How it compares",
                    Blocks.columns(map, ServiceChart.figure(study))));
        }
        content.add(Blocks.section("What the shelf will look like", StockCharts.both(study)));
        progress.accept(0.7);
        content.add(SensitivitySection.of(study));
        progress.accept(1);
        content.add(Blocks.section("The figures", new FigureTables(study).toElement()));
        return content;
    }
}
