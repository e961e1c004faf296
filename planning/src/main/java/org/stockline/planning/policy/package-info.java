/** One item's possible policies, with their cost and service. Money is per year, and scenarios are in days. */
package org.stockline.planning.policy;
