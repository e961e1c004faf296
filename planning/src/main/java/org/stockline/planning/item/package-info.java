/** From one row of a catalogue to its scenario, its policy and its row in the plan. */
package org.stockline.planning.item;
