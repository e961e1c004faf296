package org.stockline.engine.site;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.stockline.api.Policy;
import org.stockline.engine.montecarlo.RunTotals;
import org.stockline.engine.montecarlo.Shelf;
import org.stockline.engine.scenario.OpenOrder;
import org.stockline.engine.scenario.PresentState;
import org.stockline.engine.scenario.Scenario;

/** A shelf whose orders stay open until a caller delivers them. It keeps its news until the listener may hear it. */
final class SteppedShelf extends Shelf {
    /** An order that was placed, or else replaced. */
    private record News(Order order, boolean placed) {}

    private final Deque<Order> open = new ArrayDeque<>();
    private final Deque<News> untold = new ArrayDeque<>();

    SteppedShelf(Scenario scenario, Policy policy, double now, PresentState state, RunTotals totals) {
        super(scenario, policy, now, state.stock(), totals);
        for (OpenOrder order : state.openOrders()) {
            expect(order.quantity());
            send(now - order.age(), order.quantity());
        }
    }

    @Override
    protected void send(double now, long units) {
        Order order = new Order(units, now);
        open.add(order);
        untold.add(new News(order, true));
    }

    /** It is the order that the listener heard of first. */
    @Override
    protected long withdraw() {
        Order first = open.remove();
        first.replaced = true;
        untold.add(new News(first, false));

        return first.quantity();
    }

    /** Returns whether {@link #deliver} takes this order. */
    boolean knows(Order order) {
        return open.peek() == order || order.replaced || open.contains(order);
    }

    void deliver(double now, Order order) {
        if (open.remove(order)) {
            receive(now, order.quantity());
        }
    }

    boolean hasNews() {
        return !untold.isEmpty();
    }

    void tellNext(double now, SiteListener listener) {
        News news = untold.remove();

        if (news.placed()) {
            listener.ordered(now, news.order());
        } else {
            listener.replaced(now, news.order());
        }
    }

    List<OpenOrder> openOrders(double now) {
        return open.stream()
                .map(order -> OpenOrder.of(order.quantity(), now - order.placedAt()))
                .toList();
    }
}
