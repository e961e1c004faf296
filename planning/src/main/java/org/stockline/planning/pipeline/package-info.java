/** Runs the stages over a store of items: forecast, policy, allocate, purchase and the summary. */
package org.stockline.planning.pipeline;
