package org.stockline.plugins.cost.family;

import java.util.List;
import org.stockline.api.cost.CostDriver;
import org.stockline.api.plugin.Parameter;

/** The rates of the standard cost, in the order in which its parts are shown. */
public enum StandardRate {
    HOLDING("holding", CostDriver.STOCK, "for one unit in stock, per time"),
    ORDERING("ordering", CostDriver.ORDERS, "for one regular order"),
    LOST_SALE("lostSale", CostDriver.LOST_SALES, "for one unit lost"),
    WAITING("waiting", CostDriver.WAITING_FOR_STOCK, "for one customer held up by an empty shelf, per time"),
    EMERGENCY("emergency", CostDriver.EMERGENCY_ORDERS, "for one emergency order"),
    BACKORDER("backorder", CostDriver.BACKORDERS, "for one unit owed, per time"),
    PER_BACKORDER("perBackorder", CostDriver.UNITS_BACKORDERED, "once for each unit that is not served at once"),
    SERVER("server", CostDriver.SERVERS, "for one server, per time"),
    TIME_IN_SYSTEM("timeInSystem", CostDriver.TIME_IN_SYSTEM, "for one customer queueing or in service, per time");

    /** The standard cost's type in scenario files. */
    public static final String TYPE = "standard";

    /** All rates, in order. */
    public static final List<StandardRate> ALL = List.of(values());

    private final String key;
    private final CostDriver driver;
    private final String description;

    StandardRate(String key, CostDriver driver, String description) {
        this.key = key;
        this.driver = driver;
        this.description = description;
    }

    /** Returns the name of its parameter, and of its part of the cost. */
    public String key() {
        return key;
    }

    /** Returns what it is charged on. */
    public CostDriver driver() {
        return driver;
    }

    public Parameter parameter() {
        return Parameter.number(key, description).optional();
    }
}
