package org.stockline.app;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import org.stockline.api.error.StocklineException;
import org.stockline.app.command.EvaluateCommand;
import org.stockline.app.command.ExitStatus;
import org.stockline.app.command.FileProblems;
import org.stockline.app.command.FitCommand;
import org.stockline.app.command.Flags;
import org.stockline.app.command.OptimizeCommand;
import org.stockline.app.command.OrderCommand;
import org.stockline.app.command.PlanCommand;
import org.stockline.app.command.PluginsCommand;
import org.stockline.app.command.RiskCommand;
import org.stockline.app.command.SchemaCommand;
import org.stockline.app.command.ServeCommand;
import org.stockline.app.command.SimulateCommand;
import org.stockline.app.command.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.IExecutionExceptionHandler;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Chooses the command, runs it, and turns every failure into one message and an exit status. */
public final class Launcher {
    private static final List<String> COMMANDS =
            List.of("optimize", "evaluate", "simulate", "risk", "order", "fit", "plan", "serve", "plugins", "schema");

    private Launcher() {}

    /** Runs one command line and returns its exit status. */
    public static int run(Terminal terminal, String... args) {
        try {
            CommandLine line = commandLine(terminal, args);
            int status = line.execute(args);
            // After a failed write, flushing would only report it again.
            if (status != ExitStatus.BAD_INPUT) {
                terminal.err().flush();
                terminal.out().flush();
            }
            return status;
        } catch (IOException | RuntimeException | OutOfMemoryError failure) {
            return report(terminal, failure);
        }
    }

    static CommandLine commandLine(Terminal terminal, String[] args) {
        CommandLine line = new CommandLine(RootCommand.spec(terminal));
        // Reading a command's annotations is most of a short run, so only the one that is called is loaded.
        for (String name : args.length > 0 && COMMANDS.contains(args[0]) ? List.of(args[0]) : COMMANDS) {
            line.addSubcommand(name, command(name));
        }
        return line.setOut(new PrintWriter(terminal.out()))
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler(new Failures(terminal))
                .setExecutionExceptionHandler(new Failures(terminal));
    }

    private static Object command(String name) {
        return switch (name) {
            case "optimize" -> new OptimizeCommand();
            case "evaluate" -> new EvaluateCommand();
            case "simulate" -> new SimulateCommand();
            case "risk" -> new RiskCommand();
            case "order" -> new OrderCommand();
            case "schema" -> new SchemaCommand();
            case "fit" -> new FitCommand();
            case "plan" -> new PlanCommand();
            case "serve" -> new ServeCommand();
            case "plugins" -> new PluginsCommand();
            default -> throw new IllegalArgumentException(name);
        };
    }

    /** Lambdas of picocli's interfaces stay out of the class-data archive, and would be generated at every start. */
    private record Failures(Terminal terminal) implements IParameterExceptionHandler, IExecutionExceptionHandler {
        @Override
        public int handleParseException(ParameterException failure, String[] args) {
            terminal.complain(String.valueOf(failure.getMessage()));
            UnmatchedArgumentException.printSuggestions(failure, terminal.err());
            CommandSpec command = failure.getCommandLine().getCommandSpec();
            terminal.err().println("Run `" + command.qualifiedName() + " --help` for the flags and some examples.");
            return ExitStatus.BAD_INPUT;
        }

        @Override
        public int handleExecutionException(Exception failure, CommandLine command, ParseResult parsed) {
            return report(terminal, failure);
        }
    }

    private static int report(Terminal terminal, Throwable failure) {
        if (failure instanceof StocklineException known) {
            terminal.complain(Flags.text(known));
            return ExitStatus.BAD_INPUT;
        }
        if (failure instanceof OutOfMemoryError) {
            terminal.complain("Out of memory. Give Java more, for example with STOCKLINE_JAVA_OPTS=-Xmx2g.");
            return ExitStatus.BAD_INPUT;
        }
        // Libraries wrap a failed write in exceptions of their own.
        Throwable cause = failure instanceof IOException ? failure : failure.getCause();
        if (cause instanceof IOException problem) {
            if (!FileProblems.isClosedPipe(problem)) {
                terminal.complain(FileProblems.describe(problem));
            }
            return ExitStatus.BAD_INPUT;
        }
        terminal.complain("This is a fault in Stockline. Please report it, with the input and what follows.");
        failure.printStackTrace(terminal.err());
        terminal.err().flush();
        return ExitStatus.OUR_FAULT;
    }
}
