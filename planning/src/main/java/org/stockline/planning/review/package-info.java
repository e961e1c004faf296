/** What a planner reads before she acts on a row: why it has its policy, and whether to look at it first. */
package org.stockline.planning.review;
