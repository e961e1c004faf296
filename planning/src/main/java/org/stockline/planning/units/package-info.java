/** The length of a year, and figures that may be unknown. */
package org.stockline.planning.units;
