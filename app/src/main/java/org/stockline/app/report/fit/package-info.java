/** The report of {@code fit}: start at {@link org.stockline.app.report.fit.FitReport}. */
package org.stockline.app.report.fit;
