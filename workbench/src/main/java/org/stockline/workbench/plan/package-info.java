/** The working plan, the decisions on it, and what goes out. */
package org.stockline.workbench.plan;
