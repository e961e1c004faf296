/** Tells the format of a file, and opens it as rows. */
package org.stockline.tables.format;
