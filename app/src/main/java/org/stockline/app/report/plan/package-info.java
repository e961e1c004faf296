/** The report of {@code plan}: start at {@link org.stockline.app.report.plan.PlanReport}. */
package org.stockline.app.report.plan;
