package org.stockline.app.report.scenario;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.stockline.api.Measure;
import org.stockline.app.report.page.Blocks;
import org.stockline.app.report.page.Chart;
import org.stockline.app.report.page.Element;
import org.stockline.app.report.page.Numbers;
import org.stockline.app.report.page.Table;
import org.stockline.app.report.whatif.Sensitivity;
import org.stockline.app.report.whatif.Study;
import org.stockline.engine.result.Note;
import org.stockline.engine.result.Result;

/** What a 20% error in each input would do: to the policy's cost, and to its distance from the best policy. */
final class SensitivitySection {
    private static final String ERROR = Math.round(100 * Sensitivity.ERROR) + "%";

    private SensitivitySection() {}

    static Element of(Study study) {
        List<Sensitivity> inputs = Sensitivity.of(study);
        Element section = Blocks.section("If an input is " + ERROR + " off");
        double cost = study.result().cost().total();
        if (cost > 0) {
            List<Object> mark = Blocks.simulatedIf(inputs.stream()
                    .flatMap(input -> Stream.of(input.lower(), input.higher()))
                    .flatMap(world -> Stream.concat(world.kept().stream(), world.best().stream()))
                    .anyMatch(Wording::isSimulated));
            section.add(Blocks.columns(
                    chart(
                                    "Change in cost (%)",
                                    inputs,
                                    world -> world.kept().stream()
                                            .mapToDouble(kept -> kept.cost().total() / cost - 1)
                                            .findFirst())
                            .figure(
                                    "What this policy would then cost",
                                    "The change in cost if the policy stays and the true value differs.",
                                    mark),
                    chart("Cost above the best policy (%)", inputs, SensitivitySection::regret)
                            .figure(
                                    "How much more than the best policy",
                                    "What knowing the true value, and choosing the policy for it, would be worth.",
                                    mark)));
        }
        Table table = new Table(
                "sensitivity",
                "lrrrrr",
                "If in truth",
                "Fill rate",
                "Cost",
                "Best policy then",
                "Its cost",
                "Above the best");
        for (Sensitivity input : inputs) {
            addRow(table, input.input() + " is " + ERROR + " lower", input.lower(), study.result());
            addRow(table, input.input() + " is " + ERROR + " higher", input.higher(), study.result());
        }
        return section.add(table.toElement());
    }

    private interface Effect {
        OptionalDouble of(Sensitivity.Case world);
    }

    private static Chart chart(String axis, List<Sensitivity> inputs, Effect effect) {
        return new Chart("sensitivity")
                .put("axis", axis)
                .put("error", ERROR)
                .put(
                        "inputs",
                        inputs.stream()
                                .map(input -> List.<Object>of(
                                        input.input(),
                                        effect.of(input.lower()).orElse(Double.NaN),
                                        effect.of(input.higher()).orElse(Double.NaN)))
                                .toList());
    }

    /** Returns the share by which the kept policy costs more than the best; less only by missing a constraint. */
    private static OptionalDouble regret(Sensitivity.Case world) {
        if (world.kept().isEmpty()
                || world.best().isEmpty()
                || world.best().get().cost().total() == 0) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(
                world.kept().get().cost().total() / world.best().get().cost().total() - 1);
    }

    private static long brokenConstraints(Result result) {
        return result.notes().stream()
                .filter(note -> note.kind() == Note.Kind.CONSTRAINT_BROKEN)
                .count();
    }

    private static void addRow(Table table, String label, Sensitivity.Case world, Result asStated) {
        if (world.kept().isEmpty()) {
            table.row(label, world.problem());
            return;
        }
        Result kept = world.kept().get();
        List<Object> fillRate = Wording.measure(kept, Measure.FILL_RATE);
        OptionalDouble regret = regret(world);
        if (regret.isEmpty()) {
            table.row(label, fillRate, Wording.cost(kept), "–", "–", "–");
            return;
        }
        Result best = world.best().orElseThrow();
        boolean breaks = brokenConstraints(kept) > brokenConstraints(asStated);
        table.row(
                List.of(label, Blocks.warningIf(breaks, "breaks a constraint")),
                fillRate,
                Wording.cost(kept),
                Wording.policy(best.policy()),
                Wording.cost(best),
                Numbers.change(regret.getAsDouble()));
    }
}
