package org.stockline.planning.catalogue;

import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Setting;
import org.stockline.engine.Engine;
import org.stockline.planning.pipeline.IterableSource;
import org.stockline.planning.pipeline.Pipeline;
import org.stockline.planning.pipeline.PlanSettings;
import org.stockline.planning.pipeline.StreamedItems;
import org.stockline.planning.plan.ItemPlan;
import org.stockline.planning.plan.Ordering;
import org.stockline.planning.plan.PlanSummary;
import org.stockline.planning.plan.Trigger;

/**
 * Plans items, each by itself or all to one {@link Goal}, and hands on every plan in the items' order. It streams, and
 * gives the same plans on any number of threads. Immutable and thread-safe: each {@code with} method returns a changed
 * copy.
 *
 * <p>An item that cannot be planned costs only itself: its plan has the status {@code ERROR}, and a note that says why.
 * A call ends with {@link java.util.concurrent.CancellationException} if its thread is interrupted.
 *
 * @since 1.1
 */
public final class CataloguePlanner {
    private final PlanSettings settings;

    private CataloguePlanner(PlanSettings settings) {
        this.settings = settings;
    }

    /**
     * Returns a planner that works on the calling thread. It approximates where the {@linkplain Engine#withApproximation
     * engine may}, and always under a goal or a calibrated forecast.
     */
    public static CataloguePlanner of(Engine engine) {
        return new CataloguePlanner(new PlanSettings(engine));
    }

    private CataloguePlanner with(Consumer<PlanSettings> change) {
        return new CataloguePlanner(settings.with(change));
    }

    /** Plans all items to one goal. Their own targets are then floors. */
    public CataloguePlanner withGoal(Goal goal) {
        return with(copy -> copy.goal = Objects.requireNonNull(goal, "goal"));
    }

    /** Says how histories become demand; by default plainly, but calibrated under a goal. */
    public CataloguePlanner withForecast(Forecast forecast) {
        return with(copy -> copy.forecast = Objects.requireNonNull(forecast, "forecast"));
    }

    /**
     * Forecasts from all but the last {@code periods} of each history, and scores those in a replay.
     *
     * @throws InvalidInputException if that is under 1
     */
    public CataloguePlanner withHoldout(int periods) {
        return new CataloguePlanner(settings.withHoldout(periods));
    }

    /** Says when the user's system orders; by default at or below {@code min}. */
    public CataloguePlanner withTrigger(Trigger trigger) {
        return with(copy -> copy.trigger = Objects.requireNonNull(trigger, "trigger"));
    }

    /** Allows or forbids proposals with r ≥ Q where sales are lost; by default they are allowed. */
    public CataloguePlanner withOverlappingOrders(boolean allowed) {
        return with(copy -> copy.overlappingOrders = allowed);
    }

    /** Allows an item without a target of its own to go unstocked where that is cheaper; by default none may. */
    public CataloguePlanner withNotStocking(boolean allowed) {
        return with(copy -> copy.notStocking = allowed);
    }

    /**
     * Keeps today's policy where the item's targets and limits allow it, and a change is worth less than this in a year.
     * Under a goal, better service counts towards that amount and worse service against it, and the goal is still met.
     *
     * @throws InvalidInputException if the amount is negative or not finite
     */
    public CataloguePlanner withKeepToday(double leastWorth) {
        return new CataloguePlanner(settings.withKeepToday(leastWorth));
    }

    /**
     * Lets no minimum move from today's by more than this share. A step of one unit, or one set, is always allowed.
     *
     * @throws InvalidInputException if the share is negative or not finite
     * @since 1.2
     */
    public CataloguePlanner withMaxChange(double share) {
        return new CataloguePlanner(settings.withMaxChange(share));
    }

    /**
     * Lets a goal raise a minimum above the item's whole recorded use; by default it does so only under a plain forecast.
     *
     * @since 1.2
     */
    public CataloguePlanner withBeyondHistory(boolean allowed) {
        return with(copy -> copy.beyondHistory = allowed);
    }

    /**
     * Keeps today's policy on the items that are to be reviewed. No other item makes up for them in a goal.
     *
     * @since 1.2
     */
    public CataloguePlanner withHoldReview(boolean held) {
        return with(copy -> copy.holdReview = held);
    }

    /**
     * Sets what today's orders and the replay follow; by default the levels.
     *
     * @since 1.2
     */
    public CataloguePlanner withOrdering(Ordering ordering) {
        return with(copy -> copy.ordering = Objects.requireNonNull(ordering, "ordering"));
    }

    /**
     * Plans each item that has a {@linkplain Item#source source} together with its warehouse; by default such an item fails.
     * The items are then iterated several times, and those in networks are kept in memory.
     *
     * @since 1.2
     */
    public CataloguePlanner withNetworks(boolean wanted) {
        return with(copy -> copy.networks = wanted);
    }

    /** Gives each plan its ABC class, which takes one more pass. Under a goal they have it anyway. */
    public CataloguePlanner withAbcClasses(boolean wanted) {
        return with(copy -> copy.abcClasses = wanted);
    }

    /**
     * Finds what each supplier's lead times cost, which takes three more optimisations for each item with a supplier.
     *
     * @throws InvalidInputException if the engine lacks the built-in lead time {@code fixed}, which is compared with
     */
    public CataloguePlanner withLeadTimeSavings(boolean wanted) {
        return new CataloguePlanner(settings.withLeadTimeSavings(wanted));
    }

    /** Works on batches of items on this executor, while the calling thread reads items and hands on plans. */
    public CataloguePlanner withExecutor(Executor executor) {
        return with(copy -> copy.executor = Objects.requireNonNull(executor, "executor"));
    }

    /** Reports the share that is done, from 0 to 1, on the calling thread. */
    public CataloguePlanner withProgress(DoubleConsumer progress) {
        return with(copy -> copy.progress = Objects.requireNonNull(progress, "progress"));
    }

    /** Says how notes and warnings name a setting, such as by an application's own flag or field. */
    public CataloguePlanner withWording(Function<Setting, String> wording) {
        return with(copy -> copy.wording = Objects.requireNonNull(wording, "wording"));
    }

    /**
     * Plans the items.
     *
     * @param items iterated several times for a goal, a calibrated forecast or ABC classes, and otherwise once
     * @param plans gets every item's plan, in order, on the calling thread
     * @throws InvalidInputException if the goal cannot be met, before any plan is handed on; it names the nearest that
     *     can. Also if two passes give different numbers of items
     */
    public PlanSummary plan(Iterable<Item> items, Consumer<? super ItemPlan> plans) {
        return plan(IterableSource.of(items), inOrder(plans));
    }

    /**
     * Plans rows that are parsed and formatted in parallel.
     *
     * @throws InvalidInputException as {@link #plan(Iterable, Consumer)} does
     */
    public <R> PlanSummary plan(ItemSource<R> source, PlanSink<R> sink) {
        return new Pipeline<>(settings, new StreamedItems<>(source)).plan(sink);
    }

    /**
     * Starts the search for the goal's prices, to be done in parts.
     *
     * @param catalogue iterated once, to tune a calibrated forecast on a sample; it may be empty if no item has a history
     * @throws IllegalStateException if this planner has no goal, or plans networks
     */
    public GoalSearch startSearch(Iterable<Item> catalogue) {
        if (settings.goal == null) {
            throw new IllegalStateException("Without a goal there is nothing to search for: plan each part by itself");
        }
        if (settings.networks) {
            throw new IllegalStateException("Networks cannot be planned in parts: call plan with the whole catalogue");
        }
        return new GoalSearch(new Pipeline<>(settings, StreamedItems.of(catalogue)).start());
    }

    /**
     * Returns what a part of the catalogue adds to the search's next round. Every part needs a planner with the same
     * settings.
     *
     * @param part iterated once
     * @throws IllegalArgumentException if the search is settled, or for another goal
     */
    public GoalTotals total(GoalSearch search, Iterable<Item> part) {
        requireOwn(search, false);
        return new GoalTotals(new Pipeline<>(settings, StreamedItems.of(part)).total(search.progress));
    }

    /**
     * Plans a part of the catalogue at the prices that the search found. The summary is the part's, but for its goal.
     *
     * @param part iterated once
     * @throws IllegalArgumentException if the search is not settled, or for another goal
     */
    public PlanSummary plan(GoalSearch search, Iterable<Item> part, Consumer<? super ItemPlan> plans) {
        requireOwn(search, true);
        return new Pipeline<>(settings, StreamedItems.of(part)).plan(search.progress, inOrder(plans));
    }

    private void requireOwn(GoalSearch search, boolean settled) {
        if (!Objects.equals(settings.goal, search.progress.goal())) {
            throw new IllegalArgumentException(search + " is not for this planner's goal, " + settings.goal);
        }
        if (search.isSettled() != settled) {
            throw new IllegalArgumentException(
                    settled ? "The search needs another round" : "The search is settled: plan the items");
        }
    }

    private static PlanSink<Item> inOrder(Consumer<? super ItemPlan> plans) {
        return (rows, items, batch) -> () -> batch.forEach(plans);
    }
}
