package org.stockline.planning.policy;

/** What one item would save in a year with a better lead time. */
public record LeadTimeSaving(double savingIfNeverVaried, double savingIfFifthShorter) {}
