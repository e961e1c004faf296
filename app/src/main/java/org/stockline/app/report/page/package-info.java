/** The parts that every report is made of. Text passes through {@link org.stockline.app.report.page.Element}. */
package org.stockline.app.report.page;
