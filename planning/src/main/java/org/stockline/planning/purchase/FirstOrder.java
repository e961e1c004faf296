package org.stockline.planning.purchase;

/** The value of what an item's proposed policy orders at once, and of what today's would. */
public record FirstOrder(double value, double valueUnderToday) {}
