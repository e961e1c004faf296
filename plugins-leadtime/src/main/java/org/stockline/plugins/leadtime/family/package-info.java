/** One file for each family of lead times, with the provider that makes it available by id. */
package org.stockline.plugins.leadtime.family;
