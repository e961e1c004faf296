package org.stockline.app.command;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.InvalidInputException;
import org.stockline.planning.catalogue.Goal;
import org.stockline.planning.plan.Weighing;
import org.stockline.planning.run.FileSettings;
import picocli.CommandLine.Option;

/** The flags of {@code plan} that say what the catalogue is to achieve as a whole. */
final class PlanGoalOptions {
    private static final String FILL_RATE = "--overall-fill-rate";
    private static final Pattern GROUP_RULE = Pattern.compile("([^:=]+):([^=]*[^=!<>])(!?)=(?!=)(.*)");
    private static final Pattern NUMBER = Pattern.compile("-?(\\d{1,20}(\\.\\d{1,20})?|\\.\\d{1,20})([eE]\\d{1,2})?");

    @Option(
            names = FILL_RATE,
            paramLabel = "[GROUP=]RATE",
            description =
                    "Reach this fill rate, such as 95%%, over the catalogue or a group, at least cost. Repeatable.")
    List<String> fillRates = new ArrayList<>();

    @Option(
            names = "--group",
            paramLabel = "NAME:CONDITION",
            description =
                    "Put rows into a group, as in Critical:Class=A; Critical:Class!= takes all with a Class. Repeatable.")
    List<String> groupRules = new ArrayList<>();

    @Option(
            names = "--budget",
            paramLabel = "AMOUNT",
            description =
                    "Give the best service for this stock value: an amount, today, or a share of today's such as 85%%.")
    @Nullable
    String budget;

    @Option(
            names = "--weigh",
            paramLabel = "BY",
            description = "What the goal's fill rate counts: units (the default), value or customers.")
    @Nullable
    Weighing weighing;

    @Option(names = "--allow-not-stocking", description = "Let an item go without stock where that is best.")
    boolean notStocking;

    @Option(
            names = "--keep-today",
            paramLabel = "AMOUNT",
            description = "Keep today's policy where a change is worth less than this a year.")
    @Nullable
    String keepToday;

    void applyTo(FileSettings settings, Terminal terminal) {
        settings.plan.notStocking = notStocking;
        if (keepToday != null) {
            settings.plan = settings.plan.withKeepToday(
                    number("--keep-today", keepToday, "an amount such as 10").doubleValue());
        }
        groupRules.forEach(rule -> addGroup(rule, settings));
        Goal goal = goal();
        if (goal != null) {
            settings.plan.goal = weighing == null ? goal : goal.withWeighing(weighing);
        } else if (weighing != null) {
            terminal.complain("--weigh has no effect without --overall-fill-rate or --budget.");
        }
    }

    private static void addGroup(String text, FileSettings settings) {
        Matcher rule = GROUP_RULE.matcher(text);
        if (!rule.matches()) {
            throw new InvalidInputException(
                    "--group",
                    "is \"" + text
                            + "\" but must be NAME:HEADER=VALUE or NAME:HEADER!=VALUE. For a column of group names, give --column group=HEADER.");
        }
        settings.addGroupRule(
                rule.group(1).strip(),
                rule.group(2),
                rule.group(4),
                rule.group(3).isEmpty());
    }

    private @Nullable Goal goal() {
        List<String> overall =
                fillRates.stream().filter(rate -> !rate.contains("=")).toList();
        if (overall.size() > 1) {
            throw new InvalidInputException(
                    FILL_RATE, "is given twice for the whole catalogue. Keep one, or name a group: GROUP=99%.");
        }
        if (budget != null && !overall.isEmpty()) {
            throw new InvalidInputException(
                    "--budget",
                    "and " + FILL_RATE + " each decide the whole catalogue. Keep one; a budget goes with " + FILL_RATE
                            + " GROUP=RATE.");
        }
        Goal goal =
                budget != null ? budget(budget) : overall.isEmpty() ? null : Goal.ofFillRate(fillRate(overall.get(0)));
        for (String rate : fillRates) {
            int equals = rate.lastIndexOf('=');
            if (equals >= 0) {
                String group = rate.substring(0, equals).strip();
                double share = fillRate(rate.substring(equals + 1));
                goal = goal == null ? Goal.ofGroupFillRate(group, share) : goal.withGroupFillRate(group, share);
            }
        }
        return goal;
    }

    private static Goal budget(String text) {
        if (text.equalsIgnoreCase("today")) {
            return Goal.ofShareOfToday(1);
        }
        double figure = figure("--budget", text, "an amount such as 2500000, a percentage such as 85%, or today");
        return text.strip().endsWith("%") ? Goal.ofShareOfToday(figure) : Goal.ofBudget(figure);
    }

    private static double fillRate(String text) {
        double share = figure(FILL_RATE, text, "a share such as 0.95 or 95%");
        if (share > 1 && share < 100 && !text.contains("%")) {
            throw new InvalidInputException(
                    FILL_RATE, "is " + text + " but must be a share such as 0.95, or carry its sign: " + text + "%.");
        }
        return share;
    }

    static double figure(String flag, String text, String expected) {
        String bare = text.strip();
        String percent =
                bare.endsWith("%") ? bare.substring(0, bare.length() - 1).strip() : "";
        BigDecimal figure = NUMBER.matcher(percent).matches()
                ? new BigDecimal(percent).movePointLeft(2)
                : number(flag, bare, expected);
        return figure.doubleValue();
    }

    private static BigDecimal number(String flag, String text, String expected) {
        if (!NUMBER.matcher(text).matches()) {
            throw new InvalidInputException(flag, "is \"" + text + "\" but must be " + expected + ".");
        }
        return new BigDecimal(text);
    }
}
