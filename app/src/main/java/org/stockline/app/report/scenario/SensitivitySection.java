package org.stockline.app.report.scenario;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockline.api.Measure;
import org.stockline.app.output.MeasureText;
import org.stockline.app.report.page.Blocks;
import org.stockline.app.report.page.Chart;
import org.stockline.app.report.page.Element;
import org.stockline.app.report.page.HtmlTable;
import org.stockline.engine.analysis.Analysis;
import org.stockline.engine.analysis.Sensitivity;
import org.stockline.engine.result.Result;
import org.stockline.planning.report.NameText;
import org.stockline.planning.report.NumberText;

/** What a 20% error in each input would do to the policy's cost, and what knowing the true value would save. */
final class SensitivitySection {
    private static final double ERROR = 0.2;
    private static final String PERCENT = Math.round(100 * ERROR) + "%";

    private SensitivitySection() {}

    static Element of(Analysis analysis) {
        List<Sensitivity> errors = analysis.sensitivity(ERROR);
        Element section = Blocks.section("If an input is " + PERCENT + " off");
        double cost = analysis.result().cost().total();
        List<Object> mark = Blocks.mark(errors.stream()
                .flatMap(error -> Stream.of(error.kept(), error.planned(), error.best()))
                .flatMap(Optional::stream)
                .map(Result::method));
        if (cost > 0) {
            section.add(Blocks.columns(
                    chart("Change in cost (%)", errors, error -> costChange(error, cost))
                            .figure(
                                    "What this policy would then cost",
                                    "The change in cost if the policy stays and the true value differs.",
                                    mark),
                    chart("Share of the cost (%)", errors, SensitivitySection::worthOfKnowing)
                            .figure(
                                    "What knowing the true value is worth",
                                    "How much more the best policy for the stated value costs than the best for the"
                                            + " true one. There is no bar where it would break a constraint.",
                                    mark)));
        }
        HtmlTable table = new HtmlTable(
                "sensitivity",
                "lrrrrr",
                List.of("If in truth", mark),
                "Fill rate",
                "Cost",
                "Best policy then",
                "Its cost",
                "Worth of knowing");
        errors.forEach(error -> addRow(table, error, analysis.result()));
        return section.add(table.toElement());
    }

    private static String name(Sensitivity error) {
        return switch (error.input()) {
            case DEMAND -> "Demand";
            case LEAD_TIME -> "Lead time";
            case COST -> NameText.inWords(error.costPart()) + " cost";
        };
    }

    /** The errors come in pairs: each input lower, and then higher. */
    private static Chart chart(String axis, List<Sensitivity> errors, Function<Sensitivity, OptionalDouble> effect) {
        List<List<Object>> inputs = IntStream.range(0, errors.size() / 2)
                .mapToObj(i -> List.<Object>of(
                        name(errors.get(2 * i)),
                        effect.apply(errors.get(2 * i)).orElse(Double.NaN),
                        effect.apply(errors.get(2 * i + 1)).orElse(Double.NaN)))
                .toList();
        return new Chart("sensitivity").put("axis", axis).put("error", PERCENT).put("inputs", inputs);
    }

    private static OptionalDouble costChange(Sensitivity error, double statedCost) {
        return error.kept().stream()
                .mapToDouble(kept -> kept.cost().total() / statedCost - 1)
                .findFirst();
    }

    /** Returns the saving as a share of the least cost under the true value. */
    private static OptionalDouble worthOfKnowing(Sensitivity error) {
        double least = error.best().map(best -> best.cost().total()).orElse(0.0);
        return error.valueOfKnowing().stream()
                .filter(saving -> least > 0)
                .map(saving -> saving / least)
                .findFirst();
    }

    private static void addRow(HtmlTable table, Sensitivity error, Result asStated) {
        String label = name(error) + " is " + PERCENT + (error.factor() < 1 ? " lower" : " higher");
        if (error.kept().isEmpty()) {
            table.row(label, error.refusal().map(Throwable::getMessage).orElse(""));
            return;
        }
        Result kept = error.kept().get();
        OptionalDouble worth = worthOfKnowing(error);
        boolean breaks = MeasureText.brokenConstraints(kept).size()
                > MeasureText.brokenConstraints(asStated).size();
        table.row(
                List.of(label, Blocks.warningIf(breaks, "breaks a constraint")),
                ScenarioText.measure(kept, Measure.FILL_RATE),
                ScenarioText.cost(kept),
                error.best().map(ScenarioText::choice).orElse("–"),
                error.best().map(ScenarioText::cost).orElse(List.of("–")),
                worth.isPresent() ? NumberText.share(worth.getAsDouble()) : "–");
    }
}
