/** Scenarios from JSON, and results to JSON. */
package org.stockline.engine.json;
