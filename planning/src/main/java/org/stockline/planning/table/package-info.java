/** Where a table comes from, and the hints that settle what its content leaves open. */
package org.stockline.planning.table;
