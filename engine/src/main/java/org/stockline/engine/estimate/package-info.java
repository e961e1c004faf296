/** What both simulators share: random streams, observed distributions and confidence intervals. */
package org.stockline.engine.estimate;
