/** JSON in and out, and the typed errors of the API. */
package org.stockline.workbench.json;
