package org.stockline.workbench.plan;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Setting;
import org.stockline.planning.plan.PlanSummary;
import org.stockline.planning.report.ItemDetails;
import org.stockline.workbench.host.Commands;
import org.stockline.workbench.input.Arguments;
import org.stockline.workbench.input.Inputs;
import org.stockline.workbench.input.Offer;
import org.stockline.workbench.input.Wording;
import org.stockline.workbench.job.Job;
import org.stockline.workbench.job.Jobs;
import org.stockline.workbench.json.Fields;
import org.stockline.workbench.json.Json;
import org.stockline.workbench.json.Problem;
import org.stockline.workbench.store.State;
import org.stockline.workbench.store.Workspace;

/** Makes the files that go out, each as a job. */
public record Downloads(
        Commands commands, Workspace workspace, Inputs inputs, Planning planning, KeptPlans kept, Jobs jobs) {
    private static final List<String> FILES = List.of(
            "plan.xlsx",
            "plan.csv",
            "report.html",
            "upload.csv",
            "upload.xlsx",
            "orders.csv",
            "orders.xlsx",
            "transfers.csv",
            "transfers.xlsx",
            "lead-times.html",
            "export.zip");

    /** Starts the job for a request's {@code name}, with any {@code supplier}, {@code source} or {@code keptPlan}. */
    public Job start(Fields request) {
        request.required("name");
        String name = request.choice("name", FILES);
        String kind = name.substring(0, name.indexOf('.'));
        Map.of("supplier", "orders", "source", "transfers", "keptPlan", "export")
                .forEach((key, file) -> {
                    if (request.has(key) && !kind.equals(file)) {
                        throw Problem.badRequest(key + " goes only with the file of " + file + ".");
                    }
                });
        Optional<String> only = Stream.of("supplier", "source")
                .filter(request::has)
                .map(request::text)
                .findAny();
        Optional<JsonObject> keptPlan =
                request.has("keptPlan") ? Optional.of(kept.find(request.text("keptPlan"))) : Optional.empty();
        return jobs.queue("file", job -> {
            Path file = jobs.folder(job).resolve(name);
            JsonObject result = Json.object("name", name);
            switch (kind) {
                case "plan" -> plan(job, file);
                case "report" -> report(planning.upToDate(job).plan(), file);
                case "upload" -> result = Json.with(result, "warnings", upload(job, file));
                case "lead-times" -> leadTimes(file);
                case "export" -> export(keptPlan, file);
                default ->
                    result = Json.with(
                            result,
                            "lines",
                            new Orders(planning.upToDate(job).plan(), workspace.state())
                                    .write(file, kind.equals("transfers"), only));
            }
            job.deliver(file);
            return result;
        });
    }

    /** The plan's own file is the launcher's to the byte, so its notes name flags. */
    private void plan(Job job, Path file) throws IOException {
        State state = workspace.state();
        planning.run(
                job,
                state,
                planning.arguments(state, kept.before(state)).toCall(commands::flags),
                file,
                settings -> {});
    }

    private void report(WorkingPlan plan, Path file) throws IOException {
        List<ItemDetails> items = plan.rows().stream()
                .map(ItemRow::details)
                .sorted(Comparator.comparingLong(item -> item.plan().line()))
                .toList();
        try (OutputStream out = Files.newOutputStream(file)) {
            commands.report(items, plan.summary(), plan.model(), plan.origin().sources(), out);
        }
    }

    /** Returns what there is to say of the upload itself. */
    private List<JsonObject> upload(Job job, Path file) throws IOException {
        State state = workspace.state();
        Wording wording = new Wording();
        Path table = file.resolveSibling("plan.csv");
        PlanSummary summary = planning.run(
                job, state, planning.arguments(state, Optional.empty()).toCall(wording), table, settings -> {
                    settings.upload = file;
                    settings.accepted =
                            (item, plan) -> !ItemRow.decision(item, plan, state).equals("open");
                });
        Files.delete(table);
        List<String> known =
                planning.shown().map(shown -> shown.plan().summary().warnings()).orElse(List.of());
        return Stream.concat(
                        summary.assumptions().stream().filter(line -> line.startsWith("The upload")),
                        summary.warnings().stream().filter(warning -> !known.contains(warning)))
                .map(text -> wording.describe(text.replace(file.toString(), String.valueOf(file.getFileName()))))
                .toList();
    }

    private void leadTimes(Path file) throws IOException {
        Arguments arguments = inputs.fitArguments(workspace.state())
                .orElseThrow(() -> Problem.badRequest("Lead times are fitted to a purchase history. Bring one in."));
        Wording wording = new Wording(Offer.PURCHASES);
        try {
            commands.run(
                    "fit", arguments.add(Setting.of("report", file.toString())).toCall(wording), warning -> {});
        } catch (InvalidInputException refusal) {
            throw Problem.of(refusal, wording::describe);
        }
    }

    private void export(Optional<JsonObject> keptPlan, Path file) throws IOException {
        State state =
                keptPlan.map(plan -> workspace.at(plan.getInt("revision"))).orElseGet(workspace::state);
        Optional<JsonObject> previous = keptPlan.isEmpty()
                ? kept.before(state)
                : keptPlan.map(plan -> plan.get("previous")).map(id -> kept.find(id.toString()));
        Arguments arguments = planning.arguments(state, previous);
        Map<String, Supplier<byte[]>> entries = new LinkedHashMap<>(arguments.files());
        List<String> lines = new ArrayList<>(List.of("# In this folder, run: stockline plan --flags plan.flags"));
        inputs.fitArguments(state).ifPresent(fit -> {
            entries.putAll(fit.files());
            lines.add("# lead-times.json is what fit makes of: " + String.join(" ", flags(fit)));
        });
        lines.addAll(flags(arguments));
        lines.add(commands.flags(Setting.of("output", "plan.xlsx")) + "\n");
        entries.put("plan.flags", () -> String.join("\n", lines).getBytes(StandardCharsets.UTF_8));
        keptPlan.ifPresent(plan -> entries.put("kept-plan.csv", () -> kept.table(plan)));
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (var entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue().get());
            }
        }
    }

    /** A file of flags takes one pair of quotes off a value, so a value with quotes of its own gets another. */
    private List<String> flags(Arguments arguments) {
        Commands.Call call = arguments.toCall(commands::flags);
        Stream<String> flags = call.settings().stream()
                .map(setting -> setting.choices().matches(".*[\"'].*")
                        ? Setting.of(setting.name(), '"' + setting.choices() + '"')
                        : setting)
                .map(commands::flags);
        return Stream.concat(call.main().stream(), flags).toList();
    }
}
