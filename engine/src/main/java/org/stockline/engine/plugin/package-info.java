/** The registry of lead-time and cost providers, and their discovery. */
package org.stockline.engine.plugin;
