/** How a plugin names itself, describes its parameters and receives their values. */
package org.stockline.api.plugin;
