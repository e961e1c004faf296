/** One file for each family of costs, with the provider that makes it available by id. */
package org.stockline.plugins.cost.family;
