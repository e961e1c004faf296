package org.stockline.planning.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Message;
import org.stockline.planning.input.BadRow;
import org.stockline.planning.input.Column;
import org.stockline.planning.input.ItemKey;
import org.stockline.planning.input.NumberColumn;
import org.stockline.planning.input.NumberColumn.Kind;
import org.stockline.planning.input.Schema;
import org.stockline.planning.input.Table;
import org.stockline.planning.item.ItemColumns;
import org.stockline.planning.plan.Cause;
import org.stockline.planning.plan.ItemPlan;
import org.stockline.planning.plan.PolicyFigures;
import org.stockline.planning.policy.BoundNotes;
import org.stockline.planning.review.Words;
import org.stockline.planning.table.TableFile;
import org.stockline.tables.source.MemoryBudget;
import org.stockline.tables.write.Spreadsheets;

/** An earlier plan, held by item, which says what has moved a policy since. Once read, it may be asked from any thread. */
public final class PreviousPlan {
    private static final int BYTES_FOR_A_ROW = 220;

    /** A figure that has changed by less than this share is not named as a cause. */
    private static final double NOTICEABLE = 0.02;

    /** An item's earlier figures; NaN where it had none. */
    record Earlier(
            double min,
            double orderQuantity,
            double demandPerDay,
            double meanBasket,
            double leadTimeDays,
            double unitCost,
            boolean wasOverridden) {
        /** Returns a sentence on what moved the policy; empty if it has not moved. */
        String change(ItemPlan plan, boolean hasNetworks) {
            PolicyFigures now = plan.proposed().orElse(null);
            if (now == null || Double.isNaN(min)) {
                return now != null
                        ? "The previous plan had no policy for it."
                        : Double.isNaN(min) ? "" : "The previous plan had a policy for it.";
            }
            boolean isStocked = now.max() > 0 || now.coverDays().isPresent();
            if ((double) now.min() == min
                    && (isStocked
                            ? (double) now.policy().orderQuantity() == orderQuantity
                            : Double.isNaN(orderQuantity))) {
                return "";
            }
            List<String> causes = new ArrayList<>();
            if (plan.causes().contains(Cause.OVERRIDDEN) || plan.causes().contains(Cause.HELD_FOR_REVIEW)) {
                causes.add(plan.causes().contains(Cause.HELD_FOR_REVIEW) ? "the hold for review" : "its override");
            } else if (wasOverridden) {
                causes.add("the end of its override");
            }
            add("demand a day", demandPerDay, plan.demandPerDay(), causes);
            add("the mean basket", meanBasket, plan.meanBasket(), causes);
            add("days of lead time", leadTimeDays, plan.leadTimeDays(), causes);
            add("the unit cost", unitCost, plan.unitCost(), causes);
            return causes.isEmpty()
                    ? "Moved since the previous plan on much the same demand, lead time and unit cost: look to the goal, targets, limits and other costs"
                            + (hasNetworks ? ", or to the other rows of its network." : ".")
                    : "Moved since the previous plan by " + String.join(", and ", causes) + ".";
        }

        private static void add(String figure, double before, OptionalDouble now, List<String> causes) {
            if (Math.abs(now.orElse(Double.NaN) - before) > NOTICEABLE * before) {
                causes.add(figure + " going from " + Words.about(before) + " to " + Words.about(now.getAsDouble()));
            }
        }
    }

    private final Map<ItemKey, Earlier> byItem = new HashMap<>();
    private volatile boolean matchedAny;

    private PreviousPlan() {}

    /** Returns the columns that the table can have. */
    public static Schema schema() {
        Schema schema = ItemColumns.addIdentity(Schema.create("previous"));
        Stream.of(
                        "min",
                        "order_quantity",
                        "demand_per_day",
                        "mean_basket",
                        "lead_time_days",
                        "mean_stock",
                        "stock_value",
                        "note")
                .forEach(schema::add);
        return schema;
    }

    /** Reads a plan. It needs a {@code location} if the items have one. */
    public static PreviousPlan read(TableFile file, boolean byLocation, Consumer<Message> warnings) throws IOException {
        PreviousPlan plan = new PreviousPlan();
        try (Table table = Table.of(file, schema(), warnings)) {
            plan.read(table, byLocation);
        }
        return plan;
    }

    private void read(Table table, boolean byLocation) throws IOException {
        Column sku = table.column("sku");
        Column location = table.column("location");
        Column note = table.column("note");
        NumberColumn min = table.numbers("min", Kind.SIGNED);
        NumberColumn quantity = table.numbers("order_quantity", Kind.AMOUNT);
        NumberColumn demand = table.numbers("demand_per_day", Kind.AMOUNT);
        NumberColumn basket = table.numbers("mean_basket", Kind.AMOUNT);
        NumberColumn leadTime = table.numbers("lead_time_days", Kind.AMOUNT);
        NumberColumn stock = table.numbers("mean_stock", Kind.AMOUNT);
        NumberColumn value = table.numbers("stock_value", Kind.AMOUNT);
        table.needs()
                .unless(sku.exists(), "item code", "", "sku")
                .unless(min.exists(), "minimum", "", "min")
                .unless(quantity.exists(), "order quantity", "", "order_quantity")
                .unless(!byLocation || location.exists(), "location, which the items have", "", "location")
                .check();
        String name = table.file().name();
        MemoryBudget memory = new MemoryBudget(name, "earlier policies");
        table.forEachRow(row -> {
            ItemKey key = new ItemKey(sku.text(row), location.text(row));
            memory.spend(
                    BYTES_FOR_A_ROW + 2L * (key.sku().length() + key.location().length()));
            try {
                byItem.putIfAbsent(
                        key,
                        new Earlier(
                                min.value(row),
                                quantity.value(row),
                                demand.value(row),
                                basket.value(row),
                                leadTime.value(row),
                                value.value(row) / stock.value(row),
                                note.text(row).contains(BoundNotes.OVERRIDDEN)));
            } catch (BadRow bad) {
                throw new InvalidInputException(name + ", line " + row.line() + ":", bad.message());
            }
        });
    }

    /** Returns the item's earlier figures, or null if it is new. A text file has an apostrophe before a code like a formula. */
    @Nullable
    Earlier of(ItemPlan item) {
        Earlier found = byItem.getOrDefault(
                new ItemKey(item.sku(), item.location()),
                byItem.get(new ItemKey(Spreadsheets.asText(item.sku()), Spreadsheets.asText(item.location()))));
        if (found != null && !matchedAny) {
            matchedAny = true;
        }
        return found;
    }

    /** Returns whether any item so far was in the plan. */
    public boolean matchedAny() {
        return matchedAny;
    }
}
