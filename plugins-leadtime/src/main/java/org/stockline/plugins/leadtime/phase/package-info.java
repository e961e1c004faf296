/** The matrix algebra of phase-type lead times. */
package org.stockline.plugins.leadtime.phase;
