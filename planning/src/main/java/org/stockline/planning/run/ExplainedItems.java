package org.stockline.planning.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Message;
import org.stockline.api.error.Setting;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.catalogue.PlanSink;
import org.stockline.planning.plan.ItemPlan;
import org.stockline.tables.cell.Texts;

/** Hands the plans on, and keeps the items whose reasons were asked for, at each of their locations. */
record ExplainedItems<R>(Set<String> codes, PlanSink<R> next, List<Item> items) implements PlanSink<R> {
    private static final int MOST_ROWS = 2000;

    ExplainedItems(Set<String> codes, PlanSink<R> next) {
        this(codes, next, new ArrayList<>());
    }

    @Override
    public Runnable prepare(List<R> rows, List<Item> read, List<ItemPlan> plans) {
        Runnable rest = next.prepare(rows, read, plans);
        return () -> {
            rest.run();
            read.stream().filter(item -> codes.contains(item.sku())).forEach(items::add);
            if (items.size() > MOST_ROWS) {
                throw InvalidInputException.ofSetting(
                        InvalidInputException.Reason.LIMIT_EXCEEDED,
                        "explain",
                        "names more than the limit of " + MOST_ROWS
                                + " rows. Name fewer items, or choose a location with ",
                        Setting.of("where", "location=VALUE"),
                        ".");
            }
        };
    }

    void reportMissing(Consumer<Message> warnings) {
        codes.stream()
                .filter(code -> items.stream().noneMatch(item -> item.sku().equals(code)))
                .sorted()
                .forEach(code -> warnings.accept(Message.of(
                        Setting.of("explain"),
                        " names " + Texts.quote(code)
                                + ", which is no item's code. Give it exactly as the table does.")));
    }
}
