/** A policy for every item of a catalogue. Start at {@link org.stockline.planning.plan.Planner}. A year is 365 days. */
package org.stockline.planning.plan;
