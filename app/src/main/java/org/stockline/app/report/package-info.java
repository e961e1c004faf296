/** Self-contained HTML reports. Nothing here is loaded unless a command is given {@code --report}. */
package org.stockline.app.report;
