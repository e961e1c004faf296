package org.stockline.planning.history;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Message;
import org.stockline.api.error.Setting;
import org.stockline.planning.catalogue.Periods;
import org.stockline.planning.input.period.TimeAxis;
import org.stockline.tables.cell.Texts;

/**
 * The part of a time axis that had begun on the day of the export.
 *
 * @param reachesLastDay whether that day was used to end the history, so that the figures need not show where it ends
 */
record ElapsedPeriods(TimeAxis axis, Periods periods, String description, boolean reachesLastDay) {
    private static final Setting AS_OF = Setting.of("asOf", "DATE");

    /** Below this, a low last period may be chance. */
    private static final double SMALLEST_USUAL_TOTAL = 20;

    private static final double INCOMPLETE_SHARE = 0.4;
    private static final int FEWEST_EARLIER_PERIODS = 5;

    static ElapsedPeriods of(String file, TimeAxis axis, HistoryOptions options, Consumer<Message> warnings) {
        if (!axis.isDated()) {
            if (options.asOf() != null) {
                warnings.accept(Message.of(
                        file + ": the periods have no years, so all count in full, whatever ",
                        Setting.of("asOf"),
                        " says. Remove any that had not ended."));
            }
            return new ElapsedPeriods(axis, lengths(axis, axis.count()), axis.describe(axis.count()), false);
        }
        int lastDay = options.lastDay();
        int count = 0;
        while (count < axis.count() && axis.firstDay(count) <= lastDay) {
            count++;
        }
        if (count == 0) {
            throw new InvalidInputException(
                    file,
                    Message.of(
                            "has no history: its " + axis.describe(axis.count()) + ", all lie after "
                                    + options.lastDayInWords() + ". Check their years, or give a later day with ",
                            AS_OF,
                            "."));
        }
        Periods periods = lengths(axis, count).startingOn(LocalDate.ofEpochDay(axis.firstDay(0)));
        String description = axis.describe(count);
        int elapsed = lastDay + 1 - axis.firstDay(count - 1);
        boolean running = lastDay + 1 < axis.firstDay(count);
        if (running && options.asOf() != null) {
            periods = periods.withLastDays(elapsed);
            description += ", the last for its first " + Texts.count(elapsed, "day");
        } else if (running) {
            warnings.accept(Message.of(
                    file + ": " + axis.label(count - 1) + " is still running, but counts as a whole " + axis.unit()
                            + ". Give the day of the export with ",
                    AS_OF,
                    "."));
        }
        if (count < axis.count()) {
            String later = Texts.count(axis.count() - count, axis.unit());
            description += " (" + later + " after that left out)";
            warnings.accept(Message.of(file + ": left out " + later + " from " + axis.label(count)
                    + " on, as later than " + options.lastDayInWords() + "."));
        }
        return new ElapsedPeriods(axis, periods, description, running || lastDay < axis.firstDay(count));
    }

    private static Periods lengths(TimeAxis axis, int count) {
        return Periods.of(IntStream.range(0, count).mapToDouble(axis::days).toArray());
    }

    /**
     * Returns how many periods at the end have far less demand than any before, as those have that had not ended when
     * an older export was made.
     *
     * @param totals the units of all items in each period
     */
    int incompletePeriodsAtEnd(double[] totals) {
        int end = totals.length;
        while (end > 0 && totals[end - 1] == 0) {
            end--;
        }
        if (reachesLastDay || end <= FEWEST_EARLIER_PERIODS) {
            return 0;
        }
        double least = Arrays.stream(totals, 0, end - 1).min().orElseThrow();
        boolean incomplete = totals[end - 1] < INCOMPLETE_SHARE * least;
        return least < SMALLEST_USUAL_TOTAL ? 0 : totals.length - end + (incomplete ? 1 : 0);
    }

    /** Warns of what {@link #incompletePeriodsAtEnd} finds. */
    void checkEnd(String file, double[] totals, Consumer<Message> warnings) {
        int thin = incompletePeriodsAtEnd(totals);
        if (thin > 0) {
            warnings.accept(Message.of(
                    file + ": from " + axis.label(totals.length - thin) + " on, all items together have far less demand"
                            + " than in any earlier " + axis.unit() + ". If the export was made before the end, every"
                            + " rate is too low: ",
                    axis.isDated() ? Message.of("give its day with ", AS_OF, ".") : "remove those periods."));
        }
    }
}
