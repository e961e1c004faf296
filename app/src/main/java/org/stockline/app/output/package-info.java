/** Results as text, JSON and CSV. */
package org.stockline.app.output;
