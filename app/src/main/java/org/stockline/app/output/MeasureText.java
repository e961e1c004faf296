package org.stockline.app.output;

import java.util.List;
import java.util.stream.Stream;
import org.stockline.api.Measure;
import org.stockline.api.PolicyType;
import org.stockline.api.error.Require;
import org.stockline.engine.result.Note;
import org.stockline.engine.result.Percentile;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Shortage;
import org.stockline.engine.text.Figures;
import org.stockline.planning.report.NumberText;

/** How the measures of a result read to a person, in the terminal and on a page. */
public final class MeasureText {
    private MeasureText() {}

    public static String label(Measure measure) {
        return switch (measure) {
            case STOCKOUT_PROBABILITY -> "Time with an empty shelf";
            case FILL_RATE -> "Fill rate";
            case CYCLE_SERVICE_LEVEL -> "Cycles without a lost sale";
            case MEAN_STOCK -> "Mean stock";
            case SAFETY_STOCK -> "Safety stock";
            case CYCLE_LENGTH -> "Time between orders";
            case STOCKOUT_TIME_PER_CYCLE -> "Empty time per cycle";
            case ORDER_RATE -> "Orders per time";
            case EMERGENCY_ORDER_RATE -> "Emergency orders per time";
            case SALES_RATE -> "Units sold per time";
            case LOST_SALES_RATE -> "Units lost per time";
            case THROUGHPUT -> "Customers served per time";
            case MEAN_CUSTOMERS -> "Customers in the system";
            case MEAN_WAITING_FOR_STOCK -> "Customers waiting for stock";
            case MEAN_TIME_IN_SYSTEM -> "Time in the system";
            case MEAN_BACKORDERS -> "Mean backorders";
            case BACKORDER_RATE -> "Units backordered per time";
            case SERVERS -> "Servers";
        };
    }

    /** Returns the measure's name in words that fit the result, where a shortage need not be a lost sale. */
    public static String label(Measure measure, Result result) {
        return measure == Measure.CYCLE_SERVICE_LEVEL && hasBackorders(result)
                ? "Cycles without a backorder"
                : label(measure);
    }

    /** Returns the number of a percentile: 95 for the share 0.95. */
    static String rank(Percentile percentile) {
        return Require.show(Math.rint(1e6 * percentile.share()) / 1e4);
    }

    public static boolean hasBackorders(Result result) {
        return result.scenario().shortage() == Shortage.BACKORDERS;
    }

    /** Returns what is held against the reorder point. */
    public static String inventoryPosition(Result result) {
        if (hasBackorders(result)) {
            return "stock plus open orders less backorders";
        }
        return result.policy().ordersOverlap() ? "stock plus open orders" : "stock";
    }

    /** Returns the number of servers, with its noun. */
    public static String servers(Result result) {
        return NumberText.count(Math.round(result.measures().get(Measure.SERVERS)), "server");
    }

    /** Returns a note for each constraint that the result's policy breaks. */
    public static List<Note> brokenConstraints(Result result) {
        return result.notes().stream()
                .filter(note -> note.kind() == Note.Kind.CONSTRAINT_BROKEN)
                .toList();
    }

    /** Returns a value of the measure, rounded, and as a percentage if it is a share. */
    public static String value(Measure measure, double value) {
        return switch (measure) {
            case STOCKOUT_PROBABILITY, FILL_RATE, CYCLE_SERVICE_LEVEL -> Figures.percent(value);
            case SERVERS -> Long.toString(Math.round(value));
            default -> Figures.amount(value);
        };
    }

    /** Returns the columns of a table of places: the measures of stock and service that say anything about some place. */
    public static List<Measure> ofPlaces(List<Place> places) {
        return Stream.of(Measure.FILL_RATE, Measure.MEAN_STOCK, Measure.MEAN_TIME_IN_SYSTEM, Measure.SERVERS)
                .filter(measure -> places.stream().anyMatch(place -> applies(measure, place.result())))
                .toList();
    }

    /** Returns whether the measure says anything about this result. */
    public static boolean applies(Measure measure, Result result) {
        return switch (measure) {
            case EMERGENCY_ORDER_RATE -> result.policy().type() == PolicyType.EMERGENCY_SUPPLY;
            case MEAN_CUSTOMERS, MEAN_WAITING_FOR_STOCK, MEAN_TIME_IN_SYSTEM, SERVERS ->
                result.scenario().service().isPresent();
            case MEAN_BACKORDERS, BACKORDER_RATE -> hasBackorders(result);
            case LOST_SALES_RATE -> !hasBackorders(result);
            default -> true;
        };
    }
}
