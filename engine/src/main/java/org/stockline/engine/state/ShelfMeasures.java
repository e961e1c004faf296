package org.stockline.engine.state;

/**
 * What a shelf contributes to the measures, whichever model or simulation it comes from.
 *
 * @param emptyShare the share of time with no stock
 * @param stockedShare its complement, kept apart because either may be tiny
 * @param fillRate the share of demanded units that are sold
 * @param lostShare its complement
 * @param cycleServiceLevel the share of cycles that lose no unit
 * @param meanStock in units
 * @param ordersPerUnit regular orders for each unit demanded
 * @param emergenciesPerUnit emergency orders for each unit demanded
 */
public record ShelfMeasures(
        double emptyShare,
        double stockedShare,
        double fillRate,
        double lostShare,
        double cycleServiceLevel,
        double meanStock,
        double ordersPerUnit,
        double emergenciesPerUnit) {}
