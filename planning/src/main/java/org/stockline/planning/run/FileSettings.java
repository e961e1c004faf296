package org.stockline.planning.run;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockline.api.cost.CostFunction;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.InvalidInputException.Reason;
import org.stockline.engine.Engine;
import org.stockline.planning.Erp;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.fit.SupplierLeadTimes;
import org.stockline.planning.history.Content;
import org.stockline.planning.history.HistoryOptions;
import org.stockline.planning.item.GroupRule;
import org.stockline.planning.pipeline.ItemReasons;
import org.stockline.planning.pipeline.PlanSettings;
import org.stockline.planning.plan.Blanks;
import org.stockline.planning.plan.ItemPlan;
import org.stockline.planning.plan.Returns;
import org.stockline.planning.plan.SalesPeriod;
import org.stockline.planning.plan.Trigger;
import org.stockline.planning.report.ItemDetails;
import org.stockline.planning.table.TableFile;

/**
 * The choices of a run from tables to files, around those of the plan itself. Its values are immutable. Once it is
 * shared, they are replaced only inside {@link #with}.
 */
public final class FileSettings implements Cloneable {
    /** The most kept columns, and the most rules for groups. */
    private static final int MAX_REPEATS = 200;

    public PlanSettings plan;

    public Returns returns = Returns.IGNORE;
    public List<CostFunction> yearlyCosts = List.of();
    public List<String> keptHeaders = List.of();
    public List<GroupRule> groupRules = List.of();
    public Consumer<? super ItemPlan> listener = plan -> {};

    /** The codes of the items whose reasons are wanted, and who gets those. */
    public Set<String> explained = Set.of();

    public Consumer<ItemReasons> explanations = reasons -> {};
    /** Who gets each item's plan with its history, for a page. */
    public @Nullable Consumer<ItemDetails> details;

    /** What earlier runs of the same tables have left for this one; null to stream. */
    public @Nullable KeptRun kept;

    /** Whose proposals the upload may hold. The others keep today's rules. */
    public BiPredicate<Item, ItemPlan> accepted = (item, plan) -> true;

    public @Nullable Boolean leadTimeSavings;

    /** Null unless it was chosen, since a system implies its own. */
    public @Nullable Trigger trigger;

    public @Nullable TableFile sales;
    public @Nullable TableFile inStock;
    public @Nullable TableFile events;
    public @Nullable TableFile ownForecast;
    public @Nullable SalesPeriod salesPeriod;
    public @Nullable SalesPeriod periods;
    public @Nullable LocalDate asOf;
    public @Nullable String block;
    public @Nullable Blanks blanks;
    public @Nullable SupplierLeadTimes leadTimes;
    public @Nullable TableFile openOrders;
    public @Nullable TableFile overrides;
    public @Nullable TableFile suppliers;
    public @Nullable TableFile prices;
    public @Nullable TableFile previous;
    public @Nullable Erp erp;
    public @Nullable Path upload;
    public @Nullable Path orderList;
    public @Nullable Path transferList;

    public FileSettings(Engine engine) {
        this.plan = new PlanSettings(engine);
    }

    /** Adds a rule that puts rows into a group. */
    public void addGroupRule(String group, String header, String value, boolean equal) {
        if (group.isBlank()) {
            throw InvalidInputException.ofSetting(Reason.BAD_VALUE, "group", "needs a name for the group.");
        }
        groupRules = withinLimit("group", plus(groupRules, new GroupRule(group, header, value, equal)));
    }

    /** Carries one more of the table's own columns along. */
    public void keep(String header) {
        keptHeaders = withinLimit("keep", plus(keptHeaders, header));
    }

    public void addYearlyCost(CostFunction cost) {
        yearlyCosts = plus(yearlyCosts, cost);
    }

    private static <T> List<T> withinLimit(String setting, List<T> given) {
        if (given.size() > MAX_REPEATS) {
            throw InvalidInputException.ofSetting(
                    Reason.LIMIT_EXCEEDED, setting, "is given more often than the limit of " + MAX_REPEATS + " times.");
        }
        return given;
    }

    private static <T> List<T> plus(List<T> list, T last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }

    HistoryOptions historyOptions() {
        return new HistoryOptions(blanks, returns, salesPeriod, periods, asOf, block, Content.SALES);
    }

    public FileSettings with(Consumer<FileSettings> change) {
        try {
            FileSettings copy = (FileSettings) clone();
            change.accept(copy);
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }
}
