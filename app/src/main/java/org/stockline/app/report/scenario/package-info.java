/** The report of {@code optimize} and {@code evaluate}: start at {@link org.stockline.app.report.scenario.ScenarioReport}. */
package org.stockline.app.report.scenario;
