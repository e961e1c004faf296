package org.stockline.planning.policy;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stockline.api.Policy;
import org.stockline.api.error.Setting;
import org.stockline.engine.scenario.Constraint;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.catalogue.PolicyOverride;
import org.stockline.planning.note.Remark;
import org.stockline.planning.plan.Cause;
import org.stockline.planning.policy.Bound.Source;

/** Says what an item's sets, override and other bounds have done, and which of them gave way to another. */
public final class BoundNotes {
    /** The word by which a stored plan shows that a row followed an override. */
    public static final String OVERRIDDEN = "Overridden";

    private BoundNotes() {}

    static void explain(PolicyMenu menu, Policy chosen, List<Remark> notes) {
        Item item = menu.item();
        noteSets(menu, chosen, notes);
        item.override().map(BoundNotes::overridden).ifPresent(notes::add);
        Bound sellable = menu.bounds().stock();
        boolean limitsChange = Double.isFinite(menu.rules().maxChange());
        if (item.override().isPresent() || sellable.exists() || limitsChange) {
            for (Constraint broken : menu.brokenLimits(chosen)) {
                String column =
                        PolicyNotes.columnOf(broken, item, menu.scenario().constraints());
                notes.add(Remark.of(
                        Cause.LIMITS_CONFLICT,
                        "The policy does not keep " + column + ", because ",
                        name(cause(broken, menu, chosen)),
                        " goes first."));
            }
        }
        if ((double) menu.sets().inSets(chosen).maxStock() > sellable.level()) {
            Source floor = menu.bounds().lowest().source();
            Source cause = setsQuantity(item)
                    ? Source.OVERRIDE
                    : menu.bounds().lowest().level() > 0 || menu.isDecided() ? floor : Source.NONE;
            notes.add(Remark.of(
                    Cause.LIMITS_CONFLICT,
                    "The maximum is above the "
                            + Math.round(sellable.level()) * menu.sets().size() + " that ",
                    name(sellable.source()),
                    " allows, because ",
                    name(cause),
                    " goes first."));
        }
        if (limitsChange
                && menu.todaysPolicy().min(item, menu.rules()).isEmpty()
                && item.notes().stream().anyMatch(note -> note.cause() == Cause.TODAY_NOT_SCORED)) {
            notes.add(Remark.of(
                    Cause.LIMITS_CONFLICT,
                    "Today's levels could not be read, so ",
                    name(Source.MAX_CHANGE),
                    " does not hold this row."));
        }
    }

    /**
     * Adds the remarks on an item without demand.
     *
     * @param policy null if today's stays
     */
    public static void explainIdle(Item item, @Nullable Policy policy, boolean hasEnded, List<Remark> notes) {
        item.override()
                .ifPresent(
                        own -> notes.add(
                                policy != null || own.keepsToday()
                                        ? overridden(own)
                                        : Remark.of(
                                                Cause.LIMITS_CONFLICT,
                                                "Without demand, nothing decides what the override leaves open. Give it a min and an order_quantity.")));
        if (hasEnded) {
            notes.add(
                    PolicyOption.NO_STOCK.equals(policy)
                            ? Remark.of(
                                    Cause.NOT_STOCKED,
                                    "No order could arrive before last_day, so the item is no longer stocked and its demand counts as none.")
                            : Remark.of(
                                    Cause.LIMITS_CONFLICT,
                                    "No order could arrive before last_day, but the override goes first."));
        }
    }

    private static Remark overridden(PolicyOverride own) {
        return Remark.of(Cause.OVERRIDDEN, OVERRIDDEN + (own.reason().isEmpty() ? "." : ": \"" + own.reason() + "\"."));
    }

    private static void noteSets(PolicyMenu menu, Policy chosen, List<Remark> notes) {
        IssueSets sets = menu.sets();
        boolean isGiven = menu.item().issueMultiple().isPresent();
        if (sets.size() > 1) {
            long pack = ItemScenarios.pack(menu.item().constraints());
            notes.add(Remark.of(
                    Cause.SETS,
                    "Planned in sets of " + sets.size()
                            + (isGiven || menu.customers().isEmpty()
                                    ? "."
                                    : ", as it was always used; an issue_multiple of 1 turns that off.")));
            if (!sets.areWhole(chosen) && !chosen.equals(PolicyOption.NO_STOCK)) {
                notes.add(Remark.of(
                        Cause.LIMITS_CONFLICT,
                        "The levels are not whole sets, and the loose units count as serving nobody."));
            } else if (pack % sets.size() != 0 && sets.size() % pack != 0 && !menu.isDecided()) {
                notes.add(Remark.of(
                        Cause.LIMITS_CONFLICT,
                        "Orders must be whole sets and whole packs of " + pack
                                + ", which makes them large. Check issue_multiple and order_multiple."));
            }
        } else if (sets.wanted() > 1) {
            notes.add(
                    Remark.of(
                            Cause.FIGURE_IGNORED,
                            !menu.isAlone()
                                    ? "It is used in sets of " + sets.wanted()
                                            + ", but is planned in units: a network is planned in sets only if all its rows with customers have the same issue_multiple, and the terms of all leave room for it."
                                    : isGiven
                                            ? "issue_multiple has no effect beside a queue, an added cost, or a limit or an override that allows no whole sets."
                                            : "It was always used in sets of " + sets.wanted()
                                                    + ", but is planned in units: its pack, a limit, an override, a queue or an added cost leaves no room for sets."));
        }
    }

    private static boolean setsQuantity(Item item) {
        return item.override().filter(own -> own.orderQuantity().isPresent()).isPresent();
    }

    /** Only an override breaks a limit on orders. A target or the room gives way to whatever holds the levels. */
    private static Source cause(Constraint broken, PolicyMenu menu, Policy chosen) {
        Source holding = menu.boundOn(chosen);
        if (broken == Constraint.ORDER_MULTIPLE
                || broken == Constraint.MIN_ORDER_QUANTITY
                || broken == Constraint.MAX_ORDER_QUANTITY) {
            return Source.OVERRIDE;
        }
        if (holding != Source.NONE && holding != Source.RECORDED_USE) {
            return holding;
        }
        Bound sellable = menu.bounds().stock();
        return sellable.exists() && !setsQuantity(menu.item())
                ? sellable.source()
                : menu.item().override().isPresent() ? Source.OVERRIDE : Source.MAX_CHANGE;
    }

    private static Object name(Source source) {
        return switch (source) {
            case OVERRIDE -> "the override";
            case MAX_CHANGE -> Setting.of("maxChange");
            case SHELF_LIFE -> "shelf_life_days";
            case LAST_DAY -> "last_day";
            case RECORDED_USE -> "the recorded use";
            case NONE -> "the smallest order";
        };
    }
}
