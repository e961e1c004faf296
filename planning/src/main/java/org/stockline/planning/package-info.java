/** A policy for every item of a catalogue. Start at {@link org.stockline.planning.Planner}. A year is 365 days. */
package org.stockline.planning;
