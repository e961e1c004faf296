/** What the stages have to say about one item, and why it may have no plan. */
package org.stockline.planning.note;
