/** The routes of the HTTP API, as {@code openapi.json} describes them. */
package org.stockline.workbench.routes;
