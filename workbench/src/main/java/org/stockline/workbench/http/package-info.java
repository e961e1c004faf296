/** The embedded server, its guards and its static files. */
package org.stockline.workbench.http;
