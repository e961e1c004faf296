package org.stockline.planning;

import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.stockline.engine.Engine;
import org.stockline.planning.fit.SupplierLeadTimes;
import org.stockline.planning.item.Choices;
import org.stockline.planning.plan.Blanks;
import org.stockline.planning.plan.Returns;
import org.stockline.planning.plan.SalesPeriod;
import org.stockline.planning.plan.Trigger;
import org.stockline.planning.table.TableFile;

/** The choices of a {@link Planner}. They are changed only inside {@link #with}. */
final class Settings {
    final Engine engine;

    @Nullable
    TableFile sales;

    @Nullable
    SalesPeriod salesPeriod;

    @Nullable
    SupplierLeadTimes leadTimes;

    @Nullable
    Blanks blanks;

    Returns returns = Returns.IGNORE;
    Trigger trigger = Trigger.AT_OR_BELOW;
    boolean overlappingOrders = true;
    int holdout;
    Executor executor = Runnable::run;
    DoubleConsumer progress = share -> {};

    Settings(Engine engine) {
        this.engine = engine;
    }

    Choices choices() {
        return new Choices(leadTimes, blanks, returns, trigger, overlappingOrders, holdout);
    }

    Settings with(Consumer<Settings> change) {
        Settings copy = new Settings(engine);
        copy.sales = sales;
        copy.salesPeriod = salesPeriod;
        copy.leadTimes = leadTimes;
        copy.blanks = blanks;
        copy.returns = returns;
        copy.trigger = trigger;
        copy.overlappingOrders = overlappingOrders;
        copy.holdout = holdout;
        copy.executor = executor;
        copy.progress = progress;
        change.accept(copy);
        return copy;
    }
}
