/** The choices that a {@link org.stockline.planning.Planner} takes, and the figures that it returns. */
package org.stockline.planning.plan;
