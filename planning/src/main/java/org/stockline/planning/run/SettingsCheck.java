package org.stockline.planning.run;

import static org.stockline.api.error.InvalidInputException.Reason.BAD_VALUE;

import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Message;
import org.stockline.api.error.Setting;
import org.stockline.planning.Erp;
import org.stockline.planning.history.HistorySource;
import org.stockline.planning.item.ItemColumns;
import org.stockline.planning.item.StockLines;
import org.stockline.planning.plan.Returns;
import org.stockline.planning.plan.Trigger;

/** Refuses settings that contradict each other or the table, and warns of those that have no effect. */
final class SettingsCheck {
    private SettingsCheck() {}

    /** Returns when the user's system orders. */
    static Trigger trigger(FileSettings settings) {
        Erp erp = settings.erp;
        if (erp == null) {
            if (settings.upload != null) {
                String[] systems = Arrays.stream(Erp.values()).map(Erp::id).toArray(String[]::new);
                throw InvalidInputException.ofSetting(
                        BAD_VALUE, "upload", "needs to know your system. Give ", Setting.of("erp", systems), ".");
            }
            return settings.trigger == null ? Trigger.AT_OR_BELOW : settings.trigger;
        }
        if (settings.trigger != null && settings.trigger != erp.trigger()) {
            throw InvalidInputException.ofSetting(
                    BAD_VALUE,
                    "trigger",
                    "contradicts ",
                    Setting.of("erp", erp.id()),
                    ", which orders " + (erp.trigger() == Trigger.BELOW ? "only below" : "at or below")
                            + " its minimum. Leave it out.");
        }
        return erp.trigger();
    }

    static void against(
            FileSettings settings,
            ItemColumns columns,
            @Nullable HistorySource history,
            StockLines stockLines,
            Consumer<Message> warnings) {
        checkHoldout(settings.plan.holdout, history);
        if (settings.transferList != null && !columns.source.exists()) {
            throw InvalidInputException.ofSetting(
                    BAD_VALUE,
                    "transferList",
                    "needs a column source that names the location which supplies each branch, and a row for that location. If yours has another header, give ",
                    Setting.of("column", "source=HEADER"),
                    ".");
        }
        if (history == null) {
            withoutHistory(settings.blanks != null, "blanks", warnings);
            withoutHistory(settings.returns == Returns.NET, "returns", warnings);
            withoutHistory(
                    settings.asOf != null
                            && settings.openOrders == null
                            && settings.overrides == null
                            && !columns.hasLastDays()
                            && !stockLines.usesDates(),
                    "asOf",
                    warnings);
        }

        boolean readsDates = settings.openOrders != null
                || settings.inStock != null
                || settings.events != null
                || settings.ownForecast != null
                || settings.overrides != null
                || columns.hasLastDays()
                || (history != null && history.hasDates());
        if (!readsDates
                && (columns.table.file().dateOrder().isPresent()
                        || (settings.sales != null && settings.sales.dateOrder().isPresent()))) {
            warnings.accept(
                    Message.of(Setting.of("dateOrder"), " has no effect, since no demand or order has a whole date."));
        }
        if (settings.plan.notStocking && columns.givesEveryRowATarget()) {
            warnings.accept(Message.of(
                    Setting.of("notStocking"), " has no effect, since every row has a service target of its own."));
        }

        if (settings.plan.holdout > 0
                && (settings.upload != null || settings.orderList != null || settings.transferList != null)) {
            warnings.accept(Message.of(
                    Setting.of(
                            settings.upload != null
                                    ? "upload"
                                    : settings.orderList != null ? "orderList" : "transferList"),
                    " rests on a plan that leaves out the latest periods. Before you use it, plan again without ",
                    Setting.of("holdout"),
                    "."));
        }
    }

    private static void withoutHistory(boolean given, String setting, Consumer<Message> warnings) {
        if (given) {
            warnings.accept(Message.of(Setting.of(setting), " has no effect, since the items have no history."));
        }
    }

    private static void checkHoldout(int holdout, @Nullable HistorySource history) {
        if (holdout > 0 && history == null) {
            throw InvalidInputException.ofSetting(
                    BAD_VALUE,
                    "holdout",
                    "needs a history to replay. Give columns headed by months, or ",
                    Setting.of("sales", "FILE"),
                    ".");
        }
        if (history != null && holdout >= history.periods().count()) {
            throw InvalidInputException.ofSetting(
                    BAD_VALUE,
                    "holdout",
                    "is " + holdout + " but the history has only " + history.describe()
                            + ". Leave some periods to estimate from: a third held out is usual.");
        }
    }
}
