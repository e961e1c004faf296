/** The provider of the standard cost. Unlike the other families, it builds an exported type. */
package org.stockline.plugins.cost.standard;
