/**
 * Meets one goal over many items. A unit that is short gets one penalty in every item (a Lagrange multiplier), each item
 * takes its best policy at that penalty, and the penalty moves until the goal is met. The search takes a few rounds over
 * the catalogue, and each round's totals add across items, so they merge and do not grow with it.
 *
 * <p>An item's steps from policy to policy do not depend on the goal, and a goal takes them in the order of their
 * penalties. So a higher goal only adds steps. Penalties are counted relative to the catalogue's own costs, and ties are
 * broken by the items' codes, so neither the unit of money nor the order of the rows has an effect.
 *
 * <p>Money and quantities are per year. An item's <em>weight</em> is its yearly demand as the goal counts it, and its
 * <em>shortage</em> is the part of that weight which is not served at once.
 */
package org.stockline.planning.allocation;
