package org.stockline.planning.pipeline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Setting;
import org.stockline.api.error.StocklineException;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.input.ItemKey;
import org.stockline.planning.note.ItemFailure;
import org.stockline.planning.note.Remark;
import org.stockline.planning.pipeline.SupplierOrders.RowKey;
import org.stockline.planning.plan.Ordering;
import org.stockline.planning.plan.Status;
import org.stockline.planning.policy.PolicyMenu;
import org.stockline.planning.policy.SupplierTerms;
import org.stockline.planning.purchase.JointOrder;
import org.stockline.planning.purchase.JointOrderNotes;
import org.stockline.planning.purchase.JointOrderRule;
import org.stockline.planning.purchase.LineCosts;
import org.stockline.planning.purchase.LineTerms;
import org.stockline.planning.purchase.OrderCycle;
import org.stockline.planning.purchase.StockPosition;
import org.stockline.planning.purchase.SupplierLine;
import org.stockline.planning.summary.PlannedItem;
import org.stockline.tables.cell.Texts;
import org.stockline.tables.source.MemoryBudget;

/**
 * Buys by supplier, in two passes: one finds how often each supplier gets an order, and one decides today's. It keeps a few
 * figures of each row, and the whole row only for a replay.
 */
record SupplierPlanner(PlanSettings settings, Passes catalogue) {
    private static final int BYTES_FOR_A_LINE = 1_000;
    private static final int BYTES_FOR_A_PROFILE = 4_000;
    private static final long BYTES_FOR_A_STAGE = 250;

    /** Makes a pass: a stage works on each row, on any thread, and the values that are not null are collected in order. */
    interface Passes {
        <T> void collect(Function<StoredItem<?>, @Nullable T> stage, Consumer<T> collector);
    }

    /** A row that is bought from outside; {@code line} is null if its stock is not known. */
    private record Member(
            RowKey key,
            SupplierTerms terms,
            OrderCycle cycle,
            @Nullable SupplierLine line,
            HeldOutSupplier.@Nullable Member replayed,
            long bytes) {}

    /** Returns the search with the suppliers' cycles. */
    SearchProgress withCycles(SearchProgress search, List<List<StoredItem<?>>> networks) {
        if (settings.suppliers.isEmpty()) {
            return search;
        }
        Map<ItemKey, Double> toSites = new HashMap<>();
        for (List<StoredItem<?>> network : networks) {
            refuseReplay(network.get(0).item());
            toSites.put(
                    Networks.keyOf(network.get(0).item()),
                    network.stream()
                            .skip(1)
                            .mapToDouble(site -> perDay(site, search))
                            .sum());
        }
        Map<String, OrderCycle.Flow> flows = new HashMap<>();
        catalogue.<Map.Entry<String, OrderCycle.Flow>>collect(
                stored -> {
                    Item item = stored.item();
                    double units = termsOf(item) == null
                            ? 0
                            : perDay(stored, search) + toSites.getOrDefault(Networks.keyOf(item), 0.0);
                    return units > 0 ? Map.entry(item.supplier(), OrderCycle.Flow.of(item, units)) : null;
                },
                flow -> flows.merge(flow.getKey(), flow.getValue(), OrderCycle.Flow::plus));
        Map<String, OrderCycle> cycles = new HashMap<>();
        settings.suppliers.forEach((name, terms) ->
                cycles.put(name, OrderCycle.of(terms, flows.getOrDefault(name, new OrderCycle.Flow(0, 0, 0, 0, 1)))));
        return search.with(new SupplierOrders(cycles, List.of(), Map.of()));
    }

    private static double perDay(StoredItem<?> stored, SearchProgress search) {
        try {
            return stored.demand(search).perDay();
        } catch (ItemFailure | StocklineException reportedInItsPlan) {
            return 0;
        }
    }

    private @Nullable SupplierTerms termsOf(Item item) {
        return item.source().isEmpty() ? settings.suppliers.get(item.supplier()) : null;
    }

    private void refuseReplay(Item warehouse) {
        SupplierTerms terms = termsOf(warehouse);
        if (settings.holdout > 0 && terms != null && terms.joinsLines()) {
            throw InvalidInputException.ofSetting(
                    InvalidInputException.Reason.UNSUPPORTED,
                    "holdout",
                    "cannot replay a network under a supplier's minimum, order cost or capacity, and "
                            + Texts.quote(terms.supplier()) + " supplies the warehouse of "
                            + Texts.quote(warehouse.sku()) + ". Leave out ",
                    Setting.of("holdout"),
                    ", or that line of ",
                    Setting.of("suppliers"),
                    ".");
        }
    }

    /** Returns a settled search with today's orders, and with the replays. */
    SearchProgress withOrders(SearchProgress search) {
        if (settings.suppliers.isEmpty() && !settings.priceBreaks) {
            return search;
        }
        ItemPlanner planner = new ItemPlanner(settings, search);
        MemoryBudget memory = new MemoryBudget("The catalogue", "rows that are bought by supplier");
        Map<Object, List<Member>> groups = new LinkedHashMap<>();
        catalogue.<Member>collect(stored -> member(planner, stored), member -> {
            memory.spend(member.bytes);
            Object group = member.terms.equals(SupplierTerms.NONE) ? member.key : member.terms;
            groups.computeIfAbsent(group, first -> new ArrayList<>()).add(member);
        });
        List<SupplierOrders.Order> orders = new ArrayList<>();
        Map<RowKey, SupplierOrders.Row> rows = new HashMap<>();
        BatchedPass.run(
                new IterableSource<>(
                        groups.values(), members -> Item.builder("").build()),
                settings.executor,
                done -> {},
                batch -> () -> {
                    Map<RowKey, SupplierOrders.Row> part = new HashMap<>();
                    List<SupplierOrders.Order> decided =
                            batch.stream().map(members -> decide(members, part)).toList();
                    return () -> {
                        rows.putAll(part);
                        decided.stream()
                                .filter(order -> !order.supplier().isEmpty())
                                .forEach(orders::add);
                    };
                });
        orders.sort(Comparator.comparingDouble((SupplierOrders.Order order) -> -order.value())
                .thenComparingDouble(order -> -order.valueDue()));
        return search.with(new SupplierOrders(search.suppliers().cycles(), List.copyOf(orders), rows));
    }

    /** An item with price breaks and reviews makes an order by itself, since what is due may be just short of a break. */
    private @Nullable Member member(ItemPlanner planner, StoredItem<?> stored) {
        Item item = stored.item();
        SupplierTerms terms = Objects.requireNonNullElse(termsOf(item), SupplierTerms.NONE);
        boolean hasTerms = !terms.equals(SupplierTerms.NONE);
        if (!hasTerms
                && (item.priceBreaks().isEmpty()
                        || item.reviewDays() == 0
                        || !item.source().isEmpty())) {
            return null;
        }
        OrderCycle cycle = hasTerms
                ? Objects.requireNonNull(planner.search().suppliers().cycles().get(item.supplier()))
                : OrderCycle.of(terms, OrderCycle.Flow.of(item, 1));
        RowKey key = RowKey.of(item);
        if (item.onHand().isEmpty() && settings.holdout == 0) {
            return hasTerms ? new Member(key, terms, cycle, null, null, BYTES_FOR_A_LINE) : null;
        }
        PlannedItem plan = planner.plan(stored, item.line(), false);
        if (plan.status() == Status.ERROR) {
            return null;
        }
        try {
            PolicyMenu menu = planner.menu(stored, planner.search().rowOf(item).place());
            ItemPlanner.Decision decision = menu == null ? null : planner.decide(menu);
            LineTerms limits = LineTerms.fixed(item);
            LineCosts costs = null;
            HeldOutSupplier.Member replayed = null;
            if (menu != null && decision != null) {
                limits = mayAdd(menu, decision)
                        ? LineTerms.of(menu, decision.chosen().policy())
                        : limits;
                costs = LineCosts.of(menu, decision.chosen().policy(), cycle.days());
                ItemProjection projection = ItemProjection.of(planner, menu, decision);
                if (projection != null) {
                    costs = costs.with(projection.profile(projection.firstPlanned(), cycle.days(), costs.perDay()));
                }
                replayed = HeldOutSupplier.member(planner, stored, menu, decision, limits, cycle);
            }
            StockPosition stock = plan.stockPosition();
            long owed = planner.search().rowOf(item).transfers().owed();
            return new Member(
                    key,
                    terms,
                    cycle,
                    stock == null
                            ? null
                            : new SupplierLine(limits, costs, (double) (stock.units() - owed), stock.orderNow()),
                    replayed,
                    BYTES_FOR_A_LINE
                            + (settings.ordering == Ordering.PROJECTED ? BYTES_FOR_A_PROFILE : 0)
                            + (replayed == null
                                    ? 0
                                    : Networks.bytesOf(stored)
                                            + BYTES_FOR_A_STAGE
                                                    * replayed.proposed()
                                                            .stages()
                                                            .size()));
        } finally {
            stored.releaseTables();
        }
    }

    /** Nothing is added where a person has decided, or should look first. A warehouse cannot tell what its sites will sell in time. */
    private static boolean mayAdd(PolicyMenu menu, ItemPlanner.Decision decision) {
        Item item = menu.item();
        return item.override().isEmpty()
                && !decision.review().isDue()
                && !menu.isNotStocked(decision.chosen())
                && item.unitCost().orElse(0) > 0
                && (menu.isAlone() || Double.isInfinite(menu.sellableStock()));
    }

    private SupplierOrders.Order decide(List<Member> members, Map<RowKey, SupplierOrders.Row> rows) {
        SupplierTerms terms = members.get(0).terms;
        OrderCycle cycle = members.get(0).cycle;
        List<Member> replayed =
                members.stream().filter(member -> member.replayed != null).toList();
        OptionalLong replayedOrders = OptionalLong.empty();
        if (!replayed.isEmpty()) {
            HeldOutSupplier.Outcome outcome = new HeldOutSupplier(terms, cycle, settings.holdout)
                    .replay(replayed.stream()
                            .map(member -> Objects.requireNonNull(member.replayed))
                            .toList());
            replayedOrders = OptionalLong.of(outcome.orders());
            for (int i = 0; i < replayed.size(); i++) {
                rows.put(replayed.get(i).key, outcome.items().get(i));
            }
        }
        List<Member> known =
                members.stream().filter(member -> member.line != null).toList();
        JointOrder order = new JointOrderRule(terms, cycle)
                .decide(known.stream()
                        .map(member -> Objects.requireNonNull(member.line))
                        .toList());
        JointOrderNotes notes = new JointOrderNotes(order);
        for (int i = 0; i < known.size(); i++) {
            RowKey key = known.get(i).key;
            Remark why = notes.onLine(i).orElse(null);
            if (why != null) {
                rows.put(key, rows.getOrDefault(key, SupplierOrders.Row.NONE).ordering(order.orderNow(i), why));
            }
        }
        return new SupplierOrders.Order(order, known.stream().map(Member::key).toList(), replayedOrders);
    }
}
