package org.stockline.app.command;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.net.InetAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Message;
import org.stockline.api.error.Setting;
import org.stockline.app.report.page.Page;
import org.stockline.app.report.page.Sources;
import org.stockline.app.report.plan.PlanReport;
import org.stockline.engine.Engine;
import org.stockline.planning.plan.PlanSummary;
import org.stockline.planning.report.ItemDetails;
import org.stockline.planning.report.SummaryModel;
import org.stockline.planning.run.FileSettings;
import org.stockline.planning.run.PlanRun;
import org.stockline.planning.table.TableFile;
import org.stockline.workbench.Workbench;
import org.stockline.workbench.host.Commands;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** Runs the launcher's own commands for the workbench, so that both give the same answers to the same settings. */
public final class ServedCommands implements Commands {
    private static final Pattern FLAG = Pattern.compile("'?(?<![\\w\"-])(--[a-z][a-z-]*)'?");

    private final Engine engine;

    public ServedCommands(Engine engine) {
        this.engine = engine;
    }

    /** Serves until the process ends, or the thread is interrupted. */
    static void serve(ServeCommand options, Engine engine) throws IOException {
        Terminal terminal = options.terminal;
        try (Workbench workbench =
                Workbench.start(new ServedCommands(engine), options.workspace, options.host, options.port)) {
            terminal.out().write(workbench.address() + "\n");
            terminal.out().flush();
            terminal.complain("Open that address in a browser. The workspace is " + options.workspace.toAbsolutePath()
                    + ". Ctrl-C stops the server.");
            if (!InetAddress.getByName(options.host).isLoopbackAddress()) {
                terminal.complain("warning: other machines can reach this server, and its traffic is not encrypted.");
            }
            new CountDownLatch(1).await();
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public String run(String name, Call call, Consumer<String> warnings) throws IOException {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        CommandSpec root = CommandSpec.wrapWithoutInspection(terminal(call, out, err));
        Callable<Integer> command = switch (name) {
            case "optimize" -> new OptimizeCommand();
            case "evaluate" -> new EvaluateCommand();
            case "risk" -> new RiskCommand();
            case "order" -> new OrderCommand();
            case "schema" -> new SchemaCommand();
            case "fit" -> new FitCommand();
            default -> throw new IllegalArgumentException(name);
        };
        try {
            parse(new CommandLine(root).addSubcommand(name, command), call, name, "--format=json");
            command.call();
        } catch (InvalidInputException refusal) {
            throw withoutFlags(refusal, call);
        } catch (IOException | RuntimeException failure) {
            throw failure;
        } catch (Exception undeclared) {
            throw new IllegalStateException(undeclared);
        }
        err.toString().lines().forEach(line -> warnings.accept(line.replaceFirst("^stockline: ", "")));
        return out.toString();
    }

    @Override
    public PlanRun plan(Call call, Consumer<FileSettings> adjust) throws IOException {
        PlanCommand command = new PlanCommand();
        command.terminal = terminal(call, Writer.nullWriter(), Writer.nullWriter());
        try {
            parse(new CommandLine(command), call, "--output=unused");
            FileSettings settings = command.settings(engine);
            adjust.accept(settings);
            return command.run(settings);
        } catch (InvalidInputException refusal) {
            throw withoutFlags(refusal, call);
        }
    }

    @Override
    public TableFile table(Call call) {
        PlanCommand command = new PlanCommand();
        try {
            parse(new CommandLine(command), call, "--output=unused");
            return command.table.main(
                    Objects.requireNonNull(command.items), terminal(call, Writer.nullWriter(), Writer.nullWriter()));
        } catch (InvalidInputException refusal) {
            throw withoutFlags(refusal, call);
        }
    }

    @Override
    public SortedMap<String, String> forecastPlugins() {
        SortedMap<String, String> descriptions = new TreeMap<>();
        engine.plugins()
                .forecasts()
                .forEach(plugin ->
                        descriptions.put(plugin.id(), plugin.provider().description()));
        return descriptions;
    }

    private Terminal terminal(Call call, Writer out, Writer err) {
        return new Terminal(
                InputStream.nullInputStream(),
                out,
                new PrintWriter(err),
                false,
                new Terminal.Caller(engine, call.files(), call.wording()));
    }

    private static void parse(CommandLine line, Call call, String... first) {
        List<String> args = new ArrayList<>(List.of(first));
        call.main().ifPresent(args::add);
        call.settings()
                .forEach(setting ->
                        args.add(flag(setting) + (setting.values().isEmpty() ? "" : "=" + setting.choices())));
        try {
            line.setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .parseArgs(args.toArray(String[]::new));
        } catch (ParameterException refusal) {
            if (refusal.getArgSpec() instanceof CommandLine.Model.OptionSpec flag && refusal.getValue() != null) {
                throw new InvalidInputException(
                        flag.longestName(), "cannot be \"" + refusal.getValue() + "\". Check its spelling.");
            }
            throw new InvalidInputException("", String.valueOf(refusal.getMessage()));
        }
    }

    private static String flag(Setting setting) {
        return Flags.of(Setting.of(setting.name()));
    }

    /** The commands write their own flags into what they refuse. This gives those back their types. */
    private static InvalidInputException withoutFlags(InvalidInputException refusal, Call call) {
        if (!refusal.message().settings().isEmpty()) {
            return refusal;
        }
        String text = String.valueOf(refusal.getMessage());
        List<Object> parts = new ArrayList<>();
        int done = 0;
        for (Matcher found = FLAG.matcher(text); found.find(); done = found.end()) {
            String flag = found.group(1);
            parts.add(text.substring(done, found.start()));
            parts.add(call.settings().stream()
                    .filter(setting -> flag(setting).equals(flag))
                    .findAny()
                    .map(setting -> Setting.of(setting.name()))
                    .orElse(Setting.of(flag.substring(2))));
        }
        parts.add(text.substring(done));
        return done == 0 ? refusal : new InvalidInputException(refusal.reason(), "", Message.of(parts.toArray()));
    }

    @Override
    public String flags(Setting setting) {
        return Flags.of(setting);
    }

    @Override
    public void report(
            List<ItemDetails> items, PlanSummary summary, SummaryModel model, List<String> sources, OutputStream out)
            throws IOException {
        PlanReport report = new PlanReport();
        items.forEach(report::add);
        report.page(summary, model, new Sources(sources.stream().map(Path::of).toList()), Path.of("plan.xlsx"))
                .write(out);
    }

    @Override
    public @Nullable InputStream reportResource(String name) {
        return Page.open(name);
    }
}
