/** One model of a plan's summary, from which its text, JSON, workbook and page are rendered. */
package org.stockline.planning.report;
