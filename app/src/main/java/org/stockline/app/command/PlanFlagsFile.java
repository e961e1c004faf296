package org.stockline.app.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.Stack;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.text.Spelling;
import org.stockline.tables.source.Snapshot;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/**
 * Adds the flags of {@code --flags FILE} to the command line. A line holds a flag and then its value, which needs no
 * quotes; or the items' file; or a comment behind {@code #}. Picocli's own @-files would change what an argument that
 * starts with @ means, and would take the backslashes out of Windows paths.
 */
final class PlanFlagsFile implements IParameterPreprocessor {
    static final String FLAG = "--flags";
    private static final int MAX_BYTES = 1 << 20;

    /** A flag with its value, or without a flag the items' file. */
    private record Argument(@Nullable OptionSpec flag, String value) {
        /** Returns what it decides, or an empty string if it adds to others of its kind. */
        String subject() {
            if (flag == null) {
                return "ITEMS";
            }
            return switch (flag.longestName()) {
                case "--budget" -> "goal";
                case "--overall-fill-rate" -> "goal" + value.substring(0, value.lastIndexOf('=') + 1);
                default -> flag.isMultiValue() ? "" : flag.longestName();
            };
        }
    }

    @Override
    @SuppressWarnings("JdkObsolete") // Picocli's signature
    public boolean preprocess(
            Stack<String> stack, CommandSpec command, @Nullable ArgSpec none, Map<String, Object> info) {
        List<String> words = new ArrayList<>(stack);
        Collections.reverse(words);
        List<Argument> typed = parse(words, command);
        Set<String> decided = new HashSet<>();
        typed.forEach(argument -> decided.add(argument.subject()));
        decided.remove("");
        List<String> added = new ArrayList<>();
        for (Argument given : typed) {
            if (given.flag() != null
                    && given.flag().longestName().equals(FLAG)
                    && !given.value().isEmpty()) {
                for (Argument stored : read(given.value(), command)) {
                    if (!decided.contains(stored.subject())) {
                        OptionSpec flag = stored.flag();
                        added.add(
                                flag == null
                                        ? stored.value()
                                        : flag.longestName() + (takesValue(flag) ? "=" + stored.value() : ""));
                    }
                }
            }
        }
        Collections.reverse(added);
        stack.addAll(added);
        return false;
    }

    private static boolean takesValue(OptionSpec flag) {
        return flag.arity().max() > 0;
    }

    /** Finds the known flags. Picocli reports what is wrong with the rest. */
    private static List<Argument> parse(List<String> words, CommandSpec command) {
        List<Argument> arguments = new ArrayList<>();
        for (int i = 0; i < words.size(); i++) {
            String[] parts = words.get(i).split("=", 2);
            OptionSpec flag = command.optionsMap().get(parts[0]);
            if (flag != null) {
                boolean valueFollows = parts.length == 1 && takesValue(flag) && i + 1 < words.size();
                arguments.add(new Argument(flag, valueFollows ? words.get(++i) : parts.length == 2 ? parts[1] : ""));
            } else if (words.get(i).equals("-") || !words.get(i).startsWith("-")) {
                arguments.add(new Argument(null, words.get(i)));
            }
        }
        return arguments;
    }

    /** Picocli shows its own kind of failure as it is, and any other with its class name. */
    private static List<Argument> read(String file, CommandSpec command) {
        try {
            return read(Path.of(file), command);
        } catch (InvalidInputException | InvalidPathException refusal) {
            throw new ParameterException(command.commandLine(), refusal.getMessage());
        } catch (IOException failure) {
            throw new ParameterException(command.commandLine(), FileProblems.describe(failure));
        }
    }

    private static List<Argument> read(Path file, CommandSpec command) throws IOException {
        if (Terminal.isStandardStream(file) || (Files.exists(file) && !Files.isRegularFile(file))) {
            throw new InvalidInputException(FLAG, "is " + file + " but must name an ordinary file.");
        }
        List<Argument> arguments = new ArrayList<>();
        if (Files.size(file) > MAX_BYTES) {
            throw new InvalidInputException(
                    InvalidInputException.Reason.LIMIT_EXCEEDED,
                    file.toString(),
                    "is larger than the limit of 1 MiB for a file of flags. Is it a table?");
        }
        List<String> lines;
        try (Snapshot copy = Snapshot.of(file.toString(), file)) {
            lines = copy.lines();
        }
        for (int i = 0; i < lines.size(); i++) {
            String text =
                    lines.get(i).replace('\u00a0', ' ').replace("\ufeff", "").strip();
            if (!text.isEmpty() && !text.startsWith("#")) {
                arguments.add(argument(text, command, file + ", line " + (i + 1) + ":"));
            }
        }

        return arguments;
    }

    private static Argument argument(String line, CommandSpec command, String place) {
        if (!line.startsWith("-")) {
            return new Argument(null, unquoted(line));
        }
        String[] parts = line.split("\\s*=\\s*|\\s+", 2);
        OptionSpec flag = command.optionsMap().get(parts[0]);
        if (flag == null) {
            throw new InvalidInputException(
                    place,
                    parts[0] + " is no flag of plan. "
                            + Spelling.advice(parts[0], command.optionsMap().keySet()));
        }
        if (parts[0].equals(FLAG)) {
            throw new InvalidInputException(
                    place, "a file of flags cannot name another. Give both on the command line.");
        }
        String value = parts.length == 2 ? parts[1] : "";
        if (takesValue(flag) == value.isEmpty() || value.matches("(.*\\s)?(--\\p{Lower}|#\\s).*")) {
            throw new InvalidInputException(
                    place, "write " + parts[0] + (takesValue(flag) ? " and its value" : "") + " alone on the line.");
        }
        return new Argument(flag, unquoted(value));
    }

    /** Takes off the quotes that a shell would have needed: {@code "a=b c"} or {@code a="b c"}. */
    private static String unquoted(String value) {
        return value.replaceFirst("^([^\"'=]*=)?([\"'])(.*)\\2$", "$1$3");
    }
}
