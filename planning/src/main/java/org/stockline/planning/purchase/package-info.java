/** What today's stock and the chosen policies mean for today's orders. */
package org.stockline.planning.purchase;
